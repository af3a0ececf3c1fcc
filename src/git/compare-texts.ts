import { diffArrays } from "diff/lib/diff/array.js";
import { withoutByteOrderMark } from "../text/decode.ts";
import type { Hunk } from "./change.ts";

/** Hunks as git would give them, but without headings. None if more than `budget` lines differ. */
export function compareTexts(before: string, after: string, budget: number): { hunks?: Hunk[]; cost: number } {
  const [oldLines, newLines] = [linesWithEndings(before), linesWithEndings(after)];
  const parts = diffArrays(oldLines, newLines, { maxEditLength: budget });
  if (!parts) return { cost: budget };
  const hunks: Hunk[] = [];
  let next = emptyHunk(1, 1);
  let cost = 0;
  for (const { added, removed, value } of parts) {
    if (added || removed) {
      if (hunks.at(-1) !== next) hunks.push(next);
      next[added ? "added" : "removed"] = value.map(bareLine);
      cost += value.length;
    } else {
      const { oldStart, newStart } = next;
      next = emptyHunk(oldStart + next.removed.length + value.length, newStart + next.added.length + value.length);
    }
  }
  return { hunks, cost };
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
