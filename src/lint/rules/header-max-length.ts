import { maxLengthRule } from "../checks/length.ts";
import type { Rule } from "../rule.ts";

export const headerMaxLength: Rule = maxLengthRule("header");
