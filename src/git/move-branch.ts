import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import { obstacleIn } from "./failures.ts";
import type { Repository } from "./repository.ts";
import { outputOf, runGit } from "./run.ts";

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
  if (obstacle) throw new Failure("refused", "Nothing was reworded.", obstacle);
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
