import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import { outputOf, readGit, runGit } from "./run.ts";

/** The hash of the commit that a user named with a flag. */
export async function resolveCommit(directory: string, name: string, flag: string): Promise<string> {
  // Git would take these for an option or an exclusion.
  if (!/^[-^]/.test(name)) {
    const result = await runGit(directory, ["rev-parse", "--verify", "--quiet", `${name}^{commit}`]);
    if (result.ok) return outputOf(result);
  }
  throw new Failure("cannot-start", `${flag} ${printableLine(name)}: there is no such tag, branch or commit.`);
}

/** `2024-05-31`: the day of a commit on its committer's clock. */
export async function commitDay(directory: string, hash: string): Promise<string> {
  const listed = await readGit(directory, ["rev-list", "--max-count=1", "--format=%cs", hash, "--"]);
  return listed.slice(listed.indexOf("\n") + 1);
}

/** The commits that change any of the paths. A merge on the main line counts by what it brings in. */
export async function commitsTouching(
  directory: string,
  revisions: readonly string[],
  paths: readonly string[],
): Promise<Set<string>> {
  const lists = [
    ["--no-merges", "--full-history"],
    ["--merges", "--first-parent"],
  ].map((options) =>
    readGit(directory, ["--no-replace-objects", "rev-list", ...options, ...revisions, "--", ...paths]),
  );
  return new Set((await Promise.all(lists)).flatMap((list) => list.split("\n")));
}
