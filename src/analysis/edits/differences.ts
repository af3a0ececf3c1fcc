import { BLOCK, descendants, groupOf, type Item, isBody, isGroup, keyOf, type Node, textAt } from "./tree.ts";

/** One step from the top of a tree to a difference: it lies inside `item.nodes[at]`. */
export interface Step {
  item: Item;
  at: number;
  /** It lies among the attributes of that element, and not among its children. */
  inAttributes?: boolean;
}

/** Nodes that took the place of others. `at` and `oldAt` are where they start in their items. */
export interface Replacement {
  before: Node[];
  after: Node[];
  at: number;
  oldAt: number;
}

interface Neighbours {
  /** The next few items on the side that has this one. */
  following: Item[];
  /** The next item, if the other side has it too. */
  staying?: Item;
}

export type Difference = { trail: Step[] } & (
  | ({ kind: "added" | "removed"; item: Item } & Neighbours)
  /** `item` came or went around code that stays. */
  | ({ kind: "wrapped" | "unwrapped"; item: Item; inner: Item[] } & Neighbours)
  | { kind: "moved"; item: Item; passed: Item; direction: "before" | "after" }
  /** What differs inside the item's groups is a difference of its own. */
  | { kind: "changed"; item: Item; old: Item; replacements: Replacement[] }
);

export type Wrapping = Extract<Difference, { inner: Item[] }>;
export type Changed = Difference & { kind: "changed" };

/** Beyond this many comparisons, a run counts as replaced whole. */
const MOST_CELLS = 40_000;
const MOST_FOLLOWING = 6;
const LEAST_SIMILARITY = 0.45;

/** The positions of a longest common subsequence, or of the pairs in order that are worth most together. */
function align<T>(before: readonly T[], after: readonly T[], worth: (a: T, b: T) => number): [number, number][] {
  const width = after.length + 1;
  if (before.length * width > MOST_CELLS) return [];
  const best = new Float32Array((before.length + 1) * width);
  const cell = (row: number, column: number): number => best[row * width + column] as number;
  for (let row = before.length - 1; row >= 0; row--) {
    for (let column = after.length - 1; column >= 0; column--) {
      const gain = worth(before[row] as T, after[column] as T);
      const paired = gain > 0 ? gain + cell(row + 1, column + 1) : 0;
      best[row * width + column] = Math.max(paired, cell(row + 1, column), cell(row, column + 1));
    }
  }
  const pairs: [number, number][] = [];
  for (let row = 0, column = 0; row < before.length && column < after.length; ) {
    const isPair = cell(row, column) > Math.max(cell(row + 1, column), cell(row, column + 1));
    if (isPair) pairs.push([row++, column++]);
    else if (cell(row + 1, column) >= cell(row, column + 1)) row++;
    else column++;
  }
  return pairs;
}

interface Gap<T> {
  before: T[];
  after: T[];
  at: number;
  oldAt: number;
}

function gapsBetween<T>(before: readonly T[], after: readonly T[], pairs: readonly [number, number][]): Gap<T>[] {
  const gaps: Gap<T>[] = [];
  let [oldAt, at] = [0, 0];
  for (const [row, column] of [...pairs, [before.length, after.length] as const]) {
    if (row > oldAt || column > at)
      gaps.push({ before: before.slice(oldAt, row), after: after.slice(at, column), at, oldAt });
    [oldAt, at] = [row + 1, column + 1];
  }
  return gaps;
}

/** The runs that differ. The common start and end are set aside first, which leaves little to align. */
export function differingRuns<T>(before: readonly T[], after: readonly T[], worth: (a: T, b: T) => number): Gap<T>[] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && worth(before[head] as T, after[head] as T) >= 1) head++;
  while (head + tail < most && worth(before.at(-1 - tail) as T, after.at(-1 - tail) as T) >= 1) tail++;
  const [old, now] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  return gapsBetween(old, now, align(old, now, worth)).map((gap) => ({
    ...gap,
    at: gap.at + head,
    oldAt: gap.oldAt + head,
  }));
}

function sameKey(a: { key: string }, b: { key: string }): number {
  return Number(a.key === b.key);
}

const bags = new WeakMap<Item, Set<string>>();

function bagOf(item: Item): Set<string> {
  return bags.getOrInsertComputed(item, () => {
    const bag = new Set<string>();
    for (const node of descendants(item.nodes)) {
      if (node.kind !== "mark" && node.kind !== "group" && bag.add(node.text).size > 150) break;
    }
    return bag;
  });
}

