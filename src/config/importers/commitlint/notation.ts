// How commitlint writes a header and a rule. Lint and native files need these without the importer.
import type { RuleSetting } from "../../config.ts";

/** What commitlint reads a header by when no preset says otherwise. It has no place for `!`. */
export const PLAIN_HEADER = /^(\w*)(?:\((.*)\))?: (.*)$/;
export const CONVENTIONAL_HEADER = /^(\w*)(?:\((.*)\))?!?: (.*)$/;
export const BREAKING_HEADER = /^(\w*)(?:\((.*)\))?!: (.*)$/;

const SEVERITIES = ["off", "warning", "error"] as const;

export const TUPLE_FORM = 'a list such as [2, "always", 72]: a level of 0, 1 or 2, always or never, and any value';

/** JSON has no infinity, and YAML may keep a number as it was written. */
function valueFrom(given: unknown): unknown {
  if (typeof given !== "string") return given ?? undefined;
  if (/^(?:Infinity|\.inf)$/i.test(given)) return Number.MAX_SAFE_INTEGER;
  return /^\d+(?:\.0+)?$/.test(given) ? Number(given) : given;
}

/** commitlint's `[level, when, value]`. Undefined for anything else. */
export function settingOfTuple(tuple: unknown): RuleSetting | undefined {
  if (!Array.isArray(tuple) || tuple.length > 3) return undefined;
  const [level, when, given] = tuple;
  const severity = typeof level === "number" ? SEVERITIES[level] : undefined;
  if (severity === "off") return { severity };
  const value = valueFrom(given);
  return severity && (when === "always" || when === "never")
    ? { severity, when, ...(value !== undefined && { value }) }
    : undefined;
}
