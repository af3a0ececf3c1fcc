import { headerOf } from "../convention/render.ts";
import { Failure } from "../failure.ts";
import { readCommits, type StoredCommit } from "../git/history/commits.ts";
import { readShallowBoundary } from "../git/history/log.ts";
import type { Repository } from "../git/repository.ts";
import { printableLine, shortHash } from "../text/printable.ts";

/** The newest commits of the branch's own line, without those that merges brought in. */
export async function recentCommits(
  { root, head }: Repository,
  count: number,
): Promise<[StoredCommit, ...StoredCommit[]]> {
  const revisions = ["--first-parent", `--max-count=${count}`, head ?? ""];
  const [last, ...earlier] = head ? await Array.fromAsync(readCommits(root, { revisions, withAncestors: true })) : [];
  if (!last) throw new Failure("nothing-to-do", "There are no commits yet.");
  return [last, ...earlier];
}

/** A commit at a shallow clone's cut only looks like a first commit. */
export function refuseCut({ commonDir }: Repository, commits: readonly StoredCommit[]): void {
  const boundary = new Set(readShallowBoundary(commonDir));
  const cut = commits.find(({ hash }) => boundary.has(hash));
  if (cut) {
    throw new Failure("refused", `This shallow clone has nothing before ${nameOf(cut)}. Run git fetch --unshallow.`);
  }
}

export function nameOf({ hash, message }: StoredCommit): string {
  return `${shortHash(hash)} ${printableLine(headerOf(message))}`;
}
