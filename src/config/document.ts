import { emptyTable, type KeyPath, type Parsed, SyntaxFault } from "./syntax/parsed.ts";
import { configFailure, readConfigText } from "./text-file.ts";

export { configFailure, readConfigText };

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