/** What an item is about: the name that it assigns, declares or calls, or its tag. */
function headOf({ nodes }: Item): string {
  const end = nodes.findIndex((node) => node.kind === "group" || /^(?:[:+]?=|:|=>)$/.test(node.key));
  return (nodes[0]?.kind === "element" ? nodes.slice(0, 1) : nodes.slice(0, end < 0 ? 1 : end))
    .map(({ text }) => text)
    .join(" ");
}

function isKeyed({ nodes }: Item): boolean {
  return nodes.length > 2 && /^(?::|=|=>)$/.test(textAt(nodes, 1));
}

/** A key was renamed if it keeps a value of some length. */
function isRenamedKey(a: Item, b: Item): boolean {
  const afterKey = ({ key, nodes }: Item): string => key.slice(nodes[0]?.key.length);
  return isKeyed(a) && isKeyed(b) && a.key.length > 16 && afterKey(a).length > 10 && afterKey(a) === afterKey(b);
}

function similarity(a: Item, b: Item): number {
  const [left, right] = [bagOf(a), bagOf(b)];
  let common = 0;
  for (const word of left) if (right.has(word)) common++;
  const share = (2 * common) / (left.size + right.size || 1);
  const head = headOf(a);
  if (isRenamedKey(a, b)) return 1;
  if (head !== headOf(b)) return share >= LEAST_SIMILARITY + (isKeyed(a) && isKeyed(b) ? 0.25 : 0) ? share : 0;
  const isBare = /^(?:if|else if|for|-|case|const|let|div|span|)$/.test(head);
  return isBare && share < LEAST_SIMILARITY ? 0 : share + (isBare ? 0.1 : 0.5);
}

/** The items that a wrapper holds: those of its block, its callback or its element. */
function* contents(nodes: readonly Node[], depth = 0): Generator<Item[]> {
  for (const node of nodes) {
    if (isBody(node) || node.kind === "element" || (depth > 0 && isGroup(node, "("))) yield node.items;
    if (depth < 2 && node.kind === "group" && node.items.length <= 3) {
      for (const item of node.items) yield* contents(item.nodes, depth + 1);
    }
  }
  if (depth > 0 && nodes.length > 1 && nodes.at(-1)?.kind === "element") {
    const node = nodes.at(-1) as Node;
    yield [{ nodes: [node], key: node.key, line: node.line, last: node.last }];
  }
}

/** What an item holds, if most of that stood without it on the other side. */
function wrappedBy(wrapper: Item, others: readonly Item[]): Item[] | undefined {
  const size = (items: readonly Item[]): number => items.reduce((sum, item) => sum + item.key.length, 0);
  for (const inner of contents(wrapper.nodes)) {
    const kept = inner.filter((item) =>
      others.some((other) => other.key === item.key || (other.key.length > 24 && similarity(other, item) > 1.2)),
    );
    if (kept.length > 0 && size(kept) * 2 >= size(inner) && size(kept) > 5) return inner;
  }
  return undefined;
}

/** Both versions of a list of items, and where it lies. */
interface Level {
  before: readonly Item[];
  after: readonly Item[];
  trail: Step[];
}

function surroundingsOf(item: Item, isNew: boolean, { before, after, trail }: Level): Neighbours & { trail: Step[] } {
  const [own, other] = isNew ? [after, before] : [before, after];
  const next = own.indexOf(item) + 1;
  const following = own.slice(next, next + MOST_FOLLOWING);
  const [first] = following;
  return { trail, following, staying: other.some(({ key }) => key === first?.key) ? first : undefined };
}

/** An excerpt leaves out untouched neighbours, so the block that lost or gained its only item is not there to see. */
function withBlockOf(other: Item, item: Item): Item {
  const block = other.nodes.at(-1);
  if (!block || !isGroup(block, BLOCK) || keyOf(other.nodes.slice(0, -1)) !== item.key) return item;
  return { ...item, nodes: [...item.nodes, groupOf(block, [], item.last)] };
}

class Comparer {
  readonly found: Difference[] = [];

  items(before: readonly Item[], after: readonly Item[], trail: Step[]): void {
    const gaps = differingRuns(before, after, sameKey);
    const lost = new Map(gaps.flatMap((gap) => gap.before.map((item) => [item.key, item])));
    const moved = new Set<Item>();
    for (const item of gaps.flatMap((gap) => gap.after)) {
      const old = lost.get(item.key);
      if (!old || !lost.delete(item.key)) continue;
      moved.add(item).add(old);
      const [from, to] = [before.indexOf(old), after.indexOf(item)];
      const passed = after[to < from ? to + 1 : to - 1];
      if (passed) this.found.push({ kind: "moved", item, passed, direction: to < from ? "before" : "after", trail });
    }
    const stays = (item: Item): boolean => !moved.has(item);
    for (const gap of gaps) this.gap(gap.before.filter(stays), gap.after.filter(stays), { before, after, trail });
  }

