import { Failure } from "../../failure.ts";
import type { StoredCommit } from "../../git/commits.ts";
import { openRepository } from "../../git/repository.ts";
import { nameOf } from "../../workflow/rewrite/commits.ts";
import { commitToRollBack, rollBackHard, rollBackSoftly } from "../../workflow/rewrite/rollback.ts";
import { usageFailure } from "../arguments.ts";
import type { Command, Flags, FlagValues, Invocation } from "../command.ts";
import { EXIT } from "../exit.ts";
import { canPrompt, notice, print } from "../output.ts";
import { PUSHED_FLAG } from "../rewrite/flags.ts";

const FLAGS = {
  soft: { help: "Keep the commit's changes staged (the default)" },
  hard: { help: "Discard its changes and the uncommitted ones, after saving them" },
  yes: { short: "y", help: "Ask nothing" },
  "dry-run": { help: "Say what would happen, and change nothing" },
  ...PUSHED_FLAG,
} as const satisfies Flags;

const EFFECTS = {
  soft: "Its changes stay staged.",
  hard: "Its changes and the uncommitted ones go to a backup.",
};

type Mode = keyof typeof EFFECTS;

async function chooseMode(commit: StoredCommit, flags: FlagValues<typeof FLAGS>): Promise<Mode> {
  if (flags.hard) return "hard";
  if (flags.soft || flags.yes || flags["dry-run"] || !canPrompt()) return "soft";
  const { choose } = await import("../../prompt/choose.ts");
  return choose<Mode>(`Roll back ${nameOf(commit)}`, [
    { value: "soft", label: "Soft", description: EFFECTS.soft },
    { value: "hard", label: "Hard", description: EFFECTS.hard },
  ]);
}

async function confirmDiscarding(commit: StoredCommit): Promise<void> {
  if (!canPrompt()) throw usageFailure("--hard discards changes. Confirm it with --yes.");
  const { confirm } = await import("../../prompt/confirm.ts");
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
  const wayBack = await (mode === "hard" ? rollBackHard : rollBackSoftly)(repository, commit);
  print(`Rolled back ${nameOf(commit)}`);
  notice(`${EFFECTS[mode]} Its message is kept for the next gitmit commit.\n${wayBack}`);
  return EXIT.done;
}

export const command: Command<typeof FLAGS> = {
  flags: FLAGS,
  examples: ["gitmit rollback", "gitmit rollback --hard --yes"],
  run,
};
