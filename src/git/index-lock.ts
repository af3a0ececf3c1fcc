import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { lockedFailure } from "./failures.ts";
import { readGit, runGitAttached } from "./run.ts";

/** Like `runGitAttached`, for a command that needs the index: git's own words for a lock on it fill seven lines. */
export async function runGitOnIndex(directory: string, args: readonly string[]): Promise<boolean> {
  const lock = resolve(directory, `${await readGit(directory, ["rev-parse", "--git-path", "index"])}.lock`);
  if (existsSync(lock)) throw lockedFailure(lock);
  return runGitAttached(directory, args);
}
