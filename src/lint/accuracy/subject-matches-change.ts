import { totalLines } from "../../propose/overview.ts";
import type { Rule } from "../rule.ts";
import { accuracyRule, type Comparison, changedThings, firstOf } from "./comparison.ts";
import { looksEnglish, tellingWords } from "./words.ts";

/** A few changed lines have few words, so more of the subject's must be missing before that means anything. */
const FEW_LINES = 12;
const LONGEST_BODY = 2000;

/** A subject may name a symptom, and leave the code to the body. */
function bodyExplains({ parts, diff }: Comparison): boolean {
  const words = tellingWords(parts.body.text.slice(0, LONGEST_BODY));
  const found = words.filter((word) => diff.hasWord(word));
  return found.length >= 2 && found.length * 4 >= words.length;
}

export const subjectMatchesChange: Rule = accuracyRule("subject-matches-change", "warning", (comparison) => {
  const { parts, overview, subject, words, found } = comparison;
  const needed = totalLines(overview.files) <= FEW_LINES ? 3 : 2;
  if (found.length > 0 || words.length < needed || !looksEnglish(subject) || bodyExplains(comparison)) return undefined;
  const missing = firstOf(
    words.map((word) => `"${word}"`),
    "word",
  );
  return {
    explanation: `The subject speaks of ${missing}, none of which is in the diff. It changes ${changedThings(overview)}.`,
    position: parts.subject.position,
  };
});
