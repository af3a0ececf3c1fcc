import { faultAt } from "../checks/pieces.ts";
import { BREAKING_FOOTER, hasBreakingMark } from "../parse/commitlint.ts";
import type { Rule } from "../rule.ts";

export const breakingChangeExclamationMark: Rule = {
  name: "breaking-change-exclamation-mark",
  section: "Breaking Changes",
  check: ({ header, footer }, { never }) => {
    const hasMark = hasBreakingMark(header.text) !== null;
    if ((hasMark === BREAKING_FOOTER.test(footer.text)) !== never) return false;
    if (never) return faultAt(header, 'The message must have either a "!" or a BREAKING CHANGE footer, and not both.');
    return hasMark
      ? faultAt(header, 'The header has a "!", but no BREAKING CHANGE footer says what breaks.')
      : faultAt(footer, 'There is a BREAKING CHANGE footer, but no "!" before the colon of the header.');
  },
};
