import { shortHash } from "../../../text/printable.ts";
import { type Change, changesOf, type Group, type Release } from "./changes.ts";
import { groupsOf, type Policy } from "./groups.ts";
import { makeRoom } from "./memory.ts";
import {
  type Block,
  type DraftGroup,
  hashesIn,
  hashOf,
  headingWords,
  isItem,
  isSectionOf,
  readDraft,
  type Section,
  splitHeading,
  splitSections,
  writeDraft,
} from "./sections.ts";
import { highestFirst, readVersionName, type VersionName } from "./versions.ts";
import type { Writer } from "./writer.ts";

interface UpdateRequest {
  /** The file as it is; empty if there is none. */
  text: string;
  writer: Writer;
  policy: Policy;
  /** The untagged commits, even if there are none, and then the tagged releases, newest first. */
  releases: readonly [Release, ...Release[]];
  /** Adds a tagged release only when the file has its commits as unreleased. */
  isUnreleasedOnly: boolean;
  /** Reads those of the commits that are no longer on the branch. */
  findRewritten(hashes: readonly string[]): Promise<Change[]>;
}

interface Update {
  text: string;
  /** The releases that were added or brought up to date, and their text. */
  releases: Release[];
  written: string;
}

function versionOf({ name }: Release): VersionName | undefined {
  return readVersionName(name ?? "");
}

function hashesOf(sections: readonly Section[]): Set<string> {
  return new Set(sections.values().flatMap(({ lines }) => lines.values().flatMap(hashesIn)));
}

function isAmong(release: Release, hashes: ReadonlySet<string>): boolean {
  return changesOf(release).some(({ hash }) => hashes.has(shortHash(hash)));
}

/** Those after the newest that the file has. Its author may have left older ones out on purpose. */
function newerThanFile(tagged: readonly Release[], finals: readonly Section[]): Release[] {
  const versions = tagged.map(versionOf);
  const known = versions.findIndex((version) => finals.some((section) => isSectionOf(section, version)));
  const top = finals[0]?.names;
  if (known >= 0 || typeof top !== "object") return tagged.slice(0, known < 0 ? undefined : known);
  return tagged.filter((_, position) => highestFirst(versions[position] ?? top, top) < 0);
}

/** Without the commits of a release that is in the file and has yet to be tagged. */
function withoutAnnounced(pending: Release, finals: readonly Section[], tagged: readonly Release[]): Release {
  const versions = tagged.map(versionOf);
  const announced = hashesOf(finals.filter((section) => !versions.some((version) => isSectionOf(section, version))));
  const groups = pending.groups.flatMap(({ heading, changes }) => {
    const left = changes.filter(({ hash }) => !announced.has(shortHash(hash)));
    return left.length > 0 ? { heading, changes: left } : [];
  });
  return { ...pending, groups };
}

/** The target keeps the heading that it has. Of any other heading, what a person added to it is kept as text. */
function openDrafts(drafts: readonly Section[], target: Release): { heading: string | undefined; body: string[] } {
  const own = drafts.find((draft) =>
    target.name ? isSectionOf(draft, versionOf(target)) : draft.names === "unreleased",
  );
  const ordered = own ? [own, ...drafts.filter((draft) => draft !== own)] : drafts;
  const body = ordered.flatMap((draft) => {
    const [heading, lines] = splitHeading(draft);
    const [line = ""] = heading.split("\n");
    return draft === own || headingWords(line).length === 1 ? lines : ["", line.replace(/^[#*]+ /, ""), ...lines];
  });
  return { heading: own && splitHeading(own)[0], body };
}

/** Puts new text above the first final release. Every byte outside the drafts stays. */
function spliced(sections: readonly Section[], drafts: readonly Section[], written: string, title: string): string {
  const first = sections.findIndex(({ names }) => names);
  const textOf = (some: readonly Section[]): string =>
    some.flatMap((section) => (drafts.includes(section) ? [] : section.lines)).join("");
  const before = textOf(first < 0 ? sections : sections.slice(0, first));
  const after = first < 0 ? "" : textOf(sections.slice(first));
  const ending = sections.find(({ lines }) => lines.length > 0)?.lines[0]?.endsWith("\r\n") ? "\r\n" : "\n";
  const start = before === "" && first < 0 ? title : before;
  const gap = start === "" || /\n\r?\n$/.test(start) ? "" : ending.repeat(start.endsWith("\n") ? 1 : 2);
  const middle = ending === "\n" ? written : written.replaceAll("\n", ending);
  return start + gap + middle + ending + (after && ending) + after;
}

/** Adds the releases that a changelog lacks, and brings its unreleased part up to date. */
export async function updateChangelog(request: UpdateRequest): Promise<Update> {
  const [untagged, ...tagged] = request.releases;
  const sections = splitSections(request.text, request.writer.markup);
  const named = sections.filter(({ names }) => names);
  // An "Unreleased" further down is history like any other.
  const firstFinal = named.findIndex((each) => each.names !== "unreleased" && !isSectionOf(each, versionOf(untagged)));
  const [drafts, finals] = firstFinal < 0 ? [named, []] : [named.slice(0, firstFinal), named.slice(firstFinal)];
  const drafted = hashesOf(drafts);
  makeRoom();
  const pending = withoutAnnounced(untagged, finals, tagged);
  const fresh = newerThanFile(tagged, finals).filter((each) => !request.isUnreleasedOnly || isAmong(each, drafted));
  const target = fresh.findLast((release) => isAmong(release, drafted)) ?? pending;
  const showsPending = pending.groups.length > 0 || (target === pending && drafts.length > 0);
  const releases = showsPending ? [pending, ...fresh] : fresh;
  if (releases.length === 0) return { text: request.text, releases, written: "" };

  const writer = request.writer.atDepth(named[0]?.depth ?? request.writer.markup.depth);
  const { heading = writer.releaseHeading(target), body } = openDrafts(drafts, target);
  const dropped = [pending, ...fresh].flatMap(({ leftOut }) => leftOut.map(({ change }) => change));
  const withdrawn = groupsOf([...dropped, ...(await request.findRewritten([...drafted]))], request.policy);
  makeRoom();
  const draft = readDraft(body, writer.markup);
  makeRoom();
  const written = revise({ writer, draft, target, heading, releases, withdrawn }).join("\n\n");
  makeRoom();
  return { text: spliced(sections, drafts, written, writer.markup.title), releases, written };
}

interface Revision {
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
function revise(revision: Revision): string[] {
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
