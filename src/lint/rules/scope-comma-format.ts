import { faultAt, replacing, SECTIONS } from "../checks/pieces.ts";
import type { Rule } from "../rule.ts";

export const scopeCommaFormat: Rule = {
  name: "scope-comma-format",
  section: SECTIONS.scope,
  check: ({ scope }) =>
    /\s,|,\s\s/.test(scope.text) &&
    faultAt(scope, "A comma between scopes takes no space before it, and one at most after it."),
  repair: (parts) =>
    replacing(
      parts,
      parts.scope,
      parts.scope.text
        .split(",")
        .map((name) => name.trim())
        .join(", "),
      "tidies the commas between the scopes",
    ),
};
