// Settings by their dotted key, as `gitmit config` takes and lists them.
import type { JsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import type { Convention } from "../convention/model.ts";
import { Failure } from "../failure.ts";
import { nearest } from "../text/nearest.ts";
import type { Config, Layer } from "./config.ts";
import { parseDocument } from "./document.ts";
import { settingAt } from "./merge.ts";
import { jsonSchema } from "./schema/publish.ts";
import { decimal, flag } from "./schema/values.ts";
import { isTable, valueAt } from "./syntax/parsed.ts";

/** A setting as the command line names it, and the kinds of value that it takes. */
export interface Key {
  path: string[];
  /** JSON Schema types. Empty when any value will do. */
  kinds: Set<string>;
}

function formsOf(schema: unknown): JsonSchema[] {
  if (typeof schema !== "object" || schema === null) return [];
  const { anyOf } = schema as JsonSchema;
  return anyOf ? anyOf.flatMap(formsOf) : [schema];
}

function unknownKey(typed: string, path: readonly string[], part: string, forms: readonly JsonSchema[]): Failure {
  const meant = nearest(
    part,
    forms.flatMap(({ properties = {} }) => Object.keys(properties)),
  );
  const advice = meant ? `Did you mean ${[...path, meant].join(".")}?` : "gitmit config schema lists the keys.";
  return new Failure("cannot-start", `Unknown key ${typed}. ${advice}`);
}

/** Reads `a.b.c`. A name of the user's own that ends the key may hold dots, as in `topicMappings.main.go`. */
export function findKey(typed: string): Key {
  const [parts, path] = [typed.split("."), [] as string[]];
  let forms = [jsonSchema()];
  for (let part = parts.shift(); part !== undefined; part = parts.shift()) {
    const known = forms.flatMap(({ properties }) => formsOf(valueAt(properties, [part])));
    const free = part === "" ? [] : forms.flatMap(({ additionalProperties }) => formsOf(additionalProperties));
    if (known.length + free.length === 0) throw unknownKey(typed, path, part, forms);
    forms = [...known, ...free];
    const isLeaf = known.length === 0 && !free.some(({ type }) => type === "object");
    path.push(isLeaf ? [part, ...parts.splice(0)].join(".") : part);
  }
  return { path, kinds: new Set(forms.flatMap(({ type }) => type ?? [])) };
}

/** The value that a command line's text stands for: `a,b` or `[a, b]` is a list only where the key takes one. */
export async function readValue({ kinds }: Key, text: string): Promise<unknown> {
  const takes = (kind: string): boolean => kinds.size === 0 || kinds.has(kind);
  if ((takes("array") && /^\[.*\]$/s.test(text)) || (takes("object") && /^\{.*\}$/s.test(text))) {
    return (await parseDocument("the value", text, "yaml")).data;
  }
  const items = text.split(/,(?![^{}]*\})/).map((item) => item.trim());
  if (kinds.has("array") && (items.length > 1 || !kinds.has("string"))) return items.filter(Boolean);
  if (kinds.has("string")) return text;
  if ((takes("number") || takes("integer")) && v.is(decimal, text)) return v.parse(decimal, text);
  return takes("boolean") && v.is(flag, text) ? v.parse(flag, text) : text;
}

export interface EffectiveSetting {
  key: string;
  value: unknown;
  /** Strongest first. Only a field takes its parts from several. Empty when no file or preset sets it. */
  layers: Layer[];
}

const DEFAULTS: Config = {
  scopeMatching: "specific",
  commit: { autoAdd: false, sign: false, signoff: false, push: false },
  ai: { enabled: false },
};

/** All settings as they apply, with the convention in force and the defaults filled in. */
export function effectiveConfig(config: Config, convention: Convention): Config {
  const { format, footers, headerLimit, bodyWidth, fields } = convention;
  const ordered = { format, footers, headerLimit, bodyWidth, fields };
  return {
    ...ordered,
    ...DEFAULTS,
    ...config,
    ...ordered,
    commit: { ...DEFAULTS.commit, ...config.commit },
    ai: { ...DEFAULTS.ai, ...config.ai },
  };
}

function partsOf(key: string, value: unknown): [string[], unknown][] {
  if (isTable(value)) return Object.entries(value).map(([name, part]) => [[key, name], part]);
  if (key !== "fields" && key !== "scopes") return [[[key], value]];
  return (value as { name: string }[]).map(({ name, ...details }) => [[key, name], details]);
}

/** One entry for each key, or for each part of a table, with the layers that give it. */
export function listSettings(config: Config, layers: readonly Layer[]): EffectiveSetting[] {
  return Object.entries(config)
    .flatMap(([key, value]) => (value === undefined ? [] : partsOf(key, value)))
    .filter(([, value]) => value !== undefined)
    .map(([keyPath, value]) => {
      const giving = layers.filter((layer) => settingAt(layer.config, keyPath) !== undefined);
      return { key: keyPath.join("."), value, layers: keyPath[0] === "fields" ? giving : giving.slice(0, 1) };
    });
}
