import { faultAt } from "../checks/pieces.ts";
import { hasBreakingMark } from "../parse/commitlint.ts";
import type { Rule } from "../rule.ts";

export const subjectExclamationMark: Rule = {
  name: "subject-exclamation-mark",
  section: "Breaking Changes",
  when: "never",
  check: ({ header }, { never }) =>
    (hasBreakingMark(header.text) !== null) === never &&
    faultAt(header, `The header must ${never ? "not " : ""}have a "!" before its colon.`),
};
