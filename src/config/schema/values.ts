// The building blocks of config schemas. Each reads a value as people write it: `no` for false, `2024` for text.
import * as v from "valibot";
import { globProblem } from "../../text/glob.ts";
import { patternProblem } from "../../text/pattern.ts";
import { isTable, type Table } from "../syntax/parsed.ts";
import { mustBe } from "./checked.ts";

export type Schema<T> = v.GenericSchema<unknown, T>;

/** For a schema that JSON Schema cannot express, the plainer one to publish in its place. */
export const PUBLISHED = new WeakMap<object, v.GenericSchema>();

const ITEM_LIMIT = 2000;
const TOO_MANY = `has more than the limit of ${ITEM_LIMIT} items`;

const SWITCH_WORDS = new Map([
  ...["true", "yes", "on"].map((word): [string, boolean] => [word, true]),
  ...["false", "no", "off"].map((word): [string, boolean] => [word, false]),
]);

function published<T>(plain: v.GenericSchema, reader: (input: unknown) => Schema<T>): Schema<T> {
  const schema = v.lazy(reader);
  // By its getter, which the copies that `v.pipe` makes still have.
  PUBLISHED.set(schema.getter, plain);
  return schema;
}

/** Tidies the input before the schema sees it. */
function tidied<T>(tidy: (input: unknown) => unknown, schema: v.GenericSchema<never, T> | Schema<T>): Schema<T> {
  const reader = v.pipe(v.unknown(), v.transform(tidy), schema as Schema<T>);
  return published(schema as Schema<T>, () => reader);
}

export function refined<T, U>(schema: Schema<T>, change: (value: T) => U): Schema<U> {
  const reader = v.pipe(schema, v.transform(change));
  return published(schema, () => reader);
}

/** Refuses a value for which `problemOf` names a problem. */
export function vetted<T>(schema: Schema<T>, problemOf: (value: T) => string | undefined): Schema<T> {
  const reader = v.pipe(
    schema,
    v.rawCheck<T>(({ dataset, addIssue }) => {
      const message = dataset.typed ? problemOf(dataset.value) : undefined;
      if (message) addIssue({ message });
    }),
  );
  return published(schema, () => reader);
}

/** One of two forms. Unlike a union, it reports the fault within the form that was meant. */
export function either<T>(isFirst: (input: unknown) => boolean, first: Schema<T>, second: Schema<T>): Schema<T> {
  return published(v.union([first, second]), (input) => (isFirst(input) ? first : second));
}

export function described<T>(description: string, schema: Schema<T>): Schema<T> {
  return v.pipe(schema, v.description(description));
}

export const text: Schema<string> = tidied(
  (input) => (typeof input === "number" || typeof input === "boolean" ? String(input) : input),
  v.string((issue) =>
    mustBe(typeof issue.input === "object" ? "text (quoted, if it starts with { or [)" : "text")(issue),
  ),
);

/** What can stand in a header. */
export const line: Schema<string> = vetted(
  refined(text, (value) => value.trim()),
  (value) => (/[\n\t]/.test(value) ? "must be one line, without tabs" : undefined),
);

export const name: Schema<string> = vetted(line, (value) => (value === "" ? "must not be empty" : undefined));

export const flag: Schema<boolean> = tidied(
  (input) => (typeof input === "string" ? (SWITCH_WORDS.get(input.toLowerCase()) ?? input) : input),
  v.boolean(),
);

function numeric(input: unknown): unknown {
  return typeof input === "string" && /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(input)
    ? Number(input)
    : input;
}

export const decimal: Schema<number> = tidied(numeric, v.number());

export function whole(least: number, most = 100_000): Schema<number> {
  const message = mustBe(`a whole number from ${least} to ${most}`);
  return tidied(
    numeric,
    v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message)),
  );
}

export function oneOf<const T extends string>(words: readonly T[]): Schema<T> {
  return v.picklist(words);
}

/** Without its empty items. */
export function list<T>(item: Schema<T>): Schema<T[]> {
  const items = v.array(item);
  const reader = v.pipe(
    v.unknown(),
    v.check((given) => !Array.isArray(given) || given.length <= ITEM_LIMIT, TOO_MANY),
    v.array(v.nullable(item)),
    v.transform((all) => all.filter((each) => each !== null)),
  );
  return published(items, () => reader);
}

/** A list, or its only item. */
export function oneOrMore<T>(item: Schema<T>): Schema<T[]> {
  return either(
    Array.isArray,
    list(item),
    refined(item, (only) => [only]),
  );
}

const anyTable = v.custom<Table>(isTable, mustBe("a table of keys"));

function filledEntries(table: Table, whenEmpty?: Table): [string, unknown][] {
  return Object.entries(table)
    .map(([key, value]): [string, unknown] => [key, value ?? whenEmpty])
    .filter(([, value]) => value !== undefined);
}

type Members<E extends Record<string, Schema<unknown>>> = { [Key in keyof E]: v.InferOutput<E[Key]> };

/** A table of known keys, each optional unless it is in `required`. A key without a value counts as absent. */
export function section<E extends Record<string, Schema<unknown>>, R extends keyof E & string = never>(
  entries: E,
  required: readonly R[] = [],
): Schema<Partial<Members<E>> & Pick<Members<E>, R>> {
  const members = Object.entries(entries).map(([key, schema]) => [
    key,
    required.includes(key as R) ? schema : v.optional(schema),
  ]);
  const object = v.object(Object.fromEntries(members));
  const reader = v.pipe(
    anyTable,
    v.transform((table) => Object.fromEntries(filledEntries(table))),
    object,
  );
  return published(object, () => reader as Schema<unknown> as Schema<never>);
}

/**
 * A table whose keys are the user's; `v.record` would drop a folder that is named `prototype`. A key without a value
 * gets `whenEmpty`, or else counts as absent.
 */
export function table<T>(value: Schema<T>, whenEmpty?: Table): Schema<Record<string, T>> {
  const reader = v.pipe(
    anyTable,
    v.transform((given) => new Map(filledEntries(given, whenEmpty))),
    v.maxSize(ITEM_LIMIT, TOO_MANY),
    v.map(v.string(), value),
    v.transform((entries) => Object.fromEntries(entries)),
  );
  return published(v.record(v.string(), value), () => reader as Schema<Record<string, T>>);
}

interface Forms<T> {
  /** An item of the list form. */
  item: Schema<T>;
  /** What follows an item's name in the table form. */
  details: Schema<Partial<T>>;
  key: keyof T & string;
}

/** Things with names: a list of them, or a table of their details by name. */
export function named<T>({ item, details, key }: Forms<T>): Schema<T[]> {
  const withName = ([name, rest]: [string, Partial<T>]): T => ({ [key]: name, ...rest }) as T;
  const keyed = vetted(table(details, {}), (items) =>
    Object.keys(items).some((name) => /^$|[\n\t]/.test(name)) ? "has a name that is empty or not one line" : undefined,
  );
  return either(
    isTable,
    refined(keyed, (items) => Object.entries(items).map(withName)),
    list(item),
  );
}

export const regularExpression: Schema<string> = vetted(text, (source) =>
  patternProblem(source)?.replace(/^/, "cannot be used: "),
);

export const globs: Schema<string[]> = oneOrMore(vetted(name, globProblem));
