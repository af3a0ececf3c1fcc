import { blankLineRule } from "../checks/blank-line.ts";
import type { Rule } from "../rule.ts";

export const footerLeadingBlank: Rule = blankLineRule(
  "footer-leading-blank",
  "before the footer",
  ({ footer: { text, position } }) => text !== "" && { blank: position.line - 2, text: position.line - 1 },
);
