import { readFileSync, statSync } from "node:fs";
import { Failure } from "../failure.ts";
import { decodeBytes } from "../text/decode.ts";

const SIZE_LIMIT = 1024 * 1024;

export function configFailure(where: string, cause: string): Failure {
  return new Failure("cannot-start", `${where}: ${cause}`);
}

/** Undefined when there is no such file. */
export function readConfigText(path: string): string | undefined {
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file?.isFile()) return undefined;
  if (file.size > SIZE_LIMIT) throw configFailure(path, "larger than the limit of 1 MB for a config file.");
  return decodeBytes(readFileSync(path));
}

/** JSON as people write it, with comments and trailing commas. */
export async function parseJson(path: string, text: string): Promise<unknown> {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const errors: import("jsonc-parser").ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (!error) return value ?? {};
  const line = text.slice(0, error.offset).split("\n").length;
  const cause = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw configFailure(`${path}:${line}`, `not valid JSON (${cause}).`);
}

export function entriesOf(path: string, key: string, value: unknown): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw configFailure(path, `${key} must be an object.`);
  }
  return Object.entries(value);
}
