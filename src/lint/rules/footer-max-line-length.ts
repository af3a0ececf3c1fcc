import { lineLengthRule } from "../checks/length.ts";
import type { Rule } from "../rule.ts";

export const footerMaxLineLength: Rule = lineLengthRule("footer");
