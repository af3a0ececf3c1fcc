import { parse as parseToml, TomlError } from "smol-toml";
import { printable } from "../../text/printable.ts";
import {
  DEPTH_LIMIT,
  emptyTable,
  isTable,
  type KeyPath,
  type Parsed,
  SyntaxFault,
  scalarOf,
  tooDeep,
} from "./parsed.ts";

function dataOf(value: unknown, depth: number): unknown {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object") return scalarOf(value, String(value));
  if (depth >= DEPTH_LIMIT) throw tooDeep(0);
  if (!isTable(value)) return (value as unknown[]).map((item) => dataOf(item, depth + 1));
  const table = emptyTable();
  for (const [key, item] of Object.entries(value)) table[printable(key)] = dataOf(item, depth + 1);
  return table;
}

function offsetOfLine(lines: readonly string[], line: number): number {
  return lines.slice(0, line).reduce((offset, { length }) => offset + length + 1, 0);
}

/** The parser keeps no positions, so each key is sought below its parent, and an index counts `[[headings]]`. */
function lineOf(lines: readonly string[], keyPath: KeyPath): number {
  const namesAt = (line: string): string[] => (line.split(/[=#]/, 1)[0] ?? "").split(/[\s[\]."']+/);
  let found = 0;
  for (const key of keyPath) {
    const heading = lines[found]?.trim() ?? "";
    const matches = lines.flatMap((line, at) => {
      const isMatch =
        typeof key === "string" ? namesAt(line).includes(key) : heading.startsWith("[[") && line.trim() === heading;
      return at >= found && isMatch ? at : [];
    });
    found = matches[typeof key === "number" ? key : 0] ?? found;
  }
  return found;
}

export function parse(text: string): Parsed {
  const lines = text.split("\n");
  try {
    const data = dataOf(parseToml(text, { maxDepth: DEPTH_LIMIT }), 0);
    return { data, offsetOf: (keyPath) => offsetOfLine(lines, lineOf(lines, keyPath)), warnings: [] };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n", 1)[0]?.replace("Invalid TOML document: ", "");
    throw new SyntaxFault(offsetOfLine(lines, error.line - 1), `not valid TOML (${cause}).`);
  }
}
