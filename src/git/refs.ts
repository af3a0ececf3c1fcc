import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import { obstacleIn } from "./failures.ts";
import type { Repository } from "./repository.ts";
import { outputOf, readGit, runGit } from "./run.ts";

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

/** Moves the branch, or a detached HEAD, in one step, and only if it is still at `from`. */
export async function moveBranch(
  { root, branch }: Repository,
  from: string,
  to: string,
  reason: string,
): Promise<void> {
  const ref = branch ? [`refs/heads/${branch}`] : ["--no-deref", "HEAD"];
  const { ok, stderr } = await runGit(root, ["update-ref", "-m", reason, ...ref, to, from]);
  if (ok) return;
  const obstacle = obstacleIn(root, stderr);
  if (obstacle) throw new Failure("refused", "Nothing was reworded.", { cause: obstacle });
  const why = stderr.includes("but expected")
    ? `${branch ?? "HEAD"} has moved meanwhile.`
    : `git cannot move ${branch ?? "HEAD"} (${stderr
        .trim()
        .split("\n")[0]
        ?.replace(/^fatal: /, "")})`;
  throw new Failure("refused", `Nothing was reworded: ${printableLine(why)}`);
}

/** The local branches and tags that reach any of the commits. */
export async function namesHolding(directory: string, commits: readonly string[]): Promise<string[]> {
  const filters = commits.map((commit) => `--contains=${commit}`);
  const args = ["for-each-ref", "--format=%(refname:lstrip=2)", ...filters, "refs/heads/", "refs/tags/"];
  return outputOf(await runGit(directory, args))
    .split("\n")
    .filter(Boolean);
}

export interface Tag {
  name: string;
  /** The commit that it marks. */
  hash: string;
  /** `2024-05-31`: the day on the clock of whoever made the tag, or the commit of a lightweight one. */
  date: string;
}

const FORMAT = "%(refname:lstrip=2) %(objectname) %(*objectname) %(*objecttype) %(creatordate:short)";

/** All tags, in the order of their names. */
export async function readTags(directory: string): Promise<Tag[]> {
  const listed = await readGit(directory, ["for-each-ref", `--format=${FORMAT}`, "refs/tags"]);
  const tags: Tag[] = [];
  for (const line of listed.split("\n").filter(Boolean)) {
    const [name = "", own = "", target, targetType, date = ""] = line.split(" ");
    // Older gits look through only one tag of a tag.
    const hash = targetType === "tag" ? await readGit(directory, ["rev-parse", `${own}^{}`]) : target || own;
    tags.push({ name, hash, date });
  }
  return tags;
}
