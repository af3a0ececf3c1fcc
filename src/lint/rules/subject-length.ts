import { maxLengthRule } from "../checks/length.ts";
import type { Rule } from "../rule.ts";

/** The whole first line counts. */
export const subjectLength: Rule = maxLengthRule("header", "subject-length");
