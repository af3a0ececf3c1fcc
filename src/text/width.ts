import { oneLine } from "./printable.ts";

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
