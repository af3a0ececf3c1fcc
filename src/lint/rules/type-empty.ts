import { respaced, withType } from "../checks/header-form.ts";
import { emptyRule } from "../checks/presence.ts";
import type { Rule } from "../rule.ts";

export const typeEmpty: Rule = {
  ...emptyRule("type"),
  repair: (parts, { never }) => never && respaced(parts),
  reword: (parts, context, propose) => context.never && withType(parts, context, propose),
};
