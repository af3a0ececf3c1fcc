import { Failure } from "../../failure.ts";
import { printableLine } from "../../text/printable.ts";
import { outputOf, readGit, runGit } from "../run.ts";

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

/** Where two commits' histories part. `what` names them in the error. */
export async function forkPoint(directory: string, one: string, other: string, what: string): Promise<string> {
  const result = await runGit(directory, ["merge-base", one, other]);
  if (result.ok) return outputOf(result);
  const advice = "In a shallow clone, run git fetch --unshallow.";
  throw new Failure("cannot-start", `${printableLine(what)}: the two histories share no commit. ${advice}`);
}

/** The branch that a revision names, without its remote. */
export async function branchNamed(directory: string, revision: string): Promise<string | undefined> {
  const result = await runGit(directory, ["rev-parse", "--verify", "--quiet", "--symbolic-full-name", revision]);
  return /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(outputOf(result))?.[1];
}

/** For each commit of a range that is no merge, how many lines it changed in each file. A binary file counts one. */
export async function changedLines(directory: string, range: string): Promise<Map<string, Map<string, number>>> {
  const plain = ["--no-show-signature", "--no-renames", "--no-textconv", "--no-color"];
  const args = [
    "--no-replace-objects",
    "-c",
    "diff.relative=false",
    "log",
    ...plain,
    "--format=%H",
    "--numstat",
    "-z",
    range,
    "--",
  ];
  const commits = new Map<string, Map<string, number>>();
  let files = new Map<string, number>();
  for (const entry of (await readGit(directory, args)).split("\0").filter(Boolean)) {
    const [, added, removed, path] = /^\n?([\d-]+)\t([\d-]+)\t(.*)/s.exec(entry) ?? [];
    if (path === undefined) {
      files = new Map();
      commits.set(entry.trim(), files);
    } else files.set(path, Number(added) + Number(removed) || 1);
  }
  return commits;
}
