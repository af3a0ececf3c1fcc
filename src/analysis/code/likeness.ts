const PIECE = /[\w$]+|[^\s\w$,;]/g;
const LONGEST_TEXT = 20_000;

/** Pairs of neighbouring tokens, with how often each occurs: what a piece of code is compared by. */
export interface Fingerprint {
  pairs: Map<string, number>;
  size: number;
}

/** Its own name is masked, so that a renamed declaration keeps its fingerprint. */
export function fingerprintOf(text: string, name: string): Fingerprint {
  const pieces = text.slice(0, LONGEST_TEXT).match(PIECE) ?? [];
  const pairs = new Map<string, number>();
  let previous = "";
  for (const piece of pieces) {
    const current = piece === name ? "" : piece;
    const pair = `${previous} ${current}`;
    pairs.set(pair, (pairs.get(pair) ?? 0) + 1);
    previous = current;
  }
  return { pairs, size: pieces.length };
}

/** From 0 for nothing in common to 1 for the same tokens. */
export function likeness(a: Fingerprint, b: Fingerprint): number {
  let shared = 0;
  for (const [pair, count] of a.pairs) shared += Math.min(count, b.pairs.get(pair) ?? 0);
  return (2 * shared) / Math.max(1, a.size + b.size);
}
