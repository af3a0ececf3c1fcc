import { Failure } from "../../failure.ts";
import { readCommits, type StoredCommit } from "../../git/commits.ts";
import { forkPoint } from "../../git/range.ts";
import { uncommittedPaths } from "../../git/rebase.ts";
import type { Repository } from "../../git/repository.ts";
import { resolveCommit } from "../../git/revisions.ts";
import { counted } from "../../text/english.ts";
import { printableLine } from "../../text/printable.ts";
import { recentCommits, refuseCut } from "./commits.ts";

/** Longer runs of digits are hashes. */
const COUNT = /^\d{1,4}$/;

/** The commit that stays, for a count or a revision. Undefined when even the first commit is included. */
export async function baseFor(repository: Repository, howFar: string): Promise<string | undefined> {
  const { root } = repository;
  if (!COUNT.test(howFar)) return forkPoint(root, await resolveCommit(root, howFar, "rebase"), "HEAD", howFar);
  const count = Number(howFar);
  if (count === 0) throw new Failure("cannot-start", "Give a number of commits from 1.");
  const commits = await recentCommits(repository, count);
  if (commits.length === count) return commits.at(-1)?.parents[0];
  refuseCut(repository, commits);
  throw new Failure("cannot-start", `The branch has only ${counted(commits.length, "commit")}. --root takes all.`);
}

/** Oldest first. */
export async function commitsAfter(repository: Repository, base: string | undefined): Promise<StoredCommit[]> {
  const revisions = ["--reverse", "--topo-order", "HEAD", ...(base ? [`^${base}`] : [])];
  const commits = await Array.fromAsync(readCommits(repository.root, { revisions, withAncestors: true }));
  if (commits.length === 0) throw new Failure("nothing-to-do", "There is no commit after that one.");
  refuseCut(repository, commits);
  return commits;
}

export async function refuseUncommitted({ root }: Repository): Promise<void> {
  const [first, ...others] = await uncommittedPaths(root);
  if (first === undefined) return;
  const where = printableLine(first) + (others.length > 0 ? ` and ${others.length} more` : "");
  throw new Failure("refused", `Uncommitted changes in ${where}. Commit them, or use --autostash.`);
}
