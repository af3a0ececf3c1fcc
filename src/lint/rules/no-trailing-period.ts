import { fullStopRule } from "../checks/full-stop.ts";
import type { Rule } from "../rule.ts";

export const noTrailingPeriod: Rule = fullStopRule(
  "no-trailing-period",
  "subject",
  ({ subject }) => subject.text !== "" && subject,
);
