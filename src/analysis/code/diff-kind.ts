import type { Hunk } from "../../git/change.ts";
import type { Language } from "../../syntax/language.ts";
import { languageOf } from "../../syntax/languages.ts";
import type { LineRange, Token } from "../../syntax/outline.ts";
import type { ClassifiedFile, DiffKind } from "../facts.ts";
import { changedLinesOf } from "./budget.ts";
import { commentWords, depthChange, normaliseTokens, sameTexts, wordsOf } from "./normalise.ts";
import { lexLines } from "./read-sides.ts";
import { indentOf, lineAt, type Reading, tokensIn } from "./side.ts";

/** A longer hunk of a file that was not parsed is compared only line by line. */
const LONGEST_LEXED_HUNK = 400;

export function diffKindOf(file: ClassifiedFile, parsed: Reading | undefined): DiffKind {
  if (file.content !== "text") return file.oldId === file.newId ? "none" : "content";
  if (changedLinesOf(file) === 0) return "none";
  if (file.abridged || (file.status !== "modified" && file.status !== "renamed")) return "content";
  if (parsed) return strongest(parsed.regions, (region) => compareLines(parsed, region.before, parsed, region.after));
  const language = languageOf(file.path);
  return strongest(file.hunks, (hunk) => diffKindOfHunk(hunk, language));
}

function strongest<Part>(parts: readonly Part[], kindOfPart: (part: Part) => DiffKind): DiffKind {
  let kind: DiffKind = "format";
  for (const part of parts) {
    const found = kindOfPart(part);
    if (found === "content") return found;
    if (found === "comments") kind = found;
  }
  return kind;
}

/** How some lines of an old version differ from some lines of a new one. */
export function compareLines(from: Reading, oldLines: LineRange, to: Reading, newLines: LineRange): DiffKind {
  const language = languageOf(to.file.path);
  const before = tokensIn(from.before, oldLines);
  const after = tokensIn(to.after, newLines);
  if (namesIn(before) !== namesIn(after)) return "content";
  const oldCode = normaliseTokens(before, language);
  const newCode = normaliseTokens(after, language);
  if (!sameTexts(oldCode, newCode)) return "content";
  if (language?.whitespace === "indented") {
    const oldIndents = statementStarts(oldCode).map((token) => indentOf(lineAt(from.before, token.line)));
    const newIndents = statementStarts(newCode).map((token) => indentOf(lineAt(to.after, token.line)));
    if (levelsOf(oldIndents) !== levelsOf(newIndents)) return "content";
  }
  return commentWords(before) === commentWords(after) ? "format" : "comments";
}

/** Most edits change a name or a number, which is quick to see. */
function namesIn(tokens: Token[]): string {
  let names = "";
  for (const { kind, text } of tokens) if (kind === "word" || kind === "number") names += text;
  return names;
}

function statementStarts(code: Token[]): Token[] {
  let starts: Token[] = [];
  let depth = 0;
  code.forEach((token, index) => {
    const previous = code[index - 1];
    const continues = previous?.kind === "punctuation" && previous.text !== ":" && depthChange(previous) === 0;
    if (depth === 0 && previous?.line !== token.line && !continues) starts.push(token);
    depth += depthChange(token);
    // The lines began inside brackets, so nothing so far was a statement.
    if (depth < 0) [starts, depth] = [[], 0];
  });
  return starts;
}

/** Indents by rank, so that 2, 4, 2 equals 4, 8, 4. */
function levelsOf(indents: number[]): string {
  const widths = [...new Set(indents)].sort((a, b) => a - b);
  return indents.map((indent) => widths.indexOf(indent)).join();
}

function diffKindOfHunk({ removed, added }: Hunk, language: Language | undefined): DiffKind {
  if (removed.length === added.length && removed.every((line, at) => line.trimEnd() === added[at]?.trimEnd())) {
    return "format";
  }
  if (!language || removed.length + added.length > LONGEST_LEXED_HUNK) return "content";
  if (language.whitespace === "words") return wordsOf(removed) === wordsOf(added) ? "format" : "content";
  const [oldText, newText] = [removed.join("\n"), added.join("\n")];
  const hasComments = /\/[/*]|[#*]|--/.test(oldText + newText);
  if (!hasComments && oldText.replace(/\W+/g, "") !== newText.replace(/\W+/g, "")) return "content";
  const before = lexLines(removed, 0, language).flat();
  const after = lexLines(added, 0, language).flat();
  if (layoutOf(before, removed, language) !== layoutOf(after, added, language)) return "content";
  return commentWords(before) === commentWords(after) ? "format" : "comments";
}

/** The code of some lines, with as much of their white space as may have meaning. */
function layoutOf(tokens: Token[], lines: string[], language: Language): string {
  const code = normaliseTokens(tokens, language);
  if (language.whitespace === "free") return code.map((token) => token.text).join(" ");
  // `rm a/ b` is not `rm a/b`, so white space may change only in its amount.
  const spaced = [...Map.groupBy(code, (token) => token.line)].map(([index, onLine]) => {
    const line = lines[index] ?? "";
    const comment = tokens.find((token) => token.line === index && token.kind === "comment")?.text ?? "";
    const words = line.trim().slice(0, line.trim().length - comment.length);
    const indent = language.whitespace === "indented" ? indentOf(line) : 0;
    return `${indent} ${words.trim().split(/\s+/).length} ${onLine.map((token) => token.text).join(" ")}`;
  });
  return spaced.join("\n");
}
