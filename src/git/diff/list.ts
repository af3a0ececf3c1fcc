import { Failure } from "../../failure.ts";
import { printableLine } from "../../text/printable.ts";
import type { ChangeSource, FileChange } from "../change.ts";
import { gitFailure } from "../failures.ts";
import { openRepository } from "../repository.ts";
import { type GitResult, readGit, runGit } from "../run.ts";
import { measureSides } from "./blobs.ts";
import {
  MAX_ALLOCATION_BYTES,
  MAX_EXCLUDED_FILES,
  MAX_FILE_BYTES,
  MAX_PATCH_BYTES,
  MAX_RENAME_CANDIDATES,
} from "./limits.ts";
import { type ListedChange, parseRawDiff, readPatch } from "./parse.ts";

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

interface Comparison {
  directory: string;
  source: ChangeSource;
  /** The commit or tree that the change starts from. */
  base: string;
}

// Plumbing ignores most of the user's diff settings. These, and the flags below, pin the rest.
const SETTINGS = [`core.bigFileThreshold=${MAX_FILE_BYTES}`, "core.quotePath=true", "core.fsmonitor="];
const LIST = ["--raw", "-z", "--ignore-submodules=dirty"];
const PATCH = ["--patch", "--unified=0", "--diff-algorithm=myers", "--indent-heuristic"];
const RENAMES = ["--find-renames", `-l${MAX_RENAME_CANDIDATES}`];

/** The files with their hunks. Undefined if git fails, as it does at a blob that is missing or far too big. */
export async function diff(comparison: Comparison): Promise<ListedChange | undefined> {
  const env = { GIT_ALLOC_LIMIT: `${MAX_ALLOCATION_BYTES}` };
  return toListedChange(await runDiff(comparison, [...PATCH, ...RENAMES, "--"], env));
}

/** The same without some paths, and without a limit on git's memory: a huge index alone can pass it. */
async function diffExcept(comparison: Comparison, paths: readonly string[]): Promise<ListedChange | undefined> {
  const excluded = paths.map((path) => `:(top,literal,exclude)${path}`);
  return toListedChange(await runDiff(comparison, [...PATCH, ...RENAMES, "--", ":/", ...excluded]));
}

/** The files alone, for which git reads no blob. */
async function listFiles(comparison: Comparison): Promise<FileChange[]> {
  const result = await runDiff(comparison, ["--find-renames=100%", "--"]);
  if (!result.ok) throw gitFailure(comparison.directory, result);
  return parseRawDiff(result.stdout).entries.map((entry) => entry.file);
}

function toListedChange({ ok, stdout }: GitResult): ListedChange | undefined {
  const complete = stdout.length <= MAX_PATCH_BYTES;
  if (complete && !ok) return undefined;
  const { entries, patch } = parseRawDiff(stdout.subarray(0, MAX_PATCH_BYTES));
  if (!complete && !patch) throw new Failure("cannot-start", "The change has too many files to read. Split it up.");
  return readPatch(entries, patch ?? Buffer.alloc(0), complete);
}

function runDiff(comparison: Comparison, args: readonly string[], env?: Record<string, string>): Promise<GitResult> {
  // The user's own attributes must stay for the work tree, where they decide what `git add` would store.
  const keepsAttributes = comparison.source.kind === "all";
  const settings = keepsAttributes ? SETTINGS : [...SETTINGS, "core.attributesFile=/dev/null"];
  const options = ["--no-literal-pathspecs", ...settings.flatMap((setting) => ["-c", setting])];
  return runGit(comparison.directory, [...options, ...commandOf(comparison), ...LIST, ...args], {
    maxBytes: MAX_PATCH_BYTES,
    env: keepsAttributes ? env : { ...env, GIT_ATTR_NOSYSTEM: "1" },
  });
}

function commandOf({ source, base }: Comparison): string[] {
  if (source.kind === "commits") return ["diff-tree", "-r", base, source.to];
  return source.kind === "all" ? ["diff-index", base] : ["diff-index", "--cached", "--ita-invisible-in-index", base];
}
