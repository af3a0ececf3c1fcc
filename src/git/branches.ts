import { runGitOnIndex } from "./index-lock.ts";
import { readRemotes } from "./remote.ts";
import { outputOf, readGit, runGit, runGitAttached } from "./run.ts";

export interface Branch {
  /** `main` or `origin/main`. */
  name: string;
  hash: string;
  /** Set for a remote-tracking branch. */
  remote?: string;
  /** Its name where it lives: `main` for both. */
  ownName: string;
}

/** Local branches, then remote-tracking ones as they were last fetched; in each group the newest first. */
export async function listBranches(directory: string): Promise<Branch[]> {
  const format = "--format=%(refname) %(objectname) %(symref)";
  const [listed, remotes] = await Promise.all([
    readGit(directory, ["for-each-ref", "--sort=-committerdate", format, "refs/heads", "refs/remotes"]),
    readRemotes(directory),
  ]);
  const branches = listed.split("\n").flatMap((line): Branch[] => {
    const [ref = "", hash, target] = line.split(" ");
    if (!hash || target) return [];
    const name = ref.split("/").slice(2).join("/");
    if (ref.startsWith("refs/heads/")) return [{ name, hash, ownName: name }];
    const remote = remotes.keys().find((each) => name.startsWith(`${each}/`)) ?? (name.split("/")[0] as string);
    return [{ name, hash, remote, ownName: name.slice(remote.length + 1) }];
  });
  return [...branches.filter(({ remote }) => !remote), ...branches.filter(({ remote }) => remote)];
}

export async function isBranchName(directory: string, name: string): Promise<boolean> {
  // Git answers `@{-1}` with the branch that it stands for.
  const result = await runGit(directory, ["check-ref-format", "--branch", name]);
  return result.ok && outputOf(result) === name;
}

export async function hasUncommittedChanges(directory: string): Promise<boolean> {
  return (await readGit(directory, ["status", "--porcelain", "--untracked-files=no"])) !== "";
}

/** Starts a branch that tracks nothing. `start` is a hash, or absent before the first commit. False if git refused. */
export function createBranch(
  directory: string,
  name: string,
  start: string | undefined,
  switches: boolean,
): Promise<boolean> {
  const from = start ? [start, "--no-track"] : [];
  if (switches) return runGitOnIndex(directory, ["switch", "--quiet", "--create", name, ...from]);
  return runGitAttached(directory, ["branch", name, ...from]);
}
