import { printableLine } from "../text/printable.ts";

const CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], cyan: [36, 39] } as const;

export function paint(style: keyof typeof CODES, text: string): string {
  if (!text || !process.stderr.isTTY || process.env.NO_COLOR || process.env.TERM === "dumb") return text;
  const [on, off] = CODES[style];
  return `\x1b[${on}m${text}\x1b[${off}m`;
}

/** The text cursor. Reverse video is no colour, so it stays under `NO_COLOR`. */
export function underCursor(text: string): string {
  return `\x1b[7m${text}\x1b[27m`;
}

/** Any text as one printable line. */
export function oneLine(text: string): string {
  return printableLine(text.replace(/[\t\n]+/g, " "));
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
