import { typeListRule } from "../checks/types.ts";
import { textsIn } from "../checks/values.ts";
import type { Rule } from "../rule.ts";

const listRule = typeListRule("unknown-type");

/** As `type-enum`, but an empty list allows any type. */
export const unknownType: Rule = {
  ...listRule,
  check: (parts, context) => textsIn(context.value).length > 0 && listRule.check(parts, context),
};
