import { afterHeader, blankLineRule } from "../checks/blank-line.ts";
import type { Rule } from "../rule.ts";

export const bodyLeadingBlank: Rule = blankLineRule(
  "body-leading-blank",
  "after the header",
  (parts) => parts.body.text !== "" && afterHeader(parts),
);
