import { CONJUNCTIONS, isAuxiliary, isFunctionWord, PLAIN_VERBS, SUBORDINATORS } from "./lexicon.ts";
import { readVerb } from "./verbs.ts";
import { wordSet } from "./words.ts";

export type Words = readonly string[];

const LONGEST_SENTENCE = 200;
/** A ticket in brackets, or a label: "(#12)", "regression #12: ", "Fix: ". */
const TICKET = / ?\((?:\w+ )?#\d+\)|^(?:(?:\w+ )?#\d+:?|fix(?:ed)?:|feat:|regression:) /gi;
/** Tickets, addresses, placeholders, and the marks of a list or a table. */
const UNSAYABLE = /#\d|\b(?:issue|gh|bug)[ -]?\d|:\/\/|%[a-z#]|\$[\w{]|\{\w*\}|[-=]>|[\\|;→—–]|: | - |\.\.\.|\?$/i;
/** A quoted span or an aside counts as one word, so that nothing is cut or rewritten inside it. */
const WORD = /(?:`[^`]*`|"[^"]*"|(?<!\w)'[^']*'|\([^()]*\)|\S)+/g;
const CLOSED = /`[^`]*`|"[^"]*"|(?<!\w)'[^']*'|\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g;

function isBalanced(text: string): boolean {
  return !/[`"()[\]{}]|(?<!\w)'/.test(text.replace(CLOSED, "x"));
}

/** A capital that only opens the sentence goes; that of a name stays. */
function uncapitalised(word: string): string {
  const lower = word.toLowerCase();
  const ordinary = isFunctionWord(lower) || readVerb(lower) !== undefined || lower.endsWith("ly") || lower === "it";
  return ordinary && word.slice(1) === lower.slice(1) ? lower : word;
}

/** The words of a sentence, or none when it holds something that a subject must not. */
export function wordsOfSentence(sentence: string): Words {
  if (sentence.length > LONGEST_SENTENCE) return [];
  const text = sentence.replace(TICKET, "").replaceAll("’", "'").trim();
  if (UNSAYABLE.test(text) || !isBalanced(text)) return [];
  const [first, ...rest] = text.replace(/[.!:,]+$/, "").match(WORD) ?? [];
  return first === undefined ? [] : [uncapitalised(first), ...rest];
}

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
