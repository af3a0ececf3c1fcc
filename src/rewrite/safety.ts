import { Failure } from "../failure.ts";
import { type Operation, operationsUnderWay } from "../git/operation.ts";
import { createRef, pushedAmong, refsUnder, remoteBranchHolding } from "../git/refs.ts";
import type { Repository } from "../git/repository.ts";
import { printableLine, shortHash } from "../text/printable.ts";

export interface Backup {
  ref: string;
  /** The line that says how to get back, when only messages or the branch's position changed. */
  undoHint: string;
}

const BACKUPS = "refs/gitmit/backup/";
const MOST_TRIES = 5;

export function undoLine(...commands: string[]): string {
  return `To get back: ${commands.join(" && ")}`;
}

/** Keeps a commit under the next free number, such as `refs/gitmit/backup/3-amend`. */
export async function saveBackup(repository: Repository, label: string, commit = repository.head): Promise<Backup> {
  if (!commit) throw new Failure("nothing-to-do", "There are no commits yet.");
  const names = await refsUnder(repository.root, BACKUPS);
  const last = names.reduce((most, name) => Math.max(most, Number.parseInt(name, 10) || 0), 0);
  for (let number = last + 1; number <= last + MOST_TRIES; number++) {
    const ref = `${BACKUPS}${number}-${label}`;
    if (await createRef(repository.root, ref, commit)) return { ref, undoHint: undoLine(`git reset --soft ${ref}`) };
  }
  const advice = "Check that the repository can be written, and that its disk has space.";
  throw new Failure("refused", `Nothing was changed: git cannot write a backup under ${BACKUPS}. ${advice}`);
}

/** `commits` are full hashes. */
export async function refusePushed(
  { root }: Repository,
  commits: readonly string[],
  allowed: boolean | undefined,
): Promise<void> {
  const [first, ...others] = allowed ? [] : await pushedAmong(root, commits);
  if (!first) return;
  const which = `${shortHash(first)} ${others.length > 0 ? `and ${others.length} more are` : "is"}`;
  const where = printableLine((await remoteBranchHolding(root, first)) ?? "a remote");
  const advice = "--allow-pushed goes ahead, and you will then have to force the push.";
  throw new Failure("refused", `Commit ${which} already pushed to ${where}.`, { hints: [advice] });
}

/** Stops while a merge, rebase, cherry-pick or the like is unfinished, except for those that are `harmless`. */
export async function refuseUnderWay(repository: Repository, harmless: readonly Operation[] = []): Promise<void> {
  const operation = (await operationsUnderWay(repository)).find((found) => !harmless.includes(found));
  if (!operation) return;
  const advice =
    operation === "bisect"
      ? "End it with git bisect reset."
      : `Finish it with git ${operation} --continue, or give it up with git ${operation} --abort.`;
  throw new Failure("refused", `git ${operation} is under way. ${advice}`);
}
