import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../failure.ts";
import { callingGitArguments } from "./cleanup.ts";
import { readCommits } from "./history/commits.ts";
import type { Repository } from "./repository.ts";
import { outputOf, readGit, runGit, startGitSession } from "./run.ts";

/** The git setting from which a hook that may be committed learns where gitmit is on this machine. */
export const EXECUTABLE_SETTING = "gitmit.executable";

interface HooksPath {
  path: string;
  /** Whether the user's or the system's config sends every repository to this one folder. */
  isGlobal: boolean;
}

export async function readHooksPath({ root }: Repository): Promise<HooksPath> {
  const settingIn = async (...scope: string[]): Promise<string> =>
    outputOf(await runGit(root, ["config", ...scope, "--includes", "--get", "core.hooksPath"]));
  const [path, setting] = await Promise.all([readGit(root, ["rev-parse", "--git-path", "hooks"]), settingIn()]);
  const shared: string[] = /^[/~]/.test(setting)
    ? await Promise.all([settingIn("--global"), settingIn("--system")])
    : [];
  return { path: resolve(root, path), isGlobal: shared.includes(setting) };
}

export async function isInWorkTree(folder: string): Promise<boolean> {
  return outputOf(await runGit(folder, ["rev-parse", "--is-inside-work-tree"])) === "true";
}

/** Without a path, the setting is removed. */
export async function recordExecutable({ root }: Repository, isGlobal: boolean, path?: string): Promise<void> {
  const config = ["config", isGlobal ? "--global" : "--local"];
  if (path === undefined) await runGit(root, [...config, "--unset-all", EXECUTABLE_SETTING]);
  else await readGit(root, [...config, "--replace-all", EXECUTABLE_SETTING, path]);
}

/**
 * The range of commits that a push would add to a remote; empty if none. `updates` is the input of a pre-push hook.
 * `remote` is undefined for a bare address, which is taken to have what any remote has.
 */
export async function pushedRange(directory: string, updates: string, remote: string | undefined): Promise<string[]> {
  const revisions = updates.split("\n").filter(Boolean).flatMap(revisionsOf);
  const tracked = remote === undefined ? "--remotes" : `--remotes=${remote}`;
  // A forced push may replace a commit that was never fetched.
  const git = startGitSession(directory, ["rev-list", "--parents", "--ignore-missing", "--stdin", "--not", tracked]);
  git.stdin.write(revisions.map((revision) => `${revision}\n`).join(""));
  const [listed, code] = await Promise.all([git.stdout.text(), git.exited, git.stdin.end()]);
  if (code !== 0) throw new Failure("cannot-start", "Git cannot list the commits of this push.");
  return rangeOf(listed.split("\n").filter(Boolean));
}

/** Only the tips and the commits left out beneath them: all the hashes might not fit on a command line. */
function rangeOf(lines: readonly string[]): string[] {
  const commits = new Set(lines.flatMap((line) => line.split(" ", 1)));
  const parents = new Set(lines.flatMap((line) => line.split(" ").slice(1)));
  return [...commits.difference(parents), ...[...parents.difference(commits)].map((hash) => `^${hash}`)];
}

/** A hash of zeros stands for a deleted or a new ref. */
function revisionsOf(update: string): string[] {
  // Read from the end: the local name may hold spaces, as in `main@{1 day ago}`.
  const [ours = "", , theirs = ""] = update.trimEnd().split(" ").slice(-3);
  if (![ours, theirs].every((hash) => /^[0-9a-f]{40,64}$/.test(hash))) {
    throw new Failure("cannot-start", "Standard input is not what git gives a pre-push hook. Pass it on unchanged.");
  }
  return [ours, `^${theirs}`].filter((revision) => /[1-9a-f]/.test(revision));
}

/**
 * Whether the staged change is all that a message with this header describes. In a merge it is other people's work,
 * and under `--amend` only a part. Git does not tell a hook of `--amend`, so any sign of it counts.
 */
export async function stagesWholeCommit({ root, gitDir, head }: Repository, header: string): Promise<boolean> {
  if (existsSync(`${gitDir}/MERGE_HEAD`)) return false;
  if (head === undefined) return true;
  const args = callingGitArguments();
  // Git takes any unambiguous start of an option.
  if (args?.includes("commit")) return !args.some((arg) => arg.startsWith("--am") && "--amend".startsWith(arg));
  const [last] = await Array.fromAsync(readCommits(root, { revisions: [head] }));
  // An amended commit keeps its author's date, which git hands to the hook.
  const keepsDate = process.env.GIT_AUTHOR_DATE?.startsWith(`@${last?.authorTime} `);
  return !keepsDate && last?.message.split("\n", 1)[0] !== header;
}
