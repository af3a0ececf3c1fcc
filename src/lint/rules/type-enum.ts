import { typeListRule } from "../checks/types.ts";
import type { Rule } from "../rule.ts";

export const typeEnum: Rule = typeListRule("type-enum");
