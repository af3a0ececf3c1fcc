import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import type { ChangeSource } from "./change.ts";
import { MAX_FILE_BYTES, MAX_PATCH_BYTES, MAX_RENAME_CANDIDATES } from "./limits.ts";
import { type ListedChange, readPatch } from "./patch.ts";
import { parseRawDiff } from "./raw-diff.ts";
import { openRepository } from "./repository.ts";
import { type GitResult, gitFailure, readGit, runGit } from "./run.ts";

// Plumbing ignores most of the user's diff settings. These, and the flags below, pin the rest.
const SETTINGS = [`core.bigFileThreshold=${MAX_FILE_BYTES}`, "core.quotePath=true", "core.fsmonitor="];
const PATCH = ["--patch", "--unified=0", "--diff-algorithm=myers", "--indent-heuristic"];
const WITH_PATCH = [...PATCH, "--find-renames", `-l${MAX_RENAME_CANDIDATES}`];
const WITHOUT_CONTENT = ["--find-renames=100%"];

/** Asks git which files changed, and how. It takes one process, except before a first commit or with blobs missing. */
export async function listChange(directory: string, source: ChangeSource): Promise<ListedChange> {
  if (source.kind !== "commits") return listAgainstHead(directory, source);
  const option = [source.from, source.to].find((revision) => revision?.startsWith("-"));
  if (option) throw new Failure("cannot-start", `${printableLine(option)} is not a commit.`);
  const base = source.from ?? (await emptyTree(directory));
  return (await listWithPatch(directory, source, base)) ?? listWithoutContent(directory, source, base);
}

async function listAgainstHead(directory: string, source: ChangeSource): Promise<ListedChange> {
  const listed = await listWithPatch(directory, source, "HEAD");
  if (listed) return listed;
  const { head } = await openRepository(directory);
  if (head) return listWithoutContent(directory, source, head);
  const base = await emptyTree(directory);
  return (await listWithPatch(directory, source, base)) ?? listWithoutContent(directory, source, base);
}

/** Its id depends on the repository's hash function. */
function emptyTree(directory: string): Promise<string> {
  return readGit(directory, ["hash-object", "-t", "tree", "--stdin"]);
}

async function listWithPatch(directory: string, source: ChangeSource, base: string): Promise<ListedChange | undefined> {
  const result = await runDiff(directory, source, base, WITH_PATCH);
  const complete = result.stdout.length <= MAX_PATCH_BYTES;
  if (complete && !result.ok) return undefined;
  const { entries, patch } = parseRawDiff(result.stdout.subarray(0, MAX_PATCH_BYTES));
  if (!complete && !patch) throw new Failure("cannot-start", "The change has too many files to read. Split it up.");
  return readPatch(entries, patch ?? Buffer.alloc(0), complete);
}

/** One missing blob stops git's whole patch, but a list needs none. */
async function listWithoutContent(directory: string, source: ChangeSource, base: string): Promise<ListedChange> {
  const result = await runDiff(directory, source, base, WITHOUT_CONTENT);
  if (!result.ok) throw gitFailure(directory, result);
  const files = parseRawDiff(result.stdout).entries.map((entry) => entry.file);
  return { files, uncompared: files.filter((file) => file.content !== "submodule" && file.oldId !== file.newId) };
}

function runDiff(directory: string, source: ChangeSource, base: string, flags: readonly string[]): Promise<GitResult> {
  // The user's own attributes must stay for the work tree, where they decide what `git add` would store.
  const settings = source.kind === "all" ? SETTINGS : [...SETTINGS, "core.attributesFile=/dev/null"];
  const args = [...settings.flatMap((setting) => ["-c", setting]), ...comparison(source, base)];
  return runGit(directory, [...args, "--raw", "-z", "--ignore-submodules=dirty", ...flags, "--"], {
    maxBytes: MAX_PATCH_BYTES,
    env: source.kind === "all" ? {} : { GIT_ATTR_NOSYSTEM: "1" },
  });
}

function comparison(source: ChangeSource, base: string): string[] {
  if (source.kind === "commits") return ["diff-tree", "-r", base, source.to];
  return source.kind === "all" ? ["diff-index", base] : ["diff-index", "--cached", "--ita-invisible-in-index", base];
}
