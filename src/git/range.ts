import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import { outputOf, readGit, runGit } from "./run.ts";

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
