export type Pair<Item> = readonly [before: Item, after: Item];

/** Items of an old and a new version, as they are matched up step by step. */
export class Pairing<Item> {
  readonly pairs: Pair<Item>[] = [];
  readonly onlyBefore: Set<Item>;
  readonly onlyAfter: Set<Item>;

  constructor(before: Iterable<Item>, after: Iterable<Item>) {
    this.onlyBefore = new Set(before);
    this.onlyAfter = new Set(after);
  }

  get removed(): Item[] {
    return [...this.onlyBefore];
  }

  get added(): Item[] {
    return [...this.onlyAfter];
  }

  join(before: Item, after: Item): void {
    this.onlyBefore.delete(before);
    this.onlyAfter.delete(after);
    this.pairs.push([before, after]);
  }

  /** Joins, in order, the items left that have the same key. An item without a key is passed over. */
  joinBy(keyOf: (item: Item) => string | undefined, accepts?: (before: Item, after: Item) => boolean): this {
    if (this.onlyBefore.size === 0) return this;
    // Reversed, so that the first of many with one key is taken off the end in constant time.
    const candidates = Map.groupBy(this.removed.reverse(), keyOf);
    candidates.delete(undefined);
    for (const after of this.onlyAfter) {
      const sameKey = candidates.get(keyOf(after)) ?? [];
      const position = sameKey.findLastIndex((item) => accepts?.(item, after) ?? true);
      if (position >= 0) this.join(sameKey.splice(position, 1)[0] as Item, after);
    }
    return this;
  }
}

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
export function similarity(a: Fingerprint, b: Fingerprint): number {
  let shared = 0;
  for (const [pair, count] of a.pairs) shared += Math.min(count, b.pairs.get(pair) ?? 0);
  return (2 * shared) / Math.max(1, a.size + b.size);
}
