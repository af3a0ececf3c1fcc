import type { Settings } from "../../config/config.ts";
import { conventionFor } from "../../config/convention.ts";
import { DEFAULT_CONVENTION } from "../../convention/presets.ts";
import { keepsToList } from "../../convention/vocabulary.ts";
import { Failure } from "../../failure.ts";
import { readCommitBatches, readCommits, type StoredCommit } from "../../git/history/commits.ts";
import { readShallowBoundary } from "../../git/history/log.ts";
import { commitDay, commitsTouching, resolveCommit } from "../../git/history/revisions.ts";
import { readTags } from "../../git/refs.ts";
import type { Repository } from "../../git/repository.ts";
import { entryReader, typeFieldOf } from "../../report/entry.ts";
import { readHouseStyle } from "../../repository/house-style.ts";
import { shortHash } from "../../text/printable.ts";
import { type Node, type Span, type Spans, spansOf } from "./core/ancestry.ts";
import { type Change, changeOf, type Release } from "./core/changes.ts";
import { arrange, type Policy } from "./core/groups.ts";
import { type ReleaseTags, releaseTags } from "./core/versions.ts";

interface HistoryRequest {
  repository: Repository;
  settings: Settings;
  /** Where `paths` start from. */
  directory: string;
  from?: string;
  to?: string;
  paths: readonly string[];
  tagPrefix?: string;
  isPermissive: boolean;
  /** Tags are still found, but their commits are not read. */
  skipsTagged: boolean;
  onCommit(): void;
}

export interface ReleaseHistory extends ReleaseTags, Reading {
  spans: Spans;
  /** The hashes of the commits at the two ends. */
  base: string | undefined;
  tip: string;
  /** A shallow clone hides some of the commits that were asked for. */
  isCut: boolean;
}

interface Reading {
  policy: Policy;
  /** The convention has types, and is not merely assumed for want of history. */
  hasTypes: boolean;
  read(commit: StoredCommit): Change;
}

async function readingFor({ repository, settings, isPermissive }: HistoryRequest): Promise<Reading> {
  const { config } = settings;
  const house = settings.convention ? undefined : await readHouseStyle(repository);
  const convention = conventionFor(settings, () => house?.convention ?? DEFAULT_CONVENTION);
  const typeField = typeFieldOf(convention, config);
  const isConfigured = !house || (typeField !== undefined && keepsToList(typeField));
  const readEntry = entryReader(convention, config, { allAnswers: false });
  return {
    policy: { ...config.changelog, typeField, isConfigured, isPermissive },
    hasTypes: typeField !== undefined && (isConfigured || house?.isLearned === true),
    read: (commit) => changeOf(commit, readEntry),
  };
}

/** A copy, since a slice of a string keeps all of it alive, and with it every body in the log. */
function detached(nodes: readonly Node[]): Node[] {
  return JSON.parse(JSON.stringify(nodes));
}

/** Reads the log once, and keeps of each commit only what a changelog shows. */
export async function readReleaseHistory(request: HistoryRequest): Promise<ReleaseHistory> {
  const { repository, from, to, paths } = request;
  const { root } = repository;
  const tip = to === undefined ? repository.head : await resolveCommit(root, to, "--to");
  if (!tip) throw new Failure("nothing-to-do", "There are no commits yet.");
  const base = from === undefined ? undefined : await resolveCommit(root, from, "--from");
  const range = base ? [tip, `^${base}`] : [tip];
  const batches = readCommitBatches(root, { revisions: range, withAncestors: true });
  const [first, tags, reading, touching] = await Promise.all([
    batches.next(),
    readTags(root).then((all) => releaseTags(all, request.tagPrefix)),
    readingFor(request),
    paths.length > 0 ? commitsTouching(request.directory, range, paths) : undefined,
  ]);
  const boundary = new Set(readShallowBoundary(repository.commonDir));
  const skipped = new Set(request.skipsTagged ? tags.tags.map(({ hash }) => hash) : []);
  const log: Node[] = [];
  let isCut = false;
  const nodeOf = (commit: StoredCommit): Node => {
    const { hash, parents } = commit;
    const isSkipped = skipped.delete(hash);
    if (isSkipped) for (const parent of parents) skipped.add(parent);
    isCut ||= !isSkipped && boundary.has(hash);
    request.onCommit();
    return {
      hash,
      parents,
      change: !isSkipped && (!touching || touching.has(hash)) ? reading.read(commit) : undefined,
    };
  };
  for (let batch = first; !batch.done; batch = await batches.next()) log.push(...detached(batch.value.map(nodeOf)));
  return { ...tags, ...reading, spans: spansOf(log, tags.tags), base, tip, isCut };
}

/** Those of the commits that git still has, and that the branch no longer holds. */
export async function readRewritten(
  root: string,
  history: ReleaseHistory,
  hashes: readonly string[],
): Promise<Change[]> {
  const listed = new Set(history.spans.flatMap(({ changes }) => changes.map(({ hash }) => shortHash(hash))));
  const unknown = hashes.filter((hash) => !listed.has(hash));
  if (unknown.length === 0) return [];
  const revisions = ["--ignore-missing", ...unknown, `^${history.tip}`, "^HEAD"];
  return Array.fromAsync(readCommits(root, { revisions }), history.read);
}

/** The name for the untagged commits. None if its tag has been made since, so that a release script can run again. */
function pendingName({ tags, spans: [untagged] }: ReleaseHistory, name: string | undefined): string | undefined {
  const existing = tags.find((tag) => tag.name === name);
  if (!existing) return name;
  if (untagged.changes.length === 0) return undefined;
  throw new Failure("cannot-start", `The tag ${name} exists already. Use --to ${name}, or give --tag a new name.`);
}

/** The untagged commits, even if there are none, and then each tagged release, newest first. */
export async function releasesOf(
  root: string,
  history: ReleaseHistory,
  tag?: string,
): Promise<[Release, ...Release[]]> {
  const { spans, policy, tags, base, tip } = history;
  const start = tags.find(({ hash }) => hash === base)?.name ?? base;
  const releaseOf = (span: Span): Release => ({
    name: span.tag?.name,
    date: span.tag?.date,
    previous: span.previous?.name ?? start,
    ...arrange(span.changes, policy, span.tag !== undefined),
  });
  const name = pendingName(history, tag);
  // The newest commit's day, not today, so that every run gives the same text.
  const date = name && (await commitDay(root, tip));
  return [{ ...releaseOf(spans[0]), name, date }, ...spans.slice(1).map(releaseOf)];
}
