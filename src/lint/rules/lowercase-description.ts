import { firstLetterOf } from "../../convention/first-letter.ts";
import { withOpening } from "../checks/opening.ts";
import { faultAt, replacing, SECTIONS } from "../checks/pieces.ts";
import type { Rule } from "../rule.ts";

/** A name such as `README` or `GitHub` keeps its capitals. */
export const lowercaseDescription: Rule = {
  name: "lowercase-description",
  section: SECTIONS.subject,
  check: ({ subject }, { never }) =>
    firstLetterOf(subject.text) === (never ? "lower" : "upper") &&
    faultAt(subject, `The subject must start with a ${never ? "capital" : "lower-case"} letter.`),
  repair: (parts, { never }) =>
    replacing(
      parts,
      parts.subject,
      withOpening(parts.subject.text, never ? "upper" : "lower"),
      "corrects the case of the subject",
    ),
};
