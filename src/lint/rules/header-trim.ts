import { endOf, faultAt, replacing } from "../checks/pieces.ts";
import type { Rule } from "../rule.ts";

export const headerTrim: Rule = {
  name: "header-trim",
  section: "Format",
  check: ({ header }) =>
    header.text !== header.text.trim() &&
    (header.text === header.text.trimStart()
      ? faultAt(endOf(header), "The header ends with white space.")
      : faultAt(header, "The header starts with white space.")),
  // Git would drop a header that starts like a comment.
  repair: (parts) =>
    !/^\s+[#;]/.test(parts.header.text) && replacing(parts, parts.header, parts.header.text.trim(), "trims the header"),
};
