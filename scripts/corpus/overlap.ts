import { contentWords } from "../../src/english/words.ts";

/** ROUGE-L F1 of two subjects, from 0 to 1. */
export function subjectOverlap(proposed: string, written: string): number {
  const [left, right] = [contentWords(proposed), contentWords(written)];
  let row: number[] = new Array(right.length + 1).fill(0);
  for (const word of left) {
    const next = [0];
    for (const [position, other] of right.entries()) {
      next.push(word === other ? (row[position] ?? 0) + 1 : Math.max(row[position + 1] ?? 0, next[position] ?? 0));
    }
    row = next;
  }
  const common = row.at(-1) ?? 0;
  return common === 0 ? 0 : (2 * common) / (left.length + right.length);
}
