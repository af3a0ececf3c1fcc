import { usageFailure } from "../cli/arguments.ts";
import { type Command, EXIT, type Flags, type Invocation } from "../cli/command.ts";
import { PUSHED_FLAG } from "../cli/flags.ts";
import { canPrompt, notice, print } from "../cli/output.ts";
import { counted } from "../english/words.ts";
import { Failure } from "../failure.ts";
import { readCommits, type StoredCommit } from "../git/history/commits.ts";
import { forkPoint, resolveCommit } from "../git/history/revisions.ts";
import { operationsUnderWay } from "../git/operation.ts";
import { pushedAmong } from "../git/refs.ts";
import { openRepository, type Repository } from "../git/repository.ts";
import {
  type RebaseOptions,
  rebaseArguments,
  runRebase,
  stashesByDefault,
  uncommittedPaths,
} from "../git/write/rebase.ts";
import { nameOf, recentCommits, refuseCut } from "../rewrite/commits.ts";
import { refusePushed, refuseUnderWay, saveBackup, undoLine } from "../rewrite/safety.ts";
import { printableLine } from "../text/printable.ts";

const FLAGS = {
  root: { help: "Go back to the first commit" },
  autostash: { negatable: true, help: "Put uncommitted changes aside, and back afterwards" },
  autosquash: { negatable: true, help: "Fold fixup! and squash! commits into their targets" },
  flatten: { help: "Drop merge commits, and put their commits in one line" },
  yes: { short: "y", help: "Open no editor: run the list as git writes it" },
  "dry-run": { help: "Print the commits and git's command, and change nothing" },
  ...PUSHED_FLAG,
} as const satisfies Flags;

/** Longer runs of digits are hashes. */
const COUNT = /^\d{1,4}$/;

/** The commit that stays, for a count or a revision. Undefined when even the first commit is included. */
async function baseFor(repository: Repository, howFar: string): Promise<string | undefined> {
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
async function commitsAfter(repository: Repository, base: string | undefined): Promise<StoredCommit[]> {
  const revisions = ["--reverse", "--topo-order", "HEAD", ...(base ? [`^${base}`] : [])];
  const commits = await Array.fromAsync(readCommits(repository.root, { revisions, withAncestors: true }));
  if (commits.length === 0) throw new Failure("nothing-to-do", "There is no commit after that one.");
  refuseCut(repository, commits);
  return commits;
}

async function refuseUncommitted({ root }: Repository): Promise<void> {
  const [first, ...others] = await uncommittedPaths(root);
  if (first === undefined) return;
  const where = printableLine(first) + (others.length > 0 ? ` and ${others.length} more` : "");
  throw new Failure("refused", `Uncommitted changes in ${where}. Commit them, or use --autostash.`);
}

const MOST_OFFERED = 50;

const GUIDE = `Git lists the commits in your editor, oldest first. Move a line to reorder, or change its first word:
  pick    keep the commit
  reword  keep it, and change its message
  edit    stop there, so that you can amend it
  squash  fold it into the one above, and join their messages
  fixup   fold it into the one above, and drop its message
  drop    remove it
  exec    on a line of its own, run a command, such as the tests
Save and close to start. An empty list changes nothing.
`;

async function pickBase(repository: Repository): Promise<string | undefined> {
  const commits = await recentCommits(repository, MOST_OFFERED);
  const hashes = commits.map(({ hash }) => hash);
  const pushed = await pushedAmong(repository.root, hashes);
  const choices = commits.map((commit, position) => ({
    value: commit.parents[0],
    label: nameOf(commit),
    description: `last ${position + 1}${pushed.includes(commit.hash) ? ", pushed" : ""}`,
  }));
  const { choose } = await import("../prompt/choose.ts");
  return choose("Which is the oldest commit to change?", choices);
}

async function start(repository: Repository, options: RebaseOptions, opensEditor: boolean): Promise<number> {
  const { ref } = await saveBackup(repository, "rebase");
  // Said first, because an interrupt in the editor ends gitmit too.
  notice(undoLine(`git reset --keep ${ref}`));
  const succeeded = await runRebase(repository.root, options, opensEditor);
  if ((await operationsUnderWay(repository)).includes("rebase")) {
    notice("The rebase has stopped. Go on with git rebase --continue, or undo it with git rebase --abort.");
  }
  return succeeded ? EXIT.done : EXIT.refused;
}

async function run({ directory, flags, operands: [howFar] }: Invocation<typeof FLAGS>): Promise<number> {
  const asks = !flags.yes && canPrompt();
  const isGiven = howFar !== undefined || flags.root;
  if (howFar !== undefined && flags.root) throw usageFailure(`--root and ${howFar} each say how far back. Use one.`);
  if (!isGiven && !asks) throw usageFailure("Say how far back: a number of commits, a base, or --root.");
  if (!asks && !flags.yes && !flags["dry-run"]) {
    throw usageFailure("The editor needs a terminal. --yes runs the list as git, or GIT_SEQUENCE_EDITOR, writes it.");
  }
  const repository = await openRepository(directory);
  if (!repository.head) throw new Failure("nothing-to-do", "There is no commit to rebase yet.");
  await refuseUnderWay(repository);
  const autostash = flags.autostash ?? (await stashesByDefault(repository.root));
  if (!autostash) await refuseUncommitted(repository);

  if (asks) notice(GUIDE);
  const base = flags.root
    ? undefined
    : await (howFar === undefined ? pickBase(repository) : baseFor(repository, howFar));
  const commits = await commitsAfter(repository, base);
  const hashes = commits.map(({ hash }) => hash);
  await refusePushed(repository, hashes, flags["allow-pushed"]);
  const keepsMerges = !flags.flatten && commits.some(({ parents }) => parents.length > 1);
  if (keepsMerges) notice("The merges stay, by the list's label, reset and merge lines. --flatten drops them.");
  const options = { base, keepsMerges, autostash, autosquash: flags.autosquash };
  if (!flags["dry-run"]) return start(repository, options, asks);
  const list = commits.map((commit) => `  ${nameOf(commit)}`).join("\n");
  print(`Would rebase ${counted(commits.length, "commit")}:\n${list}\ngit ${rebaseArguments(options).join(" ")}`);
  return EXIT.done;
}

export const command: Command<typeof FLAGS> = {
  operands: { usage: "[N | BASE]", most: 1 },
  flags: FLAGS,
  examples: ["gitmit rebase", "gitmit rebase 3", "gitmit rebase main --autosquash --yes"],
  run,
};
