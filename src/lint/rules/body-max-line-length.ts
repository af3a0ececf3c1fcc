import { lineLengthRule } from "../checks/length.ts";
import type { Rule } from "../rule.ts";

export const bodyMaxLineLength: Rule = lineLengthRule("body");
