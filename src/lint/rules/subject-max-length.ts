import { maxLengthRule } from "../checks/length.ts";
import type { Rule } from "../rule.ts";

export const subjectMaxLength: Rule = maxLengthRule("subject");
