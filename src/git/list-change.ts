import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import type { ChangeSource, FileChange } from "./change.ts";
import { measureSides } from "./contents.ts";
import { type Comparison, diff, diffExcept, listFiles } from "./diff.ts";
import { MAX_EXCLUDED_FILES, MAX_FILE_BYTES } from "./limits.ts";
import type { ListedChange } from "./patch.ts";
import { openRepository } from "./repository.ts";
import { readGit } from "./run.ts";

/** Asks git which files changed, and how. That takes one process, except for a first commit or an unreadable blob. */
export async function listChange(directory: string, source: ChangeSource): Promise<ListedChange> {
  if (source.kind !== "commits") return listAgainstHead({ directory, source, base: "HEAD" });
  const option = [source.from, source.to].find((revision) => revision?.startsWith("-"));
  if (option) throw new Failure("cannot-start", `${printableLine(option)} is not a commit.`);
  const comparison = { directory, source, base: source.from ?? (await emptyTree(directory)) };
  return (await diff(comparison)) ?? listAroundObstacles(comparison);
}

async function listAgainstHead(comparison: Comparison): Promise<ListedChange> {
  const listed = await diff(comparison);
  if (listed) return listed;
  const { head, root } = await openRepository(comparison.directory);
  const workTree = comparison.source.kind === "all" ? root : undefined;
  if (head) return listAroundObstacles(comparison, workTree);
  const first = { ...comparison, base: await emptyTree(comparison.directory) };
  return (await diff(first)) ?? listAroundObstacles(first, workTree);
}

/** Its id depends on the repository's hash function. */
export function emptyTree(directory: string): Promise<string> {
  return readGit(directory, ["hash-object", "-t", "tree", "--stdin"]);
}

/** One blob that is missing or far too big stops git's whole patch, so it is asked again without those. */
async function listAroundObstacles(comparison: Comparison, root?: string): Promise<ListedChange> {
  const all = await listFiles(comparison);
  const obstacles = (await measureSides(comparison.directory, all.filter(hasBlobs), root))
    .filter(({ before, after }) => !before || !after || Math.max(before.size, after.size) > MAX_FILE_BYTES)
    .flatMap(({ file }) => pathsOf(file));
  const rest = obstacles.length <= MAX_EXCLUDED_FILES ? await diffExcept(comparison, obstacles) : undefined;
  if (!rest) return { files: all, uncompared: all.filter(needsComparing) };
  const listed = new Set(rest.files.flatMap(pathsOf));
  // Excluding a file also excludes a folder that took its place.
  const wasExcluded = (path: string): boolean => obstacles.some((other) => `${path}/`.startsWith(`${other}/`));
  const excluded = all.filter(({ path }) => !listed.has(path) && wasExcluded(path));
  return {
    files: [...rest.files, ...excluded].sort((a, b) => (a.path < b.path ? -1 : 1)),
    uncompared: [...rest.uncompared, ...excluded.filter(needsComparing)],
  };
}

function pathsOf({ path, oldPath }: FileChange): string[] {
  return oldPath === undefined ? [path] : [path, oldPath];
}

function hasBlobs(file: FileChange): boolean {
  return file.content !== "submodule";
}

function needsComparing(file: FileChange): boolean {
  return hasBlobs(file) && file.oldId !== file.newId;
}
