import type { SymbolFact, TestFact } from "../../../analysis/facts.ts";
import { readClause } from "../../../english/clause.ts";
import { type Words, wordsOfSentence } from "../../../english/sentence.ts";
import { splitWords, wordSet } from "../../../english/words.ts";

/** Words of a function's name that say only that it is a test. */
const MARKERS = wordSet("test tests it regression");
const CONTRACTIONS: ReadonlyMap<string, string> = new Map([
  ["doesnt", "doesn't"],
  ["dont", "don't"],
  ["isnt", "isn't"],
  ["cant", "can't"],
]);
const TICKET = /issue|(?:bug|gh|pr)_?\d|\d{4}|_\d+$/i;
const LONGEST_NAME = 5;
const LONGEST_TITLE = 160;

/** The names of the changed declarations, by their words: "parse body" gives `parseBody`. */
export function spellingsOf(symbols: readonly SymbolFact[]): ReadonlyMap<string, string> {
  const names = symbols.slice(0, 40).flatMap(({ name, owner }) => (owner ? [name, owner] : [name]));
  return new Map(names.map((name) => [splitWords(name).join(" "), name]));
}

/** Puts back together the names of several words that splitting took apart. */
function respelled(words: Words, spellings: ReadonlyMap<string, string>): Words {
  const result: string[] = [];
  for (let start = 0; start < words.length; ) {
    let length = Math.min(LONGEST_NAME, words.length - start);
    while (length > 1 && !spellings.has(words.slice(start, start + length).join(" "))) length--;
    const phrase = words.slice(start, start + length).join(" ");
    result.push((length > 1 ? spellings.get(phrase) : CONTRACTIONS.get(phrase)) ?? phrase);
    start += length;
  }
  return result;
}

function wordsOfName(name: string, spellings: ReadonlyMap<string, string>): Words {
  const words = splitWords(name).map((word) => (word === "w" ? "with" : word));
  const start = words.findIndex((word) => !MARKERS.has(word));
  return start < 0 ? [] : respelled(words.slice(start, MARKERS.has(words.at(-1) ?? "") ? -1 : undefined), spellings);
}

/** What a test says of itself, whether in a title or in its function's name. */
export function wordsOfTest({ title, form }: TestFact, spellings: ReadonlyMap<string, string>): Words {
  if (form === "title") return wordsOfSentence(title);
  if (title.length > LONGEST_TITLE || TICKET.test(title)) return [];
  const parts = title.replace(/^[Tt]est_?/, "").split("_");
  if (parts.length === 1 || !/[a-z][A-Z]/.test(parts.join(" "))) return wordsOfName(title, spellings);
  // In `TestLoadToken_ReturnsNil` the first part names the code; a third part is a remark in no known grammar.
  const [unit = "", behaviour = ""] = parts;
  const sentence = wordsOfName(unit, spellings);
  if (parts.length > 2 || readClause(sentence)?.subject.length) return [];
  return [spellings.get(splitWords(unit).join(" ")) ?? unit, ...wordsOfName(behaviour, spellings)];
}
