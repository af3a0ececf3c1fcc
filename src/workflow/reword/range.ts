import { Failure } from "../../failure.ts";
import { readCommits, type StoredCommit } from "../../git/commits.ts";
import { findMainBranch } from "../../git/main-branch.ts";
import type { Repository } from "../../git/repository.ts";
import { printableLine } from "../../text/printable.ts";
import type { Batch } from "../lint/case.ts";
import { readStoredCommits } from "../lint/stored-commits.ts";

export interface Range extends Batch {
  /** The current commit, when the range was read. */
  tip: string;
  /** The range and all that may follow it up to the tip, parents first. */
  upToTip: StoredCommit[];
}

const HOW_TO_NAME = "Name a range, such as HEAD~3..HEAD, or take the whole branch with --root.";

async function aheadOfMain(root: string): Promise<string> {
  const main = await findMainBranch(root);
  if (!main) throw new Failure("cannot-start", `There is no main branch to compare with.\n${HOW_TO_NAME}`);
  return `${main}..HEAD`;
}

/** `named` is a range or one commit, which `withAncestors` extends to the first commit. */
export async function readRange(
  repository: Repository,
  named: string | undefined,
  withAncestors: boolean,
): Promise<Range> {
  const { root, head: tip } = repository;
  if (!tip) throw new Failure("nothing-to-do", "There are no commits yet.");
  const revision = named ?? (withAncestors ? "HEAD" : await aheadOfMain(root));
  const shown = printableLine(revision.replace(/^refs\/(?:heads|remotes)\//, ""));
  const selection = { revisions: [revision], withAncestors };
  const batch = await readStoredCommits(repository, selection);
  if (batch.cases.length === 0) throw new Failure("nothing-to-do", `There are no commits in ${shown}.\n${HOW_TO_NAME}`);

  const inside = await Array.fromAsync(readCommits(root, selection));
  const hashes = new Set(inside.map(({ hash }) => hash));
  const below = new Set(inside.flatMap(({ parents }) => parents).filter((parent) => !hashes.has(parent)));
  const revisions = ["--topo-order", "--reverse", tip, "--not", ...below];
  const upToTip = await Array.fromAsync(readCommits(root, { revisions, withAncestors: true }));
  const byHash = new Map(batch.cases.map((item) => [item.hash, item]));
  const cases = upToTip.flatMap(({ hash }) => byHash.get(hash) ?? []);
  if (cases.length < batch.cases.length) {
    throw new Failure(
      "cannot-start",
      `${shown} has commits that are not on the current branch. Switch to theirs first.`,
    );
  }
  return { cases, base: batch.base, tip, upToTip };
}
