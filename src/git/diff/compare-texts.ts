import { diffArrays } from "diff/lib/diff/array.js";
import { withoutByteOrderMark } from "../../text/decode.ts";
import type { FileChange, Hunk } from "../change.ts";
import { setHunks } from "./parse.ts";

interface Part {
  added: boolean;
  removed: boolean;
  value: string[];
}

/** Gives a file its hunks, without headings, unless more than `budget` lines differ. Returns the budget spent. */
export function compareTexts(file: FileChange, before: string, after: string, budget: number): number {
  const [oldLines, newLines] = [linesWithEndings(before), linesWithEndings(after)];
  const parts = diffArrays(oldLines, newLines, { maxEditLength: budget });
  if (parts) {
    setHunks(file, toHunks(parts));
    return file.addedLines + file.removedLines;
  }
  file.abridged = true;
  if (before === "") file.addedLines = newLines.length;
  if (after === "") file.removedLines = oldLines.length;
  return budget;
}

function toHunks(parts: readonly Part[]): Hunk[] {
  const hunks: Hunk[] = [];
  let next = emptyHunk(1, 1);
  for (const { added, removed, value } of parts) {
    if (added || removed) {
      if (hunks.at(-1) !== next) hunks.push(next);
      next[added ? "added" : "removed"] = value.map(bareLine);
    } else {
      const { oldStart, newStart } = next;
      next = emptyHunk(oldStart + next.removed.length + value.length, newStart + next.added.length + value.length);
    }
  }
  return hunks;
}

function emptyHunk(oldStart: number, newStart: number): Hunk {
  return { oldStart, newStart, removed: [], added: [], heading: "" };
}

function linesWithEndings(text: string): string[] {
  return text === "" ? [] : text.split(/(?<=\n)/);
}

function bareLine(line: string): string {
  return withoutByteOrderMark(line.replace(/\r?\n?$/, ""));
}
