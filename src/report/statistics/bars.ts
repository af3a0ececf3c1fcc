import type { Row } from "./sections.ts";

const EIGHTHS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];

/** One for each row; the longest fills `width`. A single commit is always visible. */
export function barsOf(rows: readonly Row[], width: number): string[] {
  const most = rows.reduce((high, { commits, isRest }) => (isRest ? high : Math.max(high, commits)), 1);
  return rows.map(({ commits, isRest }) => {
    if (isRest || commits === 0 || width < 1) return "";
    const eighths = Math.max(Math.round((8 * width * commits) / most), 1);
    return "█".repeat(Math.floor(eighths / 8)) + EIGHTHS[eighths % 8];
  });
}
