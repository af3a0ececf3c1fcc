import type { StoredCommit } from "../../../git/history/commits.ts";
import type { Change } from "./changes.ts";
import { highestFirst, type VersionTag } from "./versions.ts";

/** The commits that a tag was the first to hold. */
export interface Span {
  /** The highest version on its commit; none for the commits that no tag holds. */
  tag: VersionTag | undefined;
  /** The newest release among its ancestors. */
  previous: VersionTag | undefined;
  changes: Change[];
}

/** The untagged span, and then each tag's, newest first. */
export type Spans = [Span, ...Span[]];

export interface Node extends Pick<StoredCommit, "hash" | "parents"> {
  /** None for a commit that only links others. */
  change: Change | undefined;
}

/** What a commit's children have handed on to it. */
interface Holders {
  /** The position of the oldest span that holds it. */
  oldest: number;
  /** The spans that have yet to meet an earlier tag. */
  seekers: Span[];
}

/** The log's order, except that a commit waits for its children: a wrong clock can put it before them. */
function childrenFirst(log: readonly Node[]): Node[] {
  const children = new Map<string, number>();
  for (const { parents } of log) for (const parent of parents) children.set(parent, (children.get(parent) ?? 0) + 1);
  const waiting = new Map<string, Node>();
  const ordered: Node[] = [];
  let done = 0;
  for (const node of log) {
    if (children.get(node.hash)) waiting.set(node.hash, node);
    else ordered.push(node);
    for (; done < ordered.length; done++) {
      for (const parent of (ordered[done] as Node).parents) {
        const left = (children.get(parent) as number) - 1;
        children.set(parent, left);
        const freed = left === 0 && waiting.get(parent);
        if (freed) ordered.push(freed);
      }
    }
  }
  return ordered;
}

function joined(one: Holders, other: Holders | undefined): Holders {
  if (!other || other === one) return one;
  const seekers = [...new Set([...one.seekers, ...other.seekers])].filter(({ previous }) => !previous);
  return { oldest: Math.max(one.oldest, other.oldest), seekers };
}

/** Each commit hands its span on to its parents, which keep the oldest. A tag that the log never reaches plays no part. */
export function spansOf(log: readonly Node[], tags: readonly VersionTag[]): Spans {
  const tagsAt = Map.groupBy(tags, ({ hash }) => hash);
  const spans: Spans = [{ tag: undefined, previous: undefined, changes: [] }];
  const awaited = new Map<string, Holders>();
  for (const { hash, parents, change } of childrenFirst(log)) {
    let holders = awaited.get(hash) ?? { oldest: 0, seekers: [spans[0]] };
    awaited.delete(hash);
    const tag = tagsAt.get(hash)?.sort(highestFirst)[0];
    if (tag) {
      for (const seeker of holders.seekers) seeker.previous ??= tag;
      const span: Span = { tag, previous: undefined, changes: [] };
      holders = { oldest: spans.push(span) - 1, seekers: [span] };
    }
    for (const parent of parents) awaited.set(parent, joined(holders, awaited.get(parent)));
    if (change) spans[holders.oldest]?.changes.push(change);
  }
  return spans;
}
