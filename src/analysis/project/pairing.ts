export interface Pairing<Item> {
  pairs: [before: Item, after: Item][];
  removed: Item[];
  added: Item[];
}

/** Pairs items that agree on the first key, then what is left on the second, and so on. No key, no pair. */
export function pairUp<Item>(
  before: readonly Item[],
  after: readonly Item[],
  ...keys: ((item: Item) => string | undefined)[]
): Pairing<Item> {
  const pairs: [Item, Item][] = [];
  const removed = new Set(before);
  const added = new Set(after);
  for (const keyOf of keys) {
    const waiting = Map.groupBy([...removed].reverse(), keyOf);
    waiting.delete(undefined);
    for (const item of added) {
      const partner = waiting.get(keyOf(item))?.pop();
      if (partner === undefined) continue;
      pairs.push([partner, item]);
      removed.delete(partner);
      added.delete(item);
    }
  }
  return { pairs, removed: [...removed], added: [...added] };
}
