import { minLengthRule } from "../checks/length.ts";
import type { Rule } from "../rule.ts";

export const bodyMinLength: Rule = minLengthRule("body");
