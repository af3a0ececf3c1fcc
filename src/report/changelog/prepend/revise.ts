import { shortHash } from "../../../text/short-hash.ts";
import { makeRoom } from "../memory.ts";
import { type Change, changesOf, type Group, type Release } from "../model.ts";
import type { Writer } from "../writer.ts";
import { type Block, type DraftGroup, hashesIn, hashOf, isItem, writeDraft } from "./draft.ts";

export interface Revision {
  writer: Writer;
  /** What the file says of the commits that were unreleased when it was last updated. */
  draft: DraftGroup[];
  /** The release that the draft becomes, and its heading. */
  target: Release;
  heading: string;
  /** The releases to write, the target among them. */
  releases: readonly Release[];
  /** Commits that an earlier run may have listed and this one does not: reverted, amended or rebased ones. */
  withdrawn: readonly Group[];
}

/** The draft's entries by the commit that they now stand for, and those that stand for none and nobody has edited. */
function sortEntries({ writer, draft, releases, withdrawn }: Revision): {
  claims: Map<Change, Block>;
  stale: Set<Block>;
} {
  const blocks = draft.flatMap((group) => group.blocks);
  const current = blocks.length > 0 ? releases.flatMap(changesOf) : [];
  const byHash = (changes: Change[]): Map<string | undefined, Change> =>
    new Map(changes.map((change) => [shortHash(change.hash), change]));
  const [listed, gone] = [byHash(current), byHash(withdrawn.flatMap(({ changes }) => changes))];
  const byHeader = new Map(gone.size > 0 ? current.map((change) => [change.header, change]) : []);
  const claims = new Map<Change, Block>();
  const stale = new Set<Block>();
  for (const block of blocks) {
    const former = gone.get(hashOf(block));
    const isStale = former && writer.entry(former) === block.text;
    // An edited entry follows its commit through a rebase.
    const change = former ? byHeader.get(former.header) : listed.get(hashOf(block));
    if (isStale) stale.add(block);
    else if (change && !claims.has(change)) claims.set(change, block);
  }
  return { claims, stale };
}

function without(blocks: readonly Block[], leaving: ReadonlySet<Block>): Block[] {
  const kept: Block[] = [];
  for (const block of blocks) {
    const last = kept.at(-1);
    if (!leaving.has(block)) kept.push(block);
    else if (last) last.gap ||= block.gap;
  }
  return kept;
}

/** New entries go above the first that the group has, or else below its text. */
function addEntries({ blocks }: DraftGroup, entries: readonly string[]): void {
  const first = blocks.findIndex(isItem);
  const last = blocks.at(-1);
  if (first < 0 && last) last.gap ||= "\n";
  blocks.splice(first < 0 ? blocks.length : first, 0, { text: entries.join("\n"), gap: "" });
}

function withEntries(draft: DraftGroup[], { writer, target }: Revision, isMissing: (change: Change) => boolean): void {
  let position = 0;
  for (const { heading, changes } of target.groups) {
    const text = writer.groupHeading(heading);
    const entries = [...writer.entries(changes.filter(isMissing))];
    const found = draft.findIndex((group) => group.heading?.text === text);
    if (found < 0 && entries.length === 0) continue;
    if (found < 0)
      draft.splice(position + 1, 0, { heading: { text, gap: writer.markup.afterGroupHeading.slice(1) }, blocks: [] });
    position = found < 0 ? position + 1 : found;
    if (entries.length > 0) addEntries(draft[position] as DraftGroup, entries);
  }
}

/** The text of each release. Of the draft, only what gitmit would have written itself is ever dropped. */
export function revise(revision: Revision): string[] {
  const { writer, target, releases, withdrawn } = revision;
  const { claims, stale } = sortEntries(revision);
  makeRoom();
  const staying = new Set(changesOf(target));
  const leaving = new Set([...stale, ...[...claims].flatMap(([change, block]) => (staying.has(change) ? [] : block))]);
  const ownHeadings = new Set(
    [...withdrawn, ...releases.flatMap(({ groups }) => groups)].map(({ heading }) => writer.groupHeading(heading)),
  );
  const draft = revision.draft.flatMap(({ heading, blocks }) => {
    const kept = without(blocks, leaving);
    const isEmptied = kept.length === 0 && blocks.length > 0 && ownHeadings.has(heading?.text ?? "");
    return isEmptied ? [] : { heading, blocks: kept };
  });
  // One hand-written line may speak for several commits.
  const missing = new Set([...staying].filter((change) => !claims.has(change)).map(({ hash }) => shortHash(hash)));
  for (const { text } of draft.flatMap(({ blocks }) => blocks)) for (const hash of hashesIn(text)) missing.delete(hash);
  withEntries(draft, revision, (change) => !claims.has(change) && missing.has(shortHash(change.hash)));
  makeRoom();
  return releases.map((release) =>
    release === target
      ? writeDraft(revision.heading, draft)
      : [...writer.pieces(release, (change) => claims.get(change)?.text ?? writer.entry(change))].join("\n"),
  );
}
