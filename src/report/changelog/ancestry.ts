import type { StoredCommit } from "../../git/commits.ts";
import type { Change } from "./model.ts";
import { highestFirst, type VersionTag } from "./versions.ts";

/** The commits that a tag was the first to hold. */
export interface Span {
  /** The highest version on its commit; none for the commits that no tag holds. */
  tag: VersionTag | undefined;
  /** The newest release among its ancestors. */
  previous: VersionTag | undefined;
  changes: Change[];
}

export interface Ancestry {
  /** The untagged span, and then each tag's, newest first. */
  spans: [Span, ...Span[]];
  /** Gives a commit's span. It must be given every commit, and each before its parents. */
  place(commit: Pick<StoredCommit, "hash" | "parents">): Span;
}

/**
 * Each commit hands its span on to its parents, which keep the oldest that they are handed. So only the commits whose
 * children have been seen are remembered, and a tag that is never reached plays no part.
 */
export function trackAncestry(tags: readonly VersionTag[]): Ancestry {
  const tagsAt = Map.groupBy(tags, ({ hash }) => hash);
  const spans: Ancestry["spans"] = [{ tag: undefined, previous: undefined, changes: [] }];
  /** For each awaited commit: the oldest span that holds it, and those that have yet to meet an earlier tag. */
  const awaited = new Map<string, { oldest: number; seekers: Span[] }>();
  const start = { oldest: 0, seekers: [spans[0]] };

  const place: Ancestry["place"] = ({ hash, parents }) => {
    let held = awaited.get(hash) ?? start;
    awaited.delete(hash);
    const tag = tagsAt.get(hash)?.sort(highestFirst)[0];
    if (tag) {
      for (const seeker of held.seekers) seeker.previous ??= tag;
      const span: Span = { tag, previous: undefined, changes: [] };
      held = { oldest: spans.push(span) - 1, seekers: [span] };
    }
    for (const parent of parents) {
      const other = awaited.get(parent);
      if (!other || other === held) awaited.set(parent, held);
      else {
        const seekers = [...new Set([...other.seekers, ...held.seekers])].filter(({ previous }) => !previous);
        awaited.set(parent, { oldest: Math.max(other.oldest, held.oldest), seekers });
      }
    }
    return spans[held.oldest] as Span;
  };
  return { spans, place };
}
