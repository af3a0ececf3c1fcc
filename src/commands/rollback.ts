import { usageFailure } from "../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../cli/command.ts";
import { PUSHED_FLAG } from "../cli/flags.ts";
import { canPrompt, notice, print } from "../cli/output.ts";
import { requireDraft } from "../drafts/draft.ts";
import { Failure } from "../failure.ts";
import { emptyTree } from "../git/diff/list.ts";
import type { StoredCommit } from "../git/history/commits.ts";
import { refuseUnmerged } from "../git/operation.ts";
import { openRepository, type Repository } from "../git/repository.ts";
import { moveHead, resetFiles, snapshotChanges } from "../git/write/reset.ts";
import { nameOf, recentCommits, refuseCut } from "../rewrite/commits.ts";
import { refusePushed, refuseUnderWay, saveBackup, undoLine } from "../rewrite/safety.ts";

const FLAGS = {
  soft: { help: "Keep the commit's changes staged (the default)" },
  hard: { help: "Discard its changes and the uncommitted ones, after saving them" },
  yes: { short: "y", help: "Ask nothing" },
  "dry-run": { help: "Say what would happen, and change nothing" },
  ...PUSHED_FLAG,
} as const satisfies Flags;

const REASON = "gitmit rollback";

/** The last commit, if it can be rolled back. */
async function commitToRollBack(repository: Repository, allowPushed: boolean | undefined): Promise<StoredCommit> {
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
async function rollBackSoftly(repository: Repository, { hash, parents, message }: StoredCommit): Promise<string> {
  const { undoHint } = await saveBackup(repository, "rollback", hash);
  requireDraft(repository, message);
  await moveHead(repository.root, hash, parents[0], REASON);
  return undoHint;
}

/** Discards the commit's changes and the uncommitted ones, after saving both. */
async function rollBackHard(repository: Repository, { hash, parents, message }: StoredCommit): Promise<string> {
  const [parent] = parents;
  const target = parent ?? (await emptyTree(repository.root));
  const changes = await snapshotChanges(repository, hash, target);
  const backup = await saveBackup(repository, "rollback", hash);
  const saved = changes && (await saveBackup(repository, "uncommitted", changes)).ref;
  // Unlike `--hard`, these stop at files that were edited since. `--keep` needs a commit to start from.
  const restore = `git reset ${parent ? "--keep" : "--merge"}`;
  const rest = saved ? [`git reset -q ${saved}~`, `git reset --soft ${backup.ref}`] : [];
  const undoWith = (reset: string): string => undoLine(`${reset} ${saved ?? backup.ref}`, ...rest);
  requireDraft(repository, message);
  if (!(await resetFiles(repository.root, target))) {
    const hints = [undoWith("git reset --hard")];
    throw new Failure("refused", "git could not reset every file. The commit stands.", { hints });
  }
  await moveHead(repository.root, hash, parent, REASON).catch((error: Failure) => {
    throw new Failure("refused", `The files are reset, but the commit stands. ${error.summary}`, {
      hints: [...error.hints, undoWith("git reset --hard")],
      cause: error.cause,
    });
  });
  return undoWith(restore);
}

const EFFECTS = {
  soft: "Its changes stay staged.",
  hard: "Its changes and the uncommitted ones go to a backup.",
};

type Mode = keyof typeof EFFECTS;

async function chooseMode(commit: StoredCommit, flags: FlagValues<typeof FLAGS>): Promise<Mode> {
  if (flags.hard) return "hard";
  if (flags.soft || flags.yes || flags["dry-run"] || !canPrompt()) return "soft";
  const { choose } = await import("../prompt/choose.ts");
  return choose<Mode>(`Roll back ${nameOf(commit)}`, [
    { value: "soft", label: "Soft", description: EFFECTS.soft },
    { value: "hard", label: "Hard", description: EFFECTS.hard },
  ]);
}

async function confirmDiscarding(commit: StoredCommit): Promise<void> {
  if (!canPrompt()) throw usageFailure("--hard discards changes. Confirm it with --yes.");
  const { confirm } = await import("../prompt/choose.ts");
  if (!(await confirm(`Discard ${nameOf(commit)}?`, false, EFFECTS.hard))) {
    throw new Failure("cancelled", "Cancelled. Nothing was changed.");
  }
}

async function run({ directory, flags }: Invocation<typeof FLAGS>): Promise<number> {
  if (flags.soft && flags.hard) throw usageFailure("--soft and --hard exclude each other.");
  const repository = await openRepository(directory);
  const commit = await commitToRollBack(repository, flags["allow-pushed"]);
  const mode = await chooseMode(commit, flags);
  if (commit.parents.length > 1) notice("It is a merge: the branch goes back to its first parent, unmerged.");
  if (flags["dry-run"]) {
    print(`Would roll back ${nameOf(commit)}\n${EFFECTS[mode]}`);
    return EXIT.done;
  }
  if (mode === "hard" && !flags.yes) await confirmDiscarding(commit);
  const undoHint = await (mode === "hard" ? rollBackHard : rollBackSoftly)(repository, commit);
  print(`Rolled back ${nameOf(commit)}`);
  notice(`${EFFECTS[mode]} Its message is kept for the next gitmit commit.\n${undoHint}`);
  return EXIT.done;
}

export const command: Command<typeof FLAGS> = {
  flags: FLAGS,
  examples: ["gitmit rollback", "gitmit rollback --hard --yes"],
  run,
};
