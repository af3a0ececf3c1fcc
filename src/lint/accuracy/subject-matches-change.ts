import type { Role } from "../../analysis/facts.ts";
import { looksEnglish, specificWords } from "../../english/vagueness.ts";
import { rootOf } from "../../english/words.ts";
import { totalLines } from "../../propose/overview.ts";
import type { Rule } from "../rule.ts";
import { accuracyRule, type Comparison, changedThings, firstOf } from "./comparison.ts";

/** A few changed lines have few words, so more of the subject's must be missing before that means anything. */
const FEW_LINES = 40;
const LONGEST_BODY = 2000;
const UPGRADE = /^(?:bump|upgrade|downgrade|release)\b|^update (?:\w+ )?(?:deps|dependenc)/i;
/** The files that hold versions. */
const PINNING: readonly Role[] = ["manifest", "lock", "ci", "build", "config"];

/** A subject may name a symptom, and leave the code to the body. */
function bodyExplains({ parts, diff }: Comparison): boolean {
  const words = specificWords(parts.body.text.slice(0, LONGEST_BODY));
  const found = words.filter((word) => diff.bearsOut(word));
  return found.length >= 2 && found.length * 4 >= words.length;
}

/** With the scope saying where, a subject is free to say only why. */
function scopeLocates({ parts, overview }: Comparison): boolean {
  const words = specificWords(parts.scope.text).map(rootOf);
  return overview.files.some(({ path }) => words.some((word) => path.toLowerCase().includes(word)));
}

function isUnrelated(comparison: Comparison): boolean {
  const { overview, words, found } = comparison;
  const isLarge = totalLines(overview.files) > FEW_LINES;
  // A large change has almost any one word by chance.
  if (found.length > 0) return isLarge && found.length === 1 && words.length >= 5 && !scopeLocates(comparison);
  return words.length >= (isLarge ? 2 : 3) + (scopeLocates(comparison) ? 2 : 0);
}

function claimsUpgrade({ subject, overview, found }: Comparison): boolean {
  return UPGRADE.test(subject) && found.length === 0 && !PINNING.some((role) => overview.byRole.has(role));
}

export const subjectMatchesChange: Rule = accuracyRule("subject-matches-change", "warning", (comparison) => {
  const { parts, overview, subject, words, found } = comparison;
  const isOff = words.length > 0 && (isUnrelated(comparison) || claimsUpgrade(comparison));
  if (!isOff || !looksEnglish(subject) || bodyExplains(comparison)) return undefined;
  const missing = words.filter((word) => !found.includes(word)).map((word) => `"${word}"`);
  return {
    explanation: `The subject speaks of ${firstOf(missing, "word")}, which the diff does not have. It changes ${changedThings(overview)}.`,
    position: parts.subject.position,
  };
});
