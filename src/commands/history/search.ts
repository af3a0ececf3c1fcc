import type { Config } from "../../config/config.ts";
import { readAnswer } from "../../convention/answers.ts";
import { type Convention, type Field, itemsOf, originOf } from "../../convention/model.ts";
import { typeOfWord } from "../../convention/types.ts";
import { typeOfValue } from "../../convention/vocabulary.ts";
import { listOf } from "../../english/words.ts";
import { Failure } from "../../failure.ts";
import type { StoredCommit } from "../../git/history/commits.ts";
import { commaSeparated } from "../../report/commit-parts.ts";
import { type Entry, entryReader, typeFieldOf } from "../../report/entry.ts";
import { compilePattern, LONGEST_INPUT } from "../../text/pattern.ts";

export type TextTest = (text: string) => boolean;

/** So that case does not count, nor how an accent is encoded. */
function folded(text: string): string {
  return text.normalize().toLowerCase();
}

export function keywordTest(keyword: string, isPattern = false): TextTest {
  if (!isPattern) {
    const wanted = folded(keyword);
    return (text) => folded(text).includes(wanted);
  }
  const { test } = compilePattern(keyword, "im");
  // A pattern sees only the start of a long text, so it is shown each line as well.
  return (text) => test(text) || (text.length > LONGEST_INPUT && text.split("\n").some(test));
}

/** The first line of the body with a keyword that the header lacks: the reason why a commit was found. */
export function excerptOf(message: string, keywords: readonly TextTest[]): string | undefined {
  const [header = "", ...body] = message.split("\n");
  const missing = keywords.find((matches) => !matches(header));
  return missing && body.find(missing)?.trim();
}

/** `code-sections`, `code_sections` and `codeSections` are one name. */
function bareName(name: string): string {
  return folded(name).replace(/[-_ ]/g, "");
}

function findField(convention: Convention, name: string): Field {
  const { fields } = convention;
  const field =
    fields.find((field) => field.name === name) ?? fields.find((field) => bareName(field.name) === bareName(name));
  if (field) return originOf(convention, field);
  const names = listOf(fields.map((field) => field.name));
  throw new Failure("cannot-start", `The convention has no field "${name}". Its fields are ${names}.`);
}

function confirmTest(field: Field, value: string): (entry: Entry) => boolean {
  const wanted = readAnswer(field, value);
  if (typeof wanted !== "boolean") throw new Failure("cannot-start", `${field.name} is yes or no, not "${value}".`);
  return ({ answers }) => answers.size > 0 && (answers.get(field.name) === true) === wanted;
}

/** For `name=value`. Prose must contain the value; any other answer, or an item of it, must be one of `a,b`. */
function fieldTest(convention: Convention, condition: string): (entry: Entry) => boolean {
  const [, name, value] = /^([^=]+)=(.*\S.*)$/.exec(condition) ?? [];
  if (!name || !value) throw new Failure("cannot-start", `--field takes NAME=VALUE, not "${condition}".`);
  const field = findField(convention, name.trim());
  if (field.kind === "confirm") return confirmTest(field, value);
  const wanted = new Set([value.trim(), ...commaSeparated(value)].map(folded));
  const isProse = field.kind === "multiline" || field.meaning === "subject";
  const isWanted = (item: string): boolean => [item, ...commaSeparated(item)].some((part) => wanted.has(folded(part)));
  const matches = isProse ? keywordTest(value) : isWanted;
  return ({ answers }) => itemsOf(answers.get(field.name)).some(matches);
}

/** A commit must meet every part: all of the keywords and fields, and one of the authors, types and scopes. */
interface Query {
  keywords: readonly TextTest[];
  authors?: readonly string[];
  types?: readonly string[];
  scopes?: readonly string[];
  breaking?: boolean;
  /** Each is `name=value`. */
  fields?: readonly string[];
}

type EntryTest = (entry: Entry) => boolean;

/** `feat` finds `[add]` and `✨`. One of the convention's own types never finds another of them. */
function typeTest(field: Field | undefined, typed: string): EntryTest {
  const wanted = folded(typed);
  const own = new Map(field?.options?.map(({ value }) => [folded(value), value]));
  const value = own.get(wanted);
  const wantedKind = field && value ? typeOfValue(field, value) : typeOfWord(wanted);
  return ({ type, writtenType, kind }) => {
    if (folded(type) === wanted || folded(writtenType) === wanted) return true;
    return kind !== undefined && kind === wantedKind && !(value && own.has(folded(type)));
  };
}

function scopeTest(wanted: string): EntryTest {
  return ({ scope }) => commaSeparated(folded(scope)).includes(folded(wanted));
}

function anyOf<T>(tests: readonly ((subject: T) => boolean)[]): (subject: T) => boolean {
  return (subject) => tests.length === 0 || tests.some((test) => test(subject));
}

/** Gives the entry of a commit that matches. Throws a Failure at once for a field that the convention lacks. */
export function searcher(
  query: Query,
  convention: Convention,
  config: Pick<Config, "changelog">,
): (commit: StoredCommit) => Entry | undefined {
  const { keywords, authors = [], types = [], scopes = [], fields = [], breaking } = query;
  const read = entryReader(convention, config);
  const typeField = typeFieldOf(convention, config);
  const isAuthor = anyOf(authors.map((author) => keywordTest(author)));
  const tests: EntryTest[] = [
    anyOf(types.flatMap(commaSeparated).map((type) => typeTest(typeField, type))),
    anyOf(scopes.flatMap(commaSeparated).map(scopeTest)),
    (entry) => !breaking || entry.breaking,
    ...fields.map((condition) => fieldTest(convention, condition)),
  ];
  return ({ message, authorName, authorEmail }) => {
    if (!isAuthor(`${authorName} <${authorEmail}>`) || !keywords.every((matches) => matches(message))) return undefined;
    const entry = read(message);
    return tests.every((test) => test(entry)) ? entry : undefined;
  };
}
