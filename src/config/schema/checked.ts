import * as v from "valibot";
import { nearest } from "../../text/nearest.ts";
import { type ConfigDocument, configFailure, MOST_WARNINGS } from "../document.ts";
import { isTable, type KeyPath, valueAt } from "../syntax/parsed.ts";

/** The members by which valibot's schemas hold other schemas. */
interface Holder {
  type: string;
  pipe?: readonly Holder[];
  wrapped?: Holder;
  getter?(input: unknown): Holder;
  options?: readonly unknown[];
  entries?: Record<string, Holder>;
  item?: Holder;
  value?: Holder;
  rest?: Holder;
}

const KIND_NAMES = new Map([
  ["string", "text"],
  ["number", "a number"],
  ["boolean", "true or false"],
  ["Array", "a list"],
  ["Object", "a table of keys"],
]);
const MOST_SHOWN = 40;

/** The schema that says what the input's keys or items are. */
function containerOf(schema: Holder, input: unknown): Holder | undefined {
  if (schema.entries || schema.item || schema.type === "record" || schema.type === "map") return schema;
  const options = schema.type === "union" || schema.type === "variant" ? (schema.options as v.GenericSchema[]) : [];
  const inner = schema.wrapped ?? schema.getter?.(input) ?? options.find((option) => v.is(option, input));
  const held = [...(inner ? [inner] : []), ...(schema.pipe?.slice(1) ?? [])];
  return held.map((each) => containerOf(each, input)).find(Boolean);
}

function* unknownKeys(schema: Holder, input: unknown, path: KeyPath): Generator<[KeyPath, string[]]> {
  const container = typeof input === "object" && input !== null ? containerOf(schema, input) : undefined;
  if (!container) return;
  const { entries = {}, item, value, rest, type } = container;
  for (const [key, child] of Array.isArray(input) ? input.entries() : Object.entries(input as object)) {
    const own = Object.hasOwn(entries, key) ? entries[key] : (item ?? value ?? rest);
    if (own) yield* unknownKeys(own, child, [...path, key]);
    else if (type === "object") yield [[...path, key], Object.keys(entries)];
  }
}

function nameOf(keyPath: KeyPath): string {
  const name = keyPath.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  return name.replace(/^\./, "").slice(0, 3 * MOST_SHOWN) || "the file";
}

function shown(input: unknown): string {
  if (Array.isArray(input)) return "a list";
  if (isTable(input)) return "a table of keys";
  return input === null ? "empty" : JSON.stringify(typeof input === "string" ? input.slice(0, MOST_SHOWN) : input);
}

/** For a schema that has no message of its own. */
function defaultCause({ input, expected, kind, type }: v.BaseIssue<unknown>): string {
  if (input === undefined) return "is missing";
  const wanted = (expected ?? "").replace(/[()"]/g, "").split(" | ");
  const names = wanted.map((name) => KIND_NAMES.get(name) ?? name);
  if (kind !== "schema") return expected ? `must be ${expected}, not ${shown(input)}` : `cannot be ${shown(input)}`;
  return `must be ${type === "picklist" ? `one of ${wanted.join(", ")}` : names.join(" or ")}, not ${shown(input)}`;
}

/** A message for a schema: `must be a number, not "many"`. */
export function mustBe(what: string): (issue: v.BaseIssue<unknown>) => string {
  return ({ input }) => `must be ${what}, not ${shown(input)}`;
}

/**
 * The part of a document at `keyPath`, as the schema reads it. The first fault is thrown with its file and line; a
 * schema's own message follows the key's name, as in "must be a number". A key that a `v.object` does not know gives a
 * warning, and one of a `v.looseObject` does not.
 */
export function checked<S extends v.GenericSchema>(
  schema: S,
  document: ConfigDocument,
  keyPath: KeyPath = [],
): { value: v.InferOutput<S>; warnings: string[] } {
  const input = valueAt(document.data, keyPath);
  const result = v.safeParse(schema, input, { abortEarly: true, message: defaultCause });
  if (!result.success) {
    const [issue] = result.issues;
    const path = [...keyPath, ...(issue.path ?? []).map(({ key }) => key as string | number)];
    throw configFailure(document.where(path), `${nameOf(path)} ${issue.message.replace(/\.$/, "")}.`);
  }
  const unknown = unknownKeys(schema as Holder, input, keyPath).take(MOST_WARNINGS);
  const warnings = unknown.map(([path, known]) => {
    const meant = nearest(String(path.at(-1)).slice(0, MOST_SHOWN), known);
    return `${document.where(path)}: unknown key ${nameOf(path)}.${meant ? ` Did you mean ${meant}?` : ""}`;
  });
  return { value: result.output, warnings: [...document.warnings, ...warnings] };
}
