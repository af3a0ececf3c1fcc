import { type Convention, type Field, MEANINGS, type Option } from "../convention/model.ts";
import { DEFAULT_CONVENTION, TICKET_FOOTER } from "../convention/presets.ts";
import { leadingEmoji } from "../convention/types.ts";
import { typeOfValue } from "../convention/vocabulary.ts";
import { withBranchTicket } from "./branch-format.ts";
import type { Config, Settings } from "./config.ts";
import { constrainedByRules } from "./constraints.ts";
import { isWholeConvention, mergeFields, placedNames } from "./merge.ts";

function isList({ kind }: Field): boolean {
  return kind === "select" || kind === "multi-select";
}

/** A listed type keeps what the field knows of it, and where the house writes emoji, `feat` stands for its emoji. */
function narrowed(field: Field, types: readonly Option[]): Option[] {
  const known = field.options ?? [];
  const pictures = known.filter(({ value }) => leadingEmoji(value) !== undefined);
  return types.flatMap((type) => {
    const same = known.find(({ value }) => value.toLowerCase() === type.value.toLowerCase());
    if (same) return { ...same, ...type, value: same.value };
    const pictured = pictures.filter(({ value }) => typeOfValue(field, value) === type.value);
    return pictured.length > 0 ? pictured : type;
  });
}

function withTypes(field: Field, types: readonly Option[], own: Field | undefined): Field {
  // An open list of a preset's is closed by `types`.
  const open = own?.options ? undefined : own?.open;
  return { ...field, kind: isList(field) ? field.kind : "select", open, options: narrowed(field, types) };
}

/** The list stays open, unless a scope is required and lint takes no other: then a proposal must find a listed one. */
function withScopes(field: Field, { scopes = [], rules }: Config): Field {
  if (isList(field) && field.options?.length) return field;
  const options = new Map(scopes.map(({ name, description }) => [name, { value: name, description }]));
  return {
    ...field,
    kind: isList(field) ? field.kind : "select",
    open: field.open ?? !(field.required && rules?.["unknown-scope"]?.severity === "error"),
    options: [...options.values()],
  };
}

/** An emoji that may go with the type. */
function isOptionalEmoji({ meaning, required, options = [] }: Field): boolean {
  return meaning === "type" && required === false && options.some(({ value }) => leadingEmoji(value) !== undefined);
}

function withLists(field: Field, config: Config): Field {
  const { types = [], scopes = [], fields = [] } = config;
  if (field.kind === "derived" || field.kind === "branch" || isOptionalEmoji(field)) return field;
  const own = fields.find(({ name }) => name === field.name);
  if (field.meaning === "type" && types.length > 0) return withTypes(field, types, own);
  return field.meaning === "scope" && scopes.length > 0 ? withScopes(field, config) : field;
}

/** What goes without saying: a field named `subject` is the subject, and one with options is a select. */
function withEvident(field: Field, all: readonly Field[], places: readonly string[]): Field {
  // A confirm without a place only guards the commit, whatever it is called.
  const isTaken =
    all.some(({ meaning }) => meaning === field.name) || (field.kind === "confirm" && !places.includes(field.name));
  const meaning = field.meaning ?? (isTaken ? undefined : MEANINGS.find((each) => each === field.name));
  const kind = field.kind ?? (field.from ? "derived" : field.options?.length ? "select" : undefined);
  return { ...field, ...(meaning && { meaning }), ...(kind && { kind }) };
}

/** Without the fields that the message has no place for. A confirm that only guards the commit needs none. */
function inUse(fields: readonly Field[], places: readonly string[]): Field[] {
  const needed = new Set([...places, ...fields.flatMap(({ from }) => from ?? [])]);
  return fields.filter(({ name, kind, meaning }) => needed.has(name) || (kind === "confirm" && !meaning));
}

/** A format that frames a field itself, as in `({scope})` or `[{ticket}] ...`, takes the place of its usual frame. */
function unframed(field: Field, format: string): Field {
  const { name, prefix, suffix, ...rest } = field;
  const isBracketed = ["()", "[]"].some(([open, close]) => format.includes(`${open}{${name}}${close}`));
  const isInHeader = placedNames(format.split("\n", 1)[0] ?? "").includes(name);
  const isDoubled = isBracketed && ["()", "[]"].includes(`${prefix}${suffix}`);
  return isDoubled || (isInHeader && prefix === TICKET_FOOTER.prefix && !suffix) ? { name, ...rest } : field;
}

/** A convention as the config changes it. */
export function adjusted(base: Convention, config: Config): Convention {
  const { format = base.format, headerLimit = base.headerLimit, bodyWidth = base.bodyWidth } = config;
  const inFormat = placedNames(format);
  const footers = (config.footers ?? base.footers).filter((name) => !inFormat.includes(name));
  const merged = mergeFields(base.fields, config.fields ?? []);
  const places = [...inFormat, ...footers];
  const fields = inUse(merged, places).map((field) =>
    withBranchTicket(withLists(withEvident(unframed(field, format), merged, places), config), config, format),
  );
  const convention = { fields, format, footers, headerLimit, bodyWidth };
  return config.lint?.dialect === "commitlint" ? constrainedByRules(convention, config.rules ?? {}) : convention;
}

/** Undefined when the config gives no format. */
export function configuredConvention(config: Config): Convention | undefined {
  if (config.format === undefined) return undefined;
  const standsAlone = isWholeConvention(config);
  return adjusted(standsAlone ? { ...DEFAULT_CONVENTION, fields: [], footers: [] } : DEFAULT_CONVENTION, config);
}

/** The convention in force: the configured one, or else the one that `learn` finds in history, adjusted by the config. */
export function conventionFor({ convention, config, layers }: Settings, learn: () => Convention): Convention {
  return convention ?? (layers.length === 0 ? learn() : adjusted(learn(), config));
}
