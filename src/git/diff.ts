import { Failure } from "../failure.ts";
import type { ChangeSource, FileChange } from "./change.ts";
import { gitFailure } from "./failures.ts";
import { MAX_ALLOCATION_BYTES, MAX_FILE_BYTES, MAX_PATCH_BYTES, MAX_RENAME_CANDIDATES } from "./limits.ts";
import { type ListedChange, readPatch } from "./patch.ts";
import { parseRawDiff } from "./raw-diff.ts";
import { type GitResult, runGit } from "./run.ts";

export interface Comparison {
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
export async function diffExcept(comparison: Comparison, paths: readonly string[]): Promise<ListedChange | undefined> {
  const excluded = paths.map((path) => `:(top,literal,exclude)${path}`);
  return toListedChange(await runDiff(comparison, [...PATCH, ...RENAMES, "--", ":/", ...excluded]));
}

/** The files alone, for which git reads no blob. */
export async function listFiles(comparison: Comparison): Promise<FileChange[]> {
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
