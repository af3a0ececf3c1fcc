import { maxLengthRule } from "../checks/length.ts";
import type { Rule } from "../rule.ts";

export const typeMaxLength: Rule = maxLengthRule("type");
