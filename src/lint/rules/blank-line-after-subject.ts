import { afterHeader, blankLineRule } from "../checks/blank-line.ts";
import type { Rule } from "../rule.ts";

export const blankLineAfterSubject: Rule = blankLineRule(
  "blank-line-after-subject",
  "after the header",
  (parts) => parts.body.text + parts.footer.text !== "" && afterHeader(parts),
);
