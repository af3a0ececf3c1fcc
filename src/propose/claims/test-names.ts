import type { SymbolFact, TestFact } from "../../analysis/facts.ts";
import { type Clause, isSurelyImperative, readClause } from "../../english/clause.ts";
import { gerundPhrase, imperativesOf, type Rewriting, statementOf } from "../../english/imperative.ts";
import { isFunctionWord, PREPOSITIONS, SUBORDINATORS } from "../../english/lexicon.ts";
import { isNounPhrase, type Words, wordsOfSentence } from "../../english/sentence.ts";
import { readVerb } from "../../english/verbs.ts";
import { splitWords, wordSet } from "../../english/words.ts";
import { shared } from "./claim.ts";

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
  // A title in Title Case has no names in it.
  if (form === "title")
    return wordsOfSentence(
      /^(?:[A-Z][a-z]+ ){3}/.test(title) ? title.replace(/\b[A-Z][a-z]+\b/g, (word) => word.toLowerCase()) : title,
    );
  if (title.length > LONGEST_TITLE || TICKET.test(title)) return [];
  const parts = title.replace(/^[Tt]est_?/, "").split("_");
  if (parts.length === 1 || !/[a-z][A-Z]/.test(parts.join(" "))) return wordsOfName(title, spellings);
  // In `TestLoadToken_ReturnsNil` the first part names the code; a third part is a remark in no known grammar.
  const [unit = "", behaviour = ""] = parts;
  const sentence = wordsOfName(unit, spellings);
  if (parts.length > 2 || readClause(sentence)?.subject.length) return [];
  return [spellings.get(splitWords(unit).join(" ")) ?? unit, ...wordsOfName(behaviour, spellings)];
}

export interface TestReading {
  words: Words;
  form: TestFact["form"];
  /** Absent when the test is named for a thing, or its grammar is unsure. */
  clause?: Clause;
}

/** Words about the test itself, which say nothing of the code. */
const TEST_TALK = wordSet(
  `test tests testing basic simple smoke works ok success successful happy case cases regression issue bug correct correctly
   my already expected valid example foo bar snapshot e2e integration unit roundtrip misc fail fails failure pass passes true false`,
);
/** As a test's verb, these tell how the test ends. */
const VERDICTS = wordSet("pass succeed test verify assert expect");
/** What code is made to cope with. */
const ODDITIES = wordSet(
  `empty nil null none missing invalid duplicate nested multiple unknown negative large long trailing leading malformed
   undefined zero special unicode concurrent circular relative absolute optional mixed escaped quoted`,
);
/** Verbs that state a behaviour even in a function's name. */
const STANCES = wordSet("allow disallow reject accept ignore skip preserve keep respect prevent avoid prefer honor");
/** Nouns too, but at the start of a test's name nearly always verbs. */
const COMMANDS = wordSet("run filter export import copy upload download merge update sync sort set");
const LONGEST_TOPIC = 7;

/** `test_parse_header` is named for a function, while `returns_none` and "parse the header" state what happens. */
function isSentence(clause: Clause, form: TestFact["form"]): boolean {
  const { modal, negated, subject, verb, rest } = clause;
  // "allow call f" lacks a word or an ending.
  if (verb.base === "allow" && readVerb(rest[0] ?? "")?.form === "base" && rest.length > 2) return false;
  if (modal !== undefined || negated || subject.length > 0) return true;
  if (verb.form === "third") return isSurelyImperative(clause);
  return (
    verb.form === "base" &&
    isSurelyImperative(clause) &&
    (form === "title" || (STANCES.has(verb.base) && rest.length > 1))
  );
}

export function readTest(words: Words, form: TestFact["form"]): TestReading {
  const clause = readClause(words);
  return { words, form, clause: clause && isSentence(clause, form) ? clause : undefined };
}

function isName(word: string): boolean {
  return word !== word.toLowerCase() || word.includes("_");
}

function isVerdict({ verb, rest }: Clause): boolean {
  return (
    VERDICTS.has(verb.base) &&
    (verb.base !== "pass" || rest.length === 0 || ["for", "with", "when", "on", "if"].includes(rest[0] ?? ""))
  );
}

/** Whether the subject is the code under test, so that the imperative can be given without it. */
function isUnit({ subject, verb }: Clause, form: TestFact["form"]): boolean {
  if (subject.length === 0 || verb.base === "be") return false;
  // In `TestNewClientWithTLSKeepsTransport` all before the verb names the code and its set-up.
  if (subject.some(isFunctionWord)) return form === "function" && subject.includes("with");
  return subject.length <= (form === "function" ? 4 : 1);
}

/** A function's name runs the code's name and the case together: "touch tool outside dir is denied". */
function hasClearSubject({ subject }: Clause, form: TestFact["form"]): boolean {
  if (subject.length < 2) return true;
  if (!isNounPhrase(subject) || subject.some((word) => TEST_TALK.has(word))) return false;
  return form === "title" || (!isName(subject[0] ?? "") && readVerb(subject[0] ?? "")?.form !== "base");
}

