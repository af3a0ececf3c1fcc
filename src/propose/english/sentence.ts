import { isFunctionWord } from "./lexicon.ts";
import { readVerb } from "./verbs.ts";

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
