import type { SymbolFact, TestFact } from "../../../analysis/facts.ts";
import { splitWords } from "../../../text/words.ts";
import { wordSet } from "../../english/lexicon.ts";
import { type Words, wordsOfSentence } from "../../english/sentence.ts";

/** Words of a function's name that say only that it is a test. */
const MARKERS = wordSet("test tests it regression");
const CONTRACTIONS: ReadonlyMap<string, string> = new Map([
  ["doesnt", "doesn't"],
  ["dont", "don't"],
  ["isnt", "isn't"],
  ["cant", "can't"],
]);
const LONGEST_NAME = 5;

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

/** What a test says of itself, whether in a title or in its function's name. */
export function wordsOfTest({ title, form }: TestFact, spellings: ReadonlyMap<string, string>): Words {
  if (form === "title") return wordsOfSentence(title);
  const words = splitWords(title);
  // A long number is a ticket's.
  if (words.some((word) => /\d{3}|^issue$/.test(word) && !/^[1-5]0\d$|256$/.test(word))) return [];
  const start = words.findIndex((word) => !MARKERS.has(word));
  return start < 0 ? [] : respelled(words.slice(start, MARKERS.has(words.at(-1) ?? "") ? -1 : undefined), spellings);
}
