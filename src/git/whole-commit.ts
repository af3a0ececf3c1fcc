import { existsSync } from "node:fs";
import { callingGitArguments } from "./calling-git.ts";
import { readCommits } from "./commits.ts";
import type { Repository } from "./repository.ts";

/**
 * Whether the staged change is all that a message with this header describes. In a merge it is other people's work,
 * and under `--amend` only a part. Git does not tell a hook of `--amend`, so any sign of it counts.
 */
export async function stagesWholeCommit({ root, gitDir, head }: Repository, header: string): Promise<boolean> {
  if (existsSync(`${gitDir}/MERGE_HEAD`)) return false;
  if (head === undefined) return true;
  const args = callingGitArguments();
  // Git takes any unambiguous start of an option.
  if (args?.includes("commit")) return !args.some((arg) => arg.startsWith("--am") && "--amend".startsWith(arg));
  const [last] = await Array.fromAsync(readCommits(root, { revisions: [head] }));
  // An amended commit keeps its author's date, which git hands to the hook.
  const keepsDate = process.env.GIT_AUTHOR_DATE?.startsWith(`@${last?.authorTime} `);
  return !keepsDate && last?.message.split("\n", 1)[0] !== header;
}
