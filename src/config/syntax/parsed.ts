import { printable } from "../../text/printable.ts";

export type KeyPath = readonly (string | number)[];

export type Table = Record<string, unknown>;

/** What a parser makes of a config file's text. */
export interface Parsed {
  data: unknown;
  /** Where the key is written, or else the nearest of its parents. */
  offsetOf(keyPath: KeyPath): number;
  warnings: { offset: number; cause: string }[];
}

export class SyntaxFault extends Error {
  constructor(
    readonly offset: number,
    cause: string,
  ) {
    super(cause);
  }
}

export const DEPTH_LIMIT = 32;

export function tooDeep(offset: number): SyntaxFault {
  return new SyntaxFault(offset, `nested deeper than the limit of ${DEPTH_LIMIT} levels.`);
}

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** With no prototype, `__proto__` and `constructor` are keys like any other. */
export function emptyTable(): Table {
  return Object.create(null);
}

/** A number that would print otherwise, such as `1.10` or `007`, stays the text that was written. */
export function scalarOf(value: unknown, written: string): unknown {
  if (typeof value === "string") return printable(value.replaceAll("\r\n", "\n"));
  return typeof value === "number" && String(value) !== written ? written : value;
}

export function valueAt(data: unknown, keyPath: KeyPath): unknown {
  return keyPath.reduce<unknown>(
    (value, key) =>
      typeof value === "object" && value !== null && Object.hasOwn(value, key) ? (value as Table)[key] : undefined,
    data,
  );
}
