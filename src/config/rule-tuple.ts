import type { RuleSetting } from "./config.ts";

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
