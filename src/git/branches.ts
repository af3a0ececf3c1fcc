import { outputOf, readGit, readSettings, runGit, runGitAttached, runGitOnIndex } from "./run.ts";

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

const REMOTE_HEADS = "refs/remotes/*/HEAD";
const USUAL = ["refs/remotes/origin/main", "refs/remotes/origin/master", "refs/heads/main", "refs/heads/master"];

/** The full name of the branch that work is merged into: a remote's default, origin's first, or else a usual name. */
export async function findMainBranch(directory: string): Promise<string | undefined> {
  const listed = await readGit(directory, ["for-each-ref", "--format=%(refname) %(symref)", REMOTE_HEADS, ...USUAL]);
  const targets = new Map(listed.split("\n").map((line) => line.split(" ") as [string, string]));
  const remoteHeads = [...targets.keys()].filter((name) => name.endsWith("/HEAD"));
  // Another remote may be a contributor's fork, so origin's usual names come before its default.
  const order = ["refs/remotes/origin/HEAD", ...USUAL.slice(0, 2), ...remoteHeads, ...USUAL.slice(2)];
  const found = order.find((name) => targets.has(name));
  return found && (targets.get(found) || found);
}

/** By name, the address that each remote is fetched from, as it is written. It may hold a password. */
export async function readRemotes(directory: string): Promise<Map<string, string>> {
  const remotes = new Map<string, string>();
  for (const [key, address] of await readSettings(directory, "^remote\\..*\\.url$")) {
    const name = key.slice("remote.".length, -".url".length);
    // Any further address is only pushed to.
    if (!remotes.has(name)) remotes.set(name, address);
  }
  return remotes;
}

/** The address of `origin`, or else of the first remote. */
export async function readRemoteAddress(directory: string): Promise<string | undefined> {
  const remotes = await readRemotes(directory);
  return remotes.get("origin") ?? remotes.values().next().value;
}
