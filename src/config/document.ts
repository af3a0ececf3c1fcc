import { readFileSync, type Stats, statSync } from "node:fs";
import { Failure, type FailureDetails } from "../failure.ts";
import { decodeText } from "../text/decode.ts";
import { emptyTable, type KeyPath, type Parsed, SyntaxFault } from "./syntax/parsed.ts";

const SIZE_LIMIT = 1024 * 1024;

/** A fault in a file. `where` is its path, or `path:line`. */
export class ConfigFailure extends Failure {
  constructor(
    readonly where: string,
    readonly problem: string,
    details?: FailureDetails,
  ) {
    super("cannot-start", `${where}: ${problem}`, details);
  }
}

export function configFailure(where: string, problem: string, details?: FailureDetails): ConfigFailure {
  return new ConfigFailure(where, problem, details);
}

/** Undefined for anything but a regular file: opening a FIFO or a device could wait for ever. */
export function regularFile(path: string): Stats | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    // A loop of links, or a file where a folder should be.
    return undefined;
  }
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw configFailure(path, "cannot be read.", { cause: error });
  }
}

/** The first line that is not UTF-8, in a file that is not UTF-16 either. Its code page cannot be known. */
export function firstMisencodedLine(bytes: Buffer): number | undefined {
  if (bytes[0] === 0xff || bytes[0] === 0xfe || bytes.equals(Buffer.from(bytes.toString()))) return undefined;
  const lines = bytes.toString("latin1").split("\n");
  return lines.findIndex((line) => Buffer.from(line, "latin1").toString().includes("\ufffd")) + 1;
}

export function encodingWarnings(path: string): string[] {
  const line = regularFile(path)?.size ? firstMisencodedLine(readBytes(path)) : undefined;
  return line ? [`${path}:${line}: not UTF-8, so it is read as Latin-1. Save the file as UTF-8.`] : [];
}

/** Without a byte-order mark, and with `\n` line endings. Undefined when there is no such file. */
export function readConfigText(path: string): string | undefined {
  const file = regularFile(path);
  if (!file) return undefined;
  if (file.size > SIZE_LIMIT) throw configFailure(path, "larger than the limit of 1 MB for a config file.");
  // Some files of the kernel's claim to be empty, and never end.
  const text = file.size === 0 ? "" : decodeText(readBytes(path));
  if (text === undefined) throw configFailure(path, "not text. Save it as UTF-8.");
  return text.replaceAll("\r", "\n");
}

export type DocumentFormat = "json" | "yaml" | "toml";

/** A config file as plain data: tables have no prototype, and text has no control characters but tab and line feed. */
export interface ConfigDocument {
  path: string;
  /** An empty file is an empty table. A number that would print otherwise (`1.10`, `007`) is the text as written. */
  data: unknown;
  /** `file:line` */
  where(keyPath: KeyPath): string;
  warnings: string[];
}

export const MOST_WARNINGS = 20;

const PARSERS: Record<DocumentFormat, () => Promise<{ parse(text: string): Parsed }>> = {
  json: () => import("./syntax/json.ts"),
  yaml: () => import("./syntax/yaml.ts"),
  toml: () => import("./syntax/toml.ts"),
};

export async function parseDocument(path: string, text: string, format: DocumentFormat): Promise<ConfigDocument> {
  const { parse } = await PARSERS[format]();
  const at = (offset: number): string => `${path}:${text.slice(0, offset).split("\n").length}`;
  try {
    const { data, offsetOf, warnings } = parse(text);
    return {
      path,
      data: data ?? emptyTable(),
      where: (keyPath) => at(offsetOf(keyPath)),
      warnings: warnings.slice(0, MOST_WARNINGS).map(({ offset, cause }) => `${at(offset)}: ${cause}`),
    };
  } catch (error) {
    throw error instanceof SyntaxFault ? configFailure(at(error.offset), error.message) : error;
  }
}

/** Undefined when there is no such file. */
export async function readDocument(path: string, format: DocumentFormat): Promise<ConfigDocument | undefined> {
  const text = readConfigText(path);
  return text === undefined ? undefined : parseDocument(path, text, format);
}

/** The format of one of gitmit's own files. */
export function nativeFormat(path: string): "json" | "yaml" {
  return /\.jsonc?$/i.test(path) ? "json" : "yaml";
}
