import { maxLengthRule } from "../checks/length.ts";
import type { Rule } from "../rule.ts";

export const bodyMaxLength: Rule = maxLengthRule("body");
