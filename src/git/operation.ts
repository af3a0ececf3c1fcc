import { existsSync } from "node:fs";
import type { Repository } from "./repository.ts";
import { runGit } from "./run.ts";

export type Operation = "merge" | "rebase" | "am" | "cherry-pick" | "revert" | "bisect";

const MARKS: readonly [file: string, Operation][] = [
  ["rebase-apply/applying", "am"],
  ["rebase-apply", "rebase"],
  ["rebase-merge", "rebase"],
  ["MERGE_HEAD", "merge"],
  ["BISECT_LOG", "bisect"],
];

/** What git has begun in this work tree and not finished. A rebase can have a merge under way inside it. */
export async function operationsUnderWay({ root, gitDir }: Repository): Promise<Operation[]> {
  // With reftable storage these two are no files.
  const exists = async (ref: string): Promise<boolean> =>
    (await runGit(root, ["rev-parse", "--verify", "--quiet", ref])).ok;
  const [picks, reverts] = await Promise.all([exists("CHERRY_PICK_HEAD"), exists("REVERT_HEAD")]);
  const found = MARKS.filter(([file]) => existsSync(`${gitDir}/${file}`)).map(([, operation]) => operation);
  if (reverts) found.push("revert");
  else if (picks || existsSync(`${gitDir}/sequencer/todo`)) found.push("cherry-pick");
  return found;
}
