import { Failure } from "../../failure.ts";
import type { StoredCommit } from "../../git/commits.ts";
import { emptyTree } from "../../git/list-change.ts";
import type { Repository } from "../../git/repository.ts";
import { moveHead, resetFiles } from "../../git/reset.ts";
import { snapshotChanges } from "../../git/snapshot.ts";
import { refuseUnmerged } from "../../git/unmerged.ts";
import { requireDraft } from "../drafts.ts";
import { recentCommits, refuseCut } from "./commits.ts";
import { refusePushed, refuseUnderWay, saveBackup, wayBackLine } from "./safety.ts";

const REASON = "gitmit rollback";

/** The last commit, if it can be rolled back. */
export async function commitToRollBack(
  repository: Repository,
  allowPushed: boolean | undefined,
): Promise<StoredCommit> {
  const [commit] = await recentCommits(repository, 1);
  await refuseUnderWay(repository);
  await refuseUnmerged(repository.root);
  refuseCut(repository, [commit]);
  if (commit.parents.length === 0 && !repository.branch) {
    const advice = "Name a branch first, with git switch -c NAME.";
    throw new Failure("refused", `HEAD is detached at a first commit, so it has nowhere to go back to. ${advice}`);
  }
  await refusePushed(repository, [commit.hash], allowPushed);
  return commit;
}

/** Leaves the index and the files alone. Resolves to the line that says how to get back. */
export async function rollBackSoftly(
  repository: Repository,
  { hash, parents, message }: StoredCommit,
): Promise<string> {
  const { wayBack } = await saveBackup(repository, "rollback", hash);
  requireDraft(repository, message);
  await moveHead(repository.root, hash, parents[0], REASON);
  return wayBack;
}

/** Discards the commit's changes and the uncommitted ones, after saving both. */
export async function rollBackHard(repository: Repository, { hash, parents, message }: StoredCommit): Promise<string> {
  const [parent] = parents;
  const target = parent ?? (await emptyTree(repository.root));
  const changes = await snapshotChanges(repository, hash, target);
  const backup = await saveBackup(repository, "rollback", hash);
  const saved = changes && (await saveBackup(repository, "uncommitted", changes)).ref;
  // Unlike `--hard`, these stop at files that were edited since. `--keep` needs a commit to start from.
  const restore = `git reset ${parent ? "--keep" : "--merge"}`;
  const rest = saved ? [`git reset -q ${saved}~`, `git reset --soft ${backup.ref}`] : [];
  const wayBackBy = (reset: string): string => wayBackLine(`${reset} ${saved ?? backup.ref}`, ...rest);
  requireDraft(repository, message);
  if (!(await resetFiles(repository.root, target))) {
    throw new Failure(
      "refused",
      `git could not reset every file. The commit stands.\n${wayBackBy("git reset --hard")}`,
    );
  }
  await moveHead(repository.root, hash, parent, REASON).catch((error: Failure) => {
    throw new Failure(
      "refused",
      `The files are reset, but the commit stands. ${error.message}\n${wayBackBy("git reset --hard")}`,
      error.cause,
    );
  });
  return wayBackBy(restore);
}
