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

  join(before: Item, after: Item): void {
    this.onlyBefore.delete(before);
    this.onlyAfter.delete(after);
    this.pairs.push([before, after]);
  }

  /** Joins, in order, the items left that have the same key. An item without a key is passed over. */
  joinBy(keyOf: (item: Item) => string | undefined, accepts?: (before: Item, after: Item) => boolean): this {
    if (this.onlyBefore.size === 0) return this;
    const candidates = Map.groupBy(this.onlyBefore, keyOf);
    candidates.delete(undefined);
    for (const after of this.onlyAfter) {
      const sameKey = candidates.get(keyOf(after));
      const before = sameKey?.find((item) => this.onlyBefore.has(item) && (accepts?.(item, after) ?? true));
      if (before !== undefined) this.join(before, after);
    }
    return this;
  }
}
