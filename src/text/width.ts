// Measuring text, and fitting it to a width.
import { oneLine } from "./printable.ts";

/** Length in Unicode code points: the one unit of every limit on a message. */
export function lengthOf(text: string): number {
  let length = 0;
  for (const _ of text) length++;
  return length;
}

/** Fills one line greedily at spaces. A word longer than the width, such as a URL, stays whole. */
export function wrapLine(line: string, width: number, indent = ""): string {
  const lines: string[] = [];
  let current: string | undefined;
  for (const word of line.split(" ")) {
    if (current === undefined) {
      current = word;
    } else if (word === "" || current.trim() === "" || lengthOf(current) + 1 + lengthOf(word) <= width) {
      current += ` ${word}`;
    } else {
      lines.push(current.trimEnd());
      current = indent + word;
    }
  }
  return [...lines, current].join("\n");
}

const LIST_MARKER = /^\s*(?:[-*+•]|\d{1,3}[.)]) +/;
const FENCE = /^\s*(?:```|~~~)/;
const INDENTED_CODE = /^(?: {4}|\t)/;

/** Breaks long lines and never joins any. Code stays as it is, and a list item hangs under its own text. */
export function wrapText(text: string, width: number): string {
  let isFenced = false;
  const wrapped = text.split("\n").map((line) => {
    if (FENCE.test(line)) isFenced = !isFenced;
    const marker = LIST_MARKER.exec(line)?.[0];
    if (isFenced || (marker === undefined && INDENTED_CODE.test(line))) return line;
    const lead = marker ?? line.slice(0, line.length - line.trimStart().length);
    if (lead.length >= width) return line;
    const indent = lead.replace(/\S/g, " ");
    return lead + wrapLine(line.slice(lead.length), width - lead.length).replaceAll("\n", `\n${indent}`);
  });
  return wrapped.join("\n");
}

/** Cuts a line, which may be painted, to so many columns. */
export function clip(line: string, width: number): string {
  return Bun.stringWidth(line) <= width ? line : Bun.sliceAnsi(line, 0, Math.max(width, 1), "…");
}

/** Any text as printable rows: at most `most`, and none wider than `width`. */
export function fold(text: string, width: number, most: number): string[] {
  if (!text) return [];
  const rows = Bun.wrapAnsi(oneLine(text.slice(0, (width + 1) * (most + 1))), width, { hard: true }).split("\n");
  return rows.length <= most ? rows : [...rows.slice(0, most - 1), clip(rows.slice(most - 1).join(" "), width)];
}
