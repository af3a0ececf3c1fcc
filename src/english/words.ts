const WORD = /[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g;
const WORD_OR_VERSION = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+(?:\.\d+)*/g;
const STOP_WORDS = wordSet("a an the to of in on for and or with from by at as is be it when");

/** The lower-case words of identifiers or prose: `parseHTTPBody` gives parse, http, body. */
export function splitWords(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.toLowerCase());
}

/** The words of a subject that carry meaning, with identifiers split and versions whole. */
export function contentWords(text: string): string[] {
  return (text.match(WORD_OR_VERSION) ?? []).map((word) => word.toLowerCase()).filter((word) => !STOP_WORDS.has(word));
}

/** Short enough to be found in the word's other forms: `parsing` and `parser` both give `pars`. */
export function rootOf(word: string): string {
  const bare = word.replace(/\d+$/, "").replace(/(?:ies|ied|ing|ions?|ers?|ed|es|ly|[esy])$/, "");
  return (bare.length >= 3 ? bare.replace(/(?<=..)(.)\1$/, "$1") : word).slice(0, 6);
}

/** The words of a list that is written as prose. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** `a`, `a and b`, `a, b and c`. */
export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** `1 file`, `2 files`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
