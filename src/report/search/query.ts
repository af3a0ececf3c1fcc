import type { Config } from "../../config/config.ts";
import type { Convention, Field } from "../../convention/model.ts";
import { typeOfWord } from "../../convention/types.ts";
import { typeOfValue } from "../../convention/vocabulary.ts";
import type { StoredCommit } from "../../git/commits.ts";
import { commaSeparated } from "../commit-parts.ts";
import { type Entry, entryReader, typeFieldOf } from "../entry.ts";
import { fieldTest } from "./fields.ts";
import { folded, keywordTest, type TextTest } from "./keywords.ts";

/** A commit must meet every part: all of the keywords and fields, and one of the authors, types and scopes. */
export interface Query {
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