/** The tested behaviour, in the imperative. */
export function imperativesOfTest({ clause, form }: TestReading): Rewriting[] {
  if (!clause || isVerdict(clause)) return [];
  if (!isUnit(clause, form)) {
    return hasClearSubject(clause, form) ? imperativesOf(clause).filter(({ rule }) => rule !== "make") : [];
  }
  const { subject, rest } = clause;
  const [imperative] = rest.length > 1 ? imperativesOf({ ...clause, subject: [] }) : [];
  const named = subject.length === 1 && (form === "function" || isName(subject[0] ?? ""));
  const whole =
    subject.length === 1
      ? imperativesOf(clause)
          .slice(named ? 0 : -1)
          .slice(0, 1)
      : [];
  if (!imperative) return whole;
  const placeable = named && !rest.some((word) => word === "in" || SUBORDINATORS.has(word));
  const placed = placeable ? [{ rule: "in-unit", words: [...imperative.words, "in", ...subject] }] : [];
  return [...placed, { rule: "unit-dropped", words: imperative.words }, ...whole];
}

/** "parseForm empty body" is about "empty body in parseForm". */
function caseOfUnit([unit = "", ...rest]: Words): Rewriting | undefined {
  const [first = ""] = rest;
  if (PREPOSITIONS.has(first))
    return isNounPhrase(rest.slice(1)) ? { rule: "thing", words: [unit, ...rest] } : undefined;
  if (rest.length < 2 || !isNounPhrase(rest) || rest.includes("in") || readVerb(first)?.form === "base")
    return undefined;
  return { rule: "case", words: [...rest, "in", unit] };
}

function topicIn(words: Words): Rewriting | undefined {
  if (words.length < 2 || words.length > LONGEST_TOPIC) return undefined;
  if (words.some((word) => TEST_TALK.has(word) || (word.length === 1 && word !== "a"))) return undefined;
  const [first = "", second = ""] = words;
  if (isName(first)) return caseOfUnit(words);
  const verb = readVerb(first);
  if (
    verb?.form !== "base" ||
    (verb.nounLike && (isFunctionWord(second) || (words.length === 2 && !COMMANDS.has(first))))
  ) {
    return isNounPhrase(words) ? { rule: ODDITIES.has(first) ? "case" : "thing", words } : undefined;
  }
  const isActivity =
    first !== "fix" &&
    (!verb.nounLike || COMMANDS.has(first)) &&
    (words.length > 2 || verb.nounLike) &&
    !isFunctionWord(second) &&
    isNounPhrase(words.slice(1));
  const clause = isActivity ? readClause(words) : undefined;
  const activity = clause?.subject.length === 0 ? gerundPhrase(clause) : undefined;
  return activity && { rule: "activity", words: activity };
}

/** The thing that a test is named for: "empty form", "exporting local paths". */
export function topicOf({ words, clause }: TestReading): Rewriting | undefined {
  return clause ? undefined : topicIn(words);
}

/** What a test checks, as a statement or as a noun phrase. */
export function checksOf(reading: TestReading): Rewriting[] {
  const { clause, form } = reading;
  if (!clause) return [topicOf(reading) ?? []].flat();
  if (clause.subject.length > 0) {
    const statement = hasClearSubject(clause, form) ? statementOf(clause) : undefined;
    return statement ? [{ rule: "statement", words: statement }] : [];
  }
  const { verb, rest, negated } = clause;
  if (verb.base === "be" || verb.base === "have" || rest.length === 0 || isVerdict(clause)) return [];
  const covers = !negated && (verb.base === "handle" || verb.base === "support") && isNounPhrase(rest);
  if (covers) return [{ rule: "object", words: rest }];
  const gerund = gerundPhrase(clause);
  return gerund ? [{ rule: "gerund", words: negated ? ["not", ...gerund] : gerund }] : [];
}

/** What several tests share: a suite named in words, or the beginning of their names. */
export function sharedTopicOf(tests: readonly { test: TestFact; words: Words }[]): Rewriting | undefined {
  const [first] = tests;
  if (!first || tests.length < 2) return undefined;
  const suite = topicIn(wordsOfSentence(shared(tests, ({ test }) => test.suites.at(-1)) ?? ""));
  if (suite) return { rule: "suite", words: suite.words };
  const differs = first.words.findIndex((word, position) => tests.some(({ words }) => words[position] !== word));
  const common = differs < 0 ? first.words : first.words.slice(0, differs);
  const prefix =
    first.test.form === "function"
      ? topicIn(common.slice(0, common.findLastIndex((word) => !isFunctionWord(word)) + 1))
      : undefined;
  return prefix && { rule: "prefix", words: prefix.words };
}
