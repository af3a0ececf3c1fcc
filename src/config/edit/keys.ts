import type { JsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { Failure } from "../../failure.ts";
import { nearest } from "../../text/nearest.ts";
import { parseDocument } from "../document.ts";
import { jsonSchema } from "../schema/publish.ts";
import { decimal, flag } from "../schema/values.ts";
import { valueAt } from "../syntax/parsed.ts";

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
