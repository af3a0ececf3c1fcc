import type { Hunk } from "../../git/change.ts";
import type { Declaration, LineRange, Outline, Token } from "../../syntax/outline.ts";
import type { ClassifiedFile } from "../facts.ts";

/** One version of a file, as far as it was read. */
export interface Side {
  outline: Outline;
  /** By line number less one. A file that was not parsed has only its changed lines. */
  lines: readonly string[];
  changed: ReadonlySet<number>;
  tokens: ReadonlyMap<number, Token[]>;
}

/** Lines that stand for each other in the two versions. Everything between regions is unchanged. */
export interface Region {
  before: LineRange;
  after: LineRange;
}

export interface Reading {
  file: ClassifiedFile;
  before: Side;
  after: Side;
  regions: Region[];
}

export const EMPTY_OUTLINE: Outline = {
  declarations: [],
  imports: [],
  tests: [],
  testRegions: [],
  tokens: [],
  hasErrors: false,
};

export function regionOf(hunk: Hunk): Region {
  return {
    before: { start: hunk.oldStart, end: hunk.oldStart + hunk.removed.length - 1 },
    after: { start: hunk.newStart, end: hunk.newStart + hunk.added.length - 1 },
  };
}

export function numbersIn(range: LineRange): number[] {
  const numbers: number[] = [];
  for (let line = range.start; line <= range.end; line++) numbers.push(line);
  return numbers;
}

export function contains(range: LineRange, line: number): boolean {
  return range.start <= line && line <= range.end;
}

export function lineAt(side: Side, line: number): string {
  return side.lines[line - 1] ?? "";
}

export function changedIn(side: Side, range: LineRange): number[] {
  const lines: number[] = [];
  for (let line = range.start; line <= range.end; line++) if (side.changed.has(line)) lines.push(line);
  return lines;
}

export function tokensIn(side: Side, range: LineRange): Token[] {
  const tokens: Token[] = [];
  for (let line = range.start; line <= range.end; line++) {
    const onLine = side.tokens.get(line);
    if (onLine) for (const token of onLine) tokens.push(token);
  }
  return tokens;
}

function isCode(token: Token): boolean {
  return token.kind !== "comment";
}

export function codeAt(side: Side, line: number): Token[] {
  return side.tokens.get(line)?.filter(isCode) ?? [];
}

export function textIn(side: Side, range: LineRange): string {
  return side.lines.slice(range.start - 1, range.end).join("\n");
}

export function squeeze(text: string): string {
  return text.replace(/\s+/g, "");
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

export function looksLikeComment(line: string): boolean {
  return /^\s*(?:\/\/|\/\*|\*(?:\s|\/|$)|#(?:\s|$))/.test(line);
}

/** A declaration's lines together with the comment above it. */
export function spanOf(side: Side, declaration: Declaration): LineRange {
  let start = declaration.lines.start;
  while (start > 1 && looksLikeComment(lineAt(side, start - 1))) start--;
  return { start, end: declaration.lines.end };
}

/** Of the items around a line, the one with the fewest lines. */
export function innermost<Item extends { lines: LineRange }>(items: readonly Item[], line: number): Item | undefined {
  const height = (item: Item): number => item.lines.end - item.lines.start;
  let best: Item | undefined;
  for (const item of items) {
    if (contains(item.lines, line) && (!best || height(item) < height(best))) best = item;
  }
  return best;
}

export function inTestCode(side: Side, line: number): boolean {
  const { testRegions, tests } = side.outline;
  return testRegions.some((range) => contains(range, line)) || tests.some((test) => contains(test.lines, line));
}
