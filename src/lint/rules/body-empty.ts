import { emptyRule } from "../checks/presence.ts";
import type { Rule } from "../rule.ts";

export const bodyEmpty: Rule = emptyRule("body");
