import { existsSync, lstatSync } from "node:fs";
import { join, resolve } from "node:path";
import { Failure } from "../../failure.ts";
import { removeIfPossible, scratchFolder, writing } from "../../storage/files.ts";
import { printableLine } from "../../text/printable.ts";
import type { Repository } from "../repository.ts";
import { readGit, runGitOnIndex } from "../run.ts";
import { copyIndex } from "./stage.ts";

/** Moves the current branch, if it is still at `from`. Without `to`, the branch has no commit again. */
export async function moveHead(directory: string, from: string, to: string | undefined, reason: string): Promise<void> {
  await readGit(directory, ["update-ref", "-m", reason, ...(to ? ["HEAD", to] : ["-d", "HEAD"]), from]);
}

/** Makes the index and the tracked files those of a tree, whatever they hold. False if git refused, having said why. */
export function resetFiles(directory: string, tree: string): Promise<boolean> {
  return runGitOnIndex(directory, ["read-tree", "--reset", "-u", "--no-recurse-submodules", tree]);
}

type Git = (...args: string[]) => Promise<string>;

const PATHS_AT_ONCE = 500;
const SUBMODULE = ":160000";
const SCRATCH_SETTINGS = ["-c", "core.splitIndex=false", "-c", "core.fsmonitor=", "-c", "core.safecrlf=false"];
/** A backup must not fail for want of a configured name. */
const IDENTITY = {
  GIT_AUTHOR_NAME: "gitmit",
  GIT_AUTHOR_EMAIL: "",
  GIT_COMMITTER_NAME: "gitmit",
  GIT_COMMITTER_EMAIL: "",
};

function entriesOf(listed: string): string[] {
  return listed.split("\0").slice(0, -1);
}

async function runOnPaths(git: Git, args: readonly string[], paths: readonly string[]): Promise<string[]> {
  const outputs: string[] = [];
  for (let start = 0; start < paths.length; start += PATHS_AT_ONCE) {
    outputs.push(await git(...args, "--", ...paths.slice(start, start + PATHS_AT_ONCE)));
  }
  return entriesOf(outputs.join(""));
}

/** A reset can overwrite the changes that git was told to overlook. */
async function revealHidden(git: Git, root: string): Promise<void> {
  const hidden = entriesOf(await git("ls-files", "-v", "-z")).filter((entry) => !entry.startsWith("H"));
  const present = hidden.map((entry) => entry.slice(2)).filter((path) => existsSync(join(root, path)));
  await runOnPaths(git, ["update-index", "--no-assume-unchanged"], present);
  await runOnPaths(git, ["update-index", "--no-skip-worktree"], present);
}

/** What is on disk at a path, or where one of its folders should be. */
function obstacleTo(root: string, path: string): string[] {
  let reached = "";
  for (const name of path.split("/")) {
    reached = join(reached, name);
    const found = lstatSync(join(root, reached), { throwIfNoEntry: false });
    if (!found) return [];
    if (!found.isDirectory()) break;
  }
  return [reached];
}

/** Ignored files too: a reset spares nothing that is in its way. */
async function addObstacles(git: Git, root: string, target: string): Promise<void> {
  const raw = entriesOf(await git("diff-index", "--cached", "--raw", "-z", "--no-renames", "--diff-filter=DT", target));
  const isKeptFolder = (path: string, modes = ""): boolean =>
    modes.startsWith(SUBMODULE) && existsSync(join(root, path, ".git"));
  const arriving = raw.filter((path, position) => position % 2 === 1 && !isKeptFolder(path, raw[position - 1]));
  const obstacles = [...new Set(arriving.flatMap((path) => obstacleTo(root, path)))];
  const files = await runOnPaths(git, ["ls-files", "--others", "-z"], obstacles);
  const nested = [...obstacles, ...files].find((path) => existsSync(join(root, path, ".git")));
  if (nested) {
    const reason = "is a repository of its own, which the reset would delete and no backup can hold";
    throw new Failure("refused", `${printableLine(nested)} ${reason}. Move it first.`);
  }
  await runOnPaths(git, ["add", "--force"], files);
}

/**
 * Commits all that a hard reset to `target` would discard, and leaves the index and the files alone. The result holds
 * the work tree, and its parent the index. Undefined when neither differs from `head`.
 */
export async function snapshotChanges(
  { root, gitDir }: Repository,
  head: string,
  target: string,
): Promise<string | undefined> {
  const scratch = writing(gitDir, () => scratchFolder(gitDir));
  const env = { ...IDENTITY, GIT_INDEX_FILE: join(scratch, "index") };
  const git: Git = (...args) => readGit(root, [...SCRATCH_SETTINGS, "--literal-pathspecs", ...args], { env });
  try {
    copyIndex(resolve(root, await readGit(root, ["rev-parse", "--git-path", "index"])), env.GIT_INDEX_FILE);
    const staged = await git("write-tree");
    await revealHidden(git, root);
    await git("add", "--update");
    await addObstacles(git, root, target);
    const files = await git("write-tree");
    if (staged === files && staged === (await git("rev-parse", `${head}^{tree}`))) return undefined;
    const index = await git("commit-tree", "--no-gpg-sign", "-p", head, "-m", "Staged changes", staged);
    return await git("commit-tree", "--no-gpg-sign", "-p", index, "-m", "Unstaged changes", files);
  } finally {
    removeIfPossible(scratch);
  }
}
