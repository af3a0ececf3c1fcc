import { copyFileSync, existsSync, mkdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Failure } from "../../failure.ts";
import { readIfPresent, removeIfPossible, scratchFolder, writeAtomically, writing } from "../../storage/files.ts";
import { lockFile } from "../../storage/lock.ts";
import { printableLine } from "../../text/printable.ts";
import { obstacleIn } from "../failures.ts";
import { refuseUnmerged } from "../operation.ts";
import type { Repository } from "../repository.ts";
import { readGit, runGit } from "../run.ts";

interface UnstagedFile {
  /** From the repository root. */
  path: string;
  status: "modified" | "deleted" | "untracked";
}

/** Paths from the repository root, taken literally. A folder stands for all that is in it. */
export type Paths = readonly string[];

const PATHS_AT_ONCE = 500;

/** What `git add` could stage. */
export async function listUnstaged({ root }: Repository): Promise<UnstagedFile[]> {
  const args = ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=all", "--ignore-submodules=dirty"];
  const entries = (await readGit(root, ["-c", "core.fsmonitor=", ...args])).split("\0").slice(0, -1);
  return entries
    .filter((entry) => entry[1] !== " ")
    .map((entry) => ({
      path: entry.slice(3),
      status: entry[1] === "D" ? "deleted" : entry[1] === "?" || entry[1] === "A" ? "untracked" : "modified",
    }));
}

export async function stage({ root }: Repository, paths: Paths, settings: readonly string[] = []): Promise<void> {
  for (let start = 0; start < paths.length; start += PATHS_AT_ONCE) {
    const some = paths.slice(start, start + PATHS_AT_ONCE);
    const { ok, stderr } = await runGit(root, [...settings, "--literal-pathspecs", "add", "--all", "--", ...some]);
    if (ok) continue;
    const obstacle = obstacleIn(root, stderr);
    if (obstacle) throw obstacle;
    const reason = stderr.split("\n").filter((line) => line && !/^(hint|warning):/.test(line));
    throw new Failure("refused", `Cannot stage: ${printableLine(reason.join(" ").replace(/^fatal: /, ""))}`);
  }
}

/** Runs `read` with git seeing these paths as staged, in a scratch index and object store that are then removed. */
export async function asIfStaged<T>(repository: Repository, paths: Paths, read: () => Promise<T>): Promise<T> {
  const { root, gitDir } = repository;
  const locate = async (name: string): Promise<string> =>
    resolve(root, await readGit(root, ["rev-parse", "--git-path", name]));
  // Staging a conflict would mark it as resolved.
  const [index, objects] = await Promise.all([locate("index"), locate("objects"), refuseUnmerged(root)]);
  const scratch = writing(gitDir, () => scratchFolder(gitDir));
  const { GIT_INDEX_FILE, GIT_OBJECT_DIRECTORY } = process.env;
  try {
    mkdirSync(join(scratch, "info"));
    writeFileSync(join(scratch, "info", "alternates"), `${objects}\n`);
    copyIndex(index, join(scratch, "index"));
    setVariables({ GIT_INDEX_FILE: join(scratch, "index"), GIT_OBJECT_DIRECTORY: scratch });
    await stage(repository, paths, ["-c", "core.splitIndex=false"]);
    return await read();
  } finally {
    setVariables({ GIT_INDEX_FILE, GIT_OBJECT_DIRECTORY });
    removeIfPossible(scratch);
  }
}

/** With its date, by which git notices a file that changed in the instant it was staged. */
export function copyIndex(from: string, to: string): void {
  if (!existsSync(from)) return;
  const { atime, mtime } = statSync(from);
  copyFileSync(from, to);
  utimesSync(to, atime, mtime);
}

function setVariables(variables: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(variables)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
}

export async function trackedPaths({ root }: Repository): Promise<string[]> {
  return (await readGit(root, ["ls-files", "-z"])).split("\0").filter(Boolean);
}

/** Has git ignore files of this name in this clone alone, unless it ignores the one at the root already. */
export async function ignoreLocally({ root, commonDir }: Repository, name: string): Promise<void> {
  if ((await runGit(root, ["check-ignore", "--quiet", "--no-index", "--", name])).ok) return;
  const path = join(commonDir, "info", "exclude");
  using _lock = lockFile(path);
  const old = readIfPresent(path) ?? Buffer.alloc(0);
  const gap = old.length === 0 || old.toString().endsWith("\n") ? "" : "\n";
  writeAtomically(path, Buffer.concat([old, Buffer.from(`${gap}${name}\n`)]));
}
