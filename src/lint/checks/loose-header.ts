import { type CommitType, typeOfWord } from "../../convention/types.ts";

/** What the author has said in a header that lacks the convention's form. */
export interface LooseHeader {
  type?: CommitType;
  /** An area, as in `net/http: text`, counts as one. */
  scope?: string;
  isBreaking?: boolean;
  words: string;
}

/** `(v2) fix(api): text`, `ABC-1 fix: text`, `✨ feat: text` and `feat,refactor!: text`. */
const DISPLACED =
  /^((?:(?:\([^()]{1,40}\)|\[[^\]]{1,40}\]|[A-Z]{2,12}-\d{1,9}:?|[^\w\s]{1,8}|:\w{1,40}:) ){0,3})([a-z]{1,20})((?: ?[,/+&] ?[a-z]{1,20}){0,4})(?:\(([^()]{0,100})\))?(!?): +(\S.*)$/i;
const BRACKETED = /^\[([a-z]{1,20})\]:? +(\S.*)$/i;
const AREA = /^([\w@.][\w./@-]{0,60}(?:, ?[\w./@-]{1,60}){0,4}): +(\S.*)$/;
const LEAD = /\b([a-z]{1,20})(?:\([^()]{0,100}\))?!?: /gi;
const TICKET = /^[A-Z]+-\d+$/;

function typeOf(word: string): CommitType | undefined {
  return typeOfWord(word.toLowerCase());
}

function dissected(header: string): LooseHeader {
  const [, before = "", first = "", others = "", scope, mark, rest = ""] = DISPLACED.exec(header) ?? [];
  if (typeOf(first) && (others.match(/[a-z]+/gi) ?? []).every(typeOf))
    return { type: typeOf(first), scope, isBreaking: mark === "!", words: before.replace(/: $/, " ") + rest };
  const [, bracketed = "", text = ""] = BRACKETED.exec(header) ?? [];
  if (typeOf(bracketed)) return { type: typeOf(bracketed), words: text };
  const [, area, words = ""] = AREA.exec(header) ?? [];
  if (area === undefined || TICKET.test(area)) return { words: header };
  // As a branch is named: `fix/login: text`. The other types are names of folders as well.
  const [, kind = "", place] = /^(feat|feature|fix|chore|refactor)\/(.+)$/.exec(area) ?? [];
  return { type: typeOf(kind), scope: place ?? area, words };
}

/** Undefined when a type stands amid the words, so that another before them would make two. */
export function readLooseHeader(header: string): LooseHeader | undefined {
  const found = dissected(header);
  return found.words.matchAll(LEAD).some(([, word = ""]) => typeOf(word)) ? undefined : found;
}

/** Words that cannot open a subject once the verb before them is gone. */
const LEANS_ON_VERB = /^(?:an?|the|some|this|that|it|all|and|or|up|out|for|of|to|in|on|by|with|from|so|how|when)$/;

/** "Fix crash on exit" under the type `fix` is "crash on exit". "Fixes #12" and "fix up the tests" need their verb. */
export function withoutEcho(words: string, type: string): string {
  const [, verb, rest = "", next = ""] = /^(fix|refactor)(?:e[sd]|s|ing)? (([^\s#]+) .+)$/i.exec(words) ?? [];
  return verb?.toLowerCase() === type.toLowerCase() && /^[a-z`]/.test(next) && !LEANS_ON_VERB.test(next) ? rest : words;
}