  private unwrap(
    side: Item[],
    others: readonly Item[],
    kind: "wrapped" | "unwrapped",
    level: Level,
  ): Item[] | undefined {
    if (side.length * others.length > 400) return undefined;
    for (const [at, item] of side.entries()) {
      const inner = others.some((other) => similarity(other, item) > 1.45) ? undefined : wrappedBy(item, others);
      if (!inner) continue;
      this.found.push({ kind, item, inner, ...surroundingsOf(item, kind === "wrapped", level) });
      return side.toSpliced(at, 1, ...inner);
    }
    return undefined;
  }

  private gap(before: Item[], after: Item[], level: Level): void {
    const { trail } = level;
    const opened = this.unwrap(after, before, "wrapped", level);
    const freed = opened ? undefined : this.unwrap(before, after, "unwrapped", level);
    if (opened || freed) {
      this.items(freed ?? before, opened ?? after, trail);
      return;
    }
    const isLone =
      before.length === 1 && after.length === 1 && isInterchangeable(before[0] as Item, after[0] as Item, trail);
    const pairs: [number, number][] = isLone ? [[0, 0]] : align(before, after, similarity);
    for (const [row, column] of pairs) this.item(before[row] as Item, after[column] as Item, trail);
    for (const rest of gapsBetween(before, after, pairs)) {
      for (const item of rest.before) this.found.push({ kind: "removed", item, ...surroundingsOf(item, false, level) });
      for (const item of rest.after) this.found.push({ kind: "added", item, ...surroundingsOf(item, true, level) });
    }
  }

  private item(was: Item, is: Item, trail: Step[]): void {
    const [old, item] = [withBlockOf(is, was), withBlockOf(was, is)];
    const replacements: Replacement[] = [];
    const inner: [Node, Node, number][] = [];
    for (const gap of differingRuns(old.nodes, item.nodes, sameKey)) {
      // The arguments of another callee are not compared: `f(a)` did not lose `a` when it became `g()`.
      const holds = (a: Node, b: Node): number =>
        Number(a.kind === b.kind && (a.kind === "element" || (a.kind === "group" && a.text === b.text))) *
        Number(isBody(a) || a.kind === "element" || (a === gap.before[0] && b === gap.after[0]));
      const pairs = align(gap.before, gap.after, holds);
      for (const [row, column] of pairs)
        inner.push([gap.before[row] as Node, gap.after[column] as Node, gap.at + column]);
      for (const rest of gapsBetween(gap.before, gap.after, pairs)) {
        replacements.push({ ...rest, at: gap.at + rest.at, oldAt: gap.oldAt + rest.oldAt });
      }
    }
    for (const [a, b, at] of inner) {
      if (a.text !== b.text) replacements.push({ before: [a], after: [b], at, oldAt: old.nodes.indexOf(a) });
    }
    if (replacements.length > 0) this.found.push({ kind: "changed", item, old, replacements, trail });
    for (const [a, b, at] of inner) {
      if (a.text !== b.text) continue;
      if (a.attributes && b.attributes)
        this.items(a.attributes, b.attributes, [...trail, { item, at, inAttributes: true }]);
      this.items(a.items, b.items, [...trail, { item, at }]);
    }
  }
}

/** One item in the place of another is its new version, unless their keys or their forms say otherwise. */
function isInterchangeable(old: Item, item: Item, trail: readonly Step[]): boolean {
  if (similarity(old, item) > 0) return true;
  if (isKeyed(old) || isKeyed(item) || trail.at(-1)?.inAttributes) return false;
  const step = trail.at(-1);
  if (isGroup(step?.item.nodes[step.at], "(", "[")) return true;
  const form = ({ nodes }: Item): string =>
    nodes.length === 1 ? (nodes[0]?.kind ?? "") : isGroup(nodes.at(-1), "(") ? "call" : "";
  return form(old) !== "" && form(old) === form(item);
}

/** How one tree became another, outer differences first. */
export function compareTrees(before: readonly Item[], after: readonly Item[]): Difference[] {
  const comparer = new Comparer();
  comparer.items(before, after, []);
  return comparer.found;
}
