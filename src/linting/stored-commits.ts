import { Failure } from "../failure.ts";
import type { ChangeSource } from "../git/change.ts";
import { UnknownRevision } from "../git/failures.ts";
import { type CommitSelection, readCommits, type StoredCommit } from "../git/history/commits.ts";
import { readShallowBoundary } from "../git/history/log.ts";
import { findCut, HOW_TO_DEEPEN } from "../git/history/shallow.ts";
import type { Repository } from "../git/repository.ts";
import { shortHash } from "../text/printable.ts";
import type { LintBatch, LintTarget } from "./batch.ts";

function explained(error: unknown, isShallow: boolean): unknown {
  if (!(error instanceof UnknownRevision)) return error;
  const advice = isShallow
    ? `This clone is shallow. ${HOW_TO_DEEPEN}`
    : "Check its name, or fetch it. For a message file, use --edit.";
  return new Failure("cannot-start", `Git knows no commit or range "${error.revision}".`, { hints: [advice] });
}

/** Where the line of first parents leaves the commits. None of them is behind it, so none can teach its own style. */
function baseOf(commits: readonly StoredCommit[]): string | undefined {
  const firstParents = new Map(commits.map(({ hash, parents }) => [hash, parents[0]]));
  let base = commits.at(-1)?.hash;
  while (base !== undefined && firstParents.has(base)) base = firstParents.get(base);
  return base;
}

function targetOf({ hash, message, parents, authorName, authorEmail }: StoredCommit, isCut: boolean): LintTarget {
  // A merge has no change of its own, and a commit at a shallow clone's cut would seem to add every file.
  const source: ChangeSource | undefined =
    parents.length > 1 || isCut ? undefined : { kind: "commits", from: parents[0], to: hash };
  return { hash, message, author: { name: authorName, email: authorEmail }, change: async () => source };
}

/** Oldest first. Refuses a selection that a shallow clone may show only part of. */
export async function readStoredCommits(repository: Repository, selection: CommitSelection): Promise<LintBatch> {
  const boundary = new Set(readShallowBoundary(repository.commonDir));
  const commits = await Array.fromAsync(readCommits(repository.root, selection)).catch((error: unknown) => {
    throw explained(error, boundary.size > 0);
  });
  const cut = await findCut(repository, selection, commits);
  if (cut) {
    const what = `This clone is shallow: its history is cut at ${shortHash(cut)}, which may hide part of the range.`;
    throw new Failure("cannot-start", what, { hints: [HOW_TO_DEEPEN] });
  }
  return {
    targets: commits.map((commit) => targetOf(commit, boundary.has(commit.hash))).reverse(),
    base: baseOf(commits),
  };
}
