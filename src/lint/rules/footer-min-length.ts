import { minLengthRule } from "../checks/length.ts";
import type { Rule } from "../rule.ts";

export const footerMinLength: Rule = minLengthRule("footer");
