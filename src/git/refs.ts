import { obstacleIn } from "./failures.ts";
import { readGit, runGit } from "./run.ts";

/** Points a new ref at a commit. False if git refuses, as it does when the name is taken. */
export async function createRef(directory: string, ref: string, commit: string): Promise<boolean> {
  const { ok, stderr } = await runGit(directory, ["update-ref", "--no-deref", ref, commit, ""]);
  const obstacle = obstacleIn(directory, stderr);
  // A lock on the name is as good as taken; only a fault of the disk has a cause.
  if (!ok && obstacle?.cause) throw obstacle;
  return ok;
}

/** The names under a prefix that ends with a slash, without it. */
export async function refsUnder(directory: string, prefix: string): Promise<string[]> {
  const listed = await readGit(directory, ["for-each-ref", "--format=%(refname)", prefix]);
  return listed ? listed.split("\n").map((ref) => ref.slice(prefix.length)) : [];
}

const COMMITS_AT_ONCE = 500;

/** Those of the commits that a remote-tracking branch reaches. */
export async function pushedAmong(directory: string, commits: readonly string[]): Promise<string[]> {
  const pushed: string[] = [];
  for (let start = 0; start < commits.length; start += COMMITS_AT_ONCE) {
    const some = commits.slice(start, start + COMMITS_AT_ONCE);
    const listed = await readGit(directory, ["--no-replace-objects", "rev-list", ...some, "--not", "--remotes", "--"]);
    const local = new Set(listed.split("\n"));
    pushed.push(...some.filter((commit) => !local.has(commit)));
  }
  return pushed;
}

/** Such as `origin/main`. */
export async function remoteBranchHolding(directory: string, commit: string): Promise<string | undefined> {
  const args = ["for-each-ref", "--format=%(refname:lstrip=2)", "--contains", commit, "refs/remotes/"];
  return (await readGit(directory, args)).split("\n").find((name) => name && !name.endsWith("/HEAD"));
}
