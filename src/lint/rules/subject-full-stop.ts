import { fullStopRule } from "../checks/full-stop.ts";
import type { Rule } from "../rule.ts";

/** It reads the end of the header, so it also applies where no subject was found. */
export const subjectFullStop: Rule = fullStopRule(
  "subject-full-stop",
  "subject",
  ({ header }) => !/^[^:]+:$/.test(header.text) && header,
  true,
);
