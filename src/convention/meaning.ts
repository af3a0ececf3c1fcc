import { splitWords } from "../text/words.ts";
import type { Meaning } from "./model.ts";

/** The first that fits wins: a `ticket-description` is no subject, and a `breaking-description` no body. */
const NAMES: readonly (readonly [Meaning | undefined, RegExp])[] = [
  [undefined, /\b(?:link|url|separator)\b/],
  ["breakage", /\bbreakage\b|\bbreaking\b.*\b(?:desc|description|details?|body|text|notes?)\b/],
  ["breaking", /\b(?:breaking|bang)\b/],
  ["ticket", /\b(?:tickets?|issues?|jira|story|refs?)\b(?! type)/],
  ["type", /\b(?:type|kind|category|emoji|gitmoji)\b/],
  ["scope", /\b(?:scopes?|areas?|components?|modules?|sections?|packages?)\b/],
  ["footer", /\b(?:footers?|trailers?)\b/],
  ["body", /\b(?:body|details)\b|\b(?:long|longer|extended|commit) desc(?:ription)?\b/],
  ["subject", /\b(?:subject|title|summary|message|msg|headline|desc|description)\b/],
];

/** What a field of this name most likely stands for. A bare `description` is the subject, as in Conventional Commits. */
export function guessMeaning(name: string): Meaning | undefined {
  const words = splitWords(name.slice(0, 100)).join(" ");
  return NAMES.find(([, pattern]) => pattern.test(words))?.[0];
}
