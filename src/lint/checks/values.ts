import type { ValueKind } from "../rule.ts";

export function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

export function textsIn(value: unknown): readonly string[] {
  return isTexts(value) ? value : [];
}

/** A key of a value that is a table, such as `{ scopes, delimiters }`; any other value stands for its main key. */
export function entryOf(value: unknown, key: string, otherwise?: unknown): unknown {
  const isTable = typeof value === "object" && value !== null && !Array.isArray(value);
  return isTable ? (value as Record<string, unknown>)[key] : otherwise;
}

export const COUNT: ValueKind = {
  expected: "a number",
  accepts: (value) => (typeof value === "number" ? value >= 0 : typeof value === "string" && /^\d+$/.test(value)),
};

export const TEXT: ValueKind = { expected: "text", accepts: (value) => typeof value === "string" };

export const TEXTS: ValueKind = { expected: "a list of words", accepts: isTexts };
