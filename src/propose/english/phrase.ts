import { wordSet } from "../../text/words.ts";
import { CONJUNCTIONS, isAuxiliary, isFunctionWord, PLAIN_VERBS, SUBORDINATORS } from "./lexicon.ts";
import type { Words } from "./sentence.ts";
import { readVerb } from "./verbs.ts";

const ARTICLES = wordSet("a an the");
const CONDITIONS = wordSet("when if while unless");
/** After a noun, these label a variant of it: "arg long". */
const ADJECTIVES = wordSet("long short large small empty invalid missing multiple dynamic null nil");
/** More nouns in a row read as a list of words. */
const LONGEST_COMPOUND = 3;

function fitsNounPhrase(word: string, next: string | undefined, isFirst: boolean): boolean {
  if (isAuxiliary(word) || SUBORDINATORS.has(word) || word === "not" || word === "no" || word === "only") return false;
  const verb = readVerb(word);
  const endsCompound = next === undefined || isFunctionWord(next);
  if (verb?.form === "third")
    return verb.nounLike && (isFirst ? next === undefined : endsCompound) && verb.base !== "work";
  if (word.endsWith("ly") && !verb) return false;
  // Either a verb that the lexicon lacks, or a plural where none belongs.
  if (isFirst && !endsCompound && /[^sui]s$/.test(word)) return false;
  // "value changed" is a sentence in shorthand, and so is "upload allow large files".
  if (verb?.form === "past" || word.endsWith("ed")) return next !== undefined && !CONJUNCTIONS.has(next);
  return verb?.form !== "base" || verb.nounLike || isFirst || endsCompound;
}

/** Whether the words can name a thing: they hold no finite verb, no pile of nouns and no loose end. */
export function isNounPhrase(words: Words): boolean {
  const [first, last] = [words[0], words.at(-1)];
  if (first === undefined || last === undefined || isFunctionWord(last)) return false;
  if (isFunctionWord(first) && !ARTICLES.has(first)) return false;
  let compound = 0;
  return words.every((word, position) => {
    compound = isFunctionWord(word) ? 0 : compound + 1;
    if (compound > 1 && ADJECTIVES.has(word)) return false;
    return compound <= LONGEST_COMPOUND && fitsNounPhrase(word, words[position + 1], position === 0);
  });
}

function isInflected(word: string): boolean {
  return (
    isAuxiliary(word) || word === "have" || /[a-z](?:s|ed)$/.test(word) || (readVerb(word)?.form ?? "base") !== "base"
  );
}

/** Whether a condition lacks its verb, as those in the names of tests often do: "when no items". */
export function hasClippedCondition(words: Words): boolean {
  const start = words.findIndex((word) => CONDITIONS.has(word));
  const condition = start < 0 ? [] : words.slice(start + 1);
  if (condition.length < 2) return false;
  const [first = "", last = ""] = [condition[0], condition.at(-1)];
  if (first === "no") return !condition.some(isAuxiliary) && readVerb(last) === undefined;
  return PLAIN_VERBS.has(first) || !condition.some(isInflected);
}
