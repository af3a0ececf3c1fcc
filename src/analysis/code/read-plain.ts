import type { Language } from "../../syntax/language.ts";
import type { Token } from "../../syntax/outline.ts";
import type { ClassifiedFile } from "../facts.ts";
import { EMPTY_OUTLINE, type Reading, regionOf, type Side } from "./side.ts";

const LONGEST_LINE = 1000;
// A quote that is never closed takes the rest of its line, so white space that may be in a string is kept.
const TOKEN =
  /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|`[^`]*`?|\d[\w.]*|[\p{L}_$][\p{L}\d_$]*|[=!]==?|[<>:]=|&&|\|\||[-=]>|::|\?\.|\S/gu;

/** A file read from its hunks alone, without a grammar. */
export function readPlain(file: ClassifiedFile, language: Language): Reading {
  const before = file.hunks.map((hunk) => ({ start: hunk.oldStart, lines: hunk.removed }));
  const after = file.hunks.map((hunk) => ({ start: hunk.newStart, lines: hunk.added }));
  return { file, before: sideOf(before, language), after: sideOf(after, language), regions: file.hunks.map(regionOf) };
}

function sideOf(runs: { start: number; lines: string[] }[], language: Language): Side {
  const lines: string[] = [];
  const tokens = new Map<number, Token[]>();
  for (const run of runs) {
    const lexed = lexLines(run.lines, run.start, language);
    run.lines.forEach((text, index) => {
      lines[run.start + index - 1] = text;
      tokens.set(run.start + index, lexed[index] ?? []);
    });
  }
  return { outline: EMPTY_OUTLINE, lines, changed: new Set(tokens.keys()), tokens };
}

/** The tokens of each line. A block comment is known only where it starts a line. */
export function lexLines(lines: readonly string[], start: number, language: Language): Token[][] {
  const [open, close] = language.blockComment ?? [];
  let inBlock = false;
  return lines.map((raw, index) => {
    const text = raw.trim();
    const line = start + index;
    if (open === undefined || close === undefined) return lexLine(text, line, language);
    const continues = open === "/*" && /^\*(?:\/|$| [^{]*$)/.test(text);
    if (!inBlock && !continues && !text.startsWith(open)) return lexLine(text, line, language);
    const end = text.indexOf(close);
    inBlock = end < 0 && (inBlock || !continues);
    const length = end < 0 ? text.length : end + close.length;
    return [{ kind: "comment", text: text.slice(0, length), line }, ...lexLine(text.slice(length), line, language)];
  });
}

function lexLine(text: string, line: number, { lineComment }: Language): Token[] {
  if (text.length > LONGEST_LINE) return [{ kind: "punctuation", text, line }];
  const tokens: Token[] = [];
  for (const { 0: piece, index } of text.matchAll(TOKEN)) {
    // Only after a space, which tells a comment from `https://` and `$#`.
    if (lineComment && text.startsWith(lineComment, index) && (index === 0 || text[index - 1]?.trim() === "")) {
      tokens.push({ kind: "comment", text: text.slice(index), line });
      break;
    }
    tokens.push({ kind: kindOf(piece), text: piece, line });
  }
  return tokens;
}

function kindOf(piece: string): Token["kind"] {
  if (/^\d/.test(piece)) return "number";
  if (/^["'`]./.test(piece)) return "string";
  return /^[\p{L}_$]/u.test(piece) ? "word" : "punctuation";
}
