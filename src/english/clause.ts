import {
  BE_FORMS,
  CONJUNCTIONS,
  DETERMINERS,
  isAuxiliary,
  isFunctionWord,
  MODALS,
  NEGATIVE_MODALS,
  PREPOSITIONS,
  SUBORDINATORS,
} from "./lexicon.ts";
import type { Words } from "./sentence.ts";
import { readVerb, type Verb, type VerbForm } from "./verbs.ts";
import { wordSet } from "./words.ts";

/** A simple sentence, taken apart: "the parser | should | not | ever | crash | on an empty list". */
export interface Clause {
  /** Empty when the sentence starts with its verb. */
  subject: Words;
  modal?: string;
  negated: boolean;
  /** Those before the verb that carry meaning, such as "only". */
  adverbs: Words;
  verb: Verb;
  /** For `be`, the form that was written. */
  written: string;
  rest: Words;
}

const IDLE_ADVERBS = wordSet("correctly properly successfully now also just actually");
const ADVERBS = wordSet("only always still first ever even");
const NOT_ADVERBS = wordSet("apply reply rely supply multiply family assembly readonly");
const PRONOUNS = wordSet("we i you they this these those there");
const LONGEST_SUBJECT = 6;

function isAdverb(word: string): boolean {
  return ADVERBS.has(word) || IDLE_ADVERBS.has(word) || (word.endsWith("ly") && !NOT_ADVERBS.has(word));
}

/** After "should", even an unknown word is a verb, unless its ending says otherwise. */
function verbAfter(modal: string | undefined, word: string): Verb | undefined {
  if (BE_FORMS.has(word)) return { base: "be", form: "base", nounLike: false };
  const known = readVerb(word);
  if (known || modal !== "should" || isFunctionWord(word) || !/^[a-z]{4,}(?<!s|ed|ing)$/.test(word)) return known;
  return { base: word, form: "base", nounLike: false };
}

/** Reads "should not always" and the verb after it, from `start`. */
function predicateAt(words: Words, start: number): Clause | undefined {
  let modal: string | undefined;
  let negated = false;
  const adverbs: string[] = [];
  for (let position = start; position < words.length; position++) {
    const word = words[position] ?? "";
    if (modal === undefined && (MODALS.has(word) || NEGATIVE_MODALS.has(word))) {
      modal = NEGATIVE_MODALS.get(word) ?? word;
      negated ||= modal !== word;
    } else if (word === "not" || word === "never") negated = true;
    else if (word === "no" && words[position + 1] === "longer") [negated, position] = [true, position + 1];
    else if (isAdverb(word)) adverbs.push(...(IDLE_ADVERBS.has(word) ? [] : [word]));
    else {
      const verb = verbAfter(modal, word);
      if (!verb || (modal !== undefined && verb.form !== "base")) return undefined;
      const [subject, rest] = [words.slice(0, start), words.slice(position + 1)];
      return { subject, modal, negated, adverbs, verb, written: word, rest };
    }
  }
  return undefined;
}

/** Whether what follows can only be a verb's object: "caches the result", not "cache size". */
function startsObject(word: string | undefined): boolean {
  return word !== undefined && (DETERMINERS.has(word) || word === "it" || word === "them");
}

/** Whether the clause's verb is surely one, given that a subject stands before it. */
function isSurePredicate({ modal, negated, verb, subject, rest }: Clause): boolean {
  if (isFunctionWord(subject.at(-1) ?? "")) return false;
  if (modal !== undefined || verb.base === "be") return true;
  if (verb.form !== "third" || rest[0] === "of" || isAuxiliary(rest[0] ?? "")) return false;
  if (!verb.nounLike || negated || startsObject(rest[0])) return true;
  return verb.base === "work" || (verb.base === "return" && rest.length > 0);
}

/** The clause that starts with its verb: "returns null", "should not crash". */
function leadingClause(words: Words): Clause | undefined {
  const clause = predicateAt(words, words[0] === "it" || words[0] === "we" ? 1 : 0);
  if (!clause || clause.rest[0] === "of") return undefined;
  return { ...clause, subject: [] };
}

/** The clause with a subject of its own: "the parser returns null". */
function clauseWithSubject(words: Words): Clause | undefined {
  if (PRONOUNS.has(words[0] ?? "") || PREPOSITIONS.has(words[0] ?? "")) return undefined;
  for (let start = 1; start <= LONGEST_SUBJECT && start < words.length; start++) {
    const before = words[start - 1] ?? "";
    if (SUBORDINATORS.has(before) || isAuxiliary(before) || before.endsWith(",") || before === "it") return undefined;
    const clause = predicateAt(words, start);
    if (clause && isSurePredicate(clause)) return clause;
  }
  return undefined;
}

/** The main clause of a sentence, when its verb can be told. */
export function readClause(words: Words): Clause | undefined {
  const leading = leadingClause(words);
  if (leading && (leading.modal !== undefined || leading.negated || startsObject(leading.rest[0]))) return leading;
  const other = clauseWithSubject(words);
  // "returns errors the caller can read" starts with its verb; "parse rejects empty input" does not.
  const firstIsVerb = leading && leading.verb.form === "third" && other?.subject.length !== 1;
  return firstIsVerb ? leading : (other ?? leading);
}

/**
 * What follows the verb, with the verbs joined to it by "and" put in another form as well.
 * Undefined when a word could be either such a verb or a noun.
 */
export function restInflected(
  { verb, rest }: Clause,
  form: VerbForm,
  inflect: (base: string) => string,
): Words | undefined {
  if (verb.form === form) return rest;
  const words = [...rest];
  for (let position = 1; position < words.length; position++) {
    const [before = "", word = "", next] = words.slice(position - 1, position + 2);
    if (SUBORDINATORS.has(before)) break;
    if (!CONJUNCTIONS.has(before) && !before.endsWith(",")) continue;
    if (isAuxiliary(word) || word === "not" || isAdverb(word)) return undefined;
    const joined = readVerb(word);
    if (joined?.form !== verb.form && startsObject(next) && !isFunctionWord(word) && joined?.form !== "gerund")
      return undefined;
    if (joined?.form !== verb.form) continue;
    const sure = position === 1 || startsObject(next) || (!joined.nounLike && joined.form !== "past");
    if (sure) words[position] = inflect(joined.base);
    else if (next !== undefined) return undefined;
  }
  return words;
}

/** Whether a sentence that starts with this verb cannot be read as the name of a thing. */
export function isSurelyImperative({ verb, rest, adverbs }: Clause): boolean {
  if (!verb.nounLike || adverbs.length > 0 || startsObject(rest[0])) return true;
  // "logs errors" is a sentence, as a plural seldom qualifies a noun; "log errors" may be a thing.
  return verb.form === "third" ? rest.length > 0 && !CONJUNCTIONS.has(rest[0] ?? "") : verb.base === "return";
}
