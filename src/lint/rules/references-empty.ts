import { faultAt, SECTIONS } from "../checks/pieces.ts";
import type { Rule } from "../rule.ts";

export const referencesEmpty: Rule = {
  name: "references-empty",
  section: SECTIONS.footer,
  when: "never",
  check: ({ hasReference, footer }, { never }) =>
    hasReference !== never &&
    faultAt(footer, never ? "The message names no issue." : "The message must not name an issue."),
};
