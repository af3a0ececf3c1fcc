import { existsSync } from "node:fs";
import { readIfPresent } from "../storage/read-if-present.ts";
import { decodeBytes } from "../text/decode.ts";
import { readCommentSetting, stripGitsOwnComments } from "./comments.ts";
import type { Repository } from "./repository.ts";
import { runGit } from "./run.ts";
import { refuseUnmerged } from "./unmerged.ts";

export interface PreparedMessage {
  /** A rebase that stopped at a conflict counts as a cherry-pick. */
  operation: "merge" | "revert" | "cherry-pick" | "squash";
  message: string;
}

/** The message that `git commit` would offer for the operation under way. Throws while conflicts remain. */
export async function preparedMessage(repository: Repository): Promise<PreparedMessage | undefined> {
  const squash = readIfPresent(`${repository.gitDir}/SQUASH_MSG`);
  const merge = readIfPresent(`${repository.gitDir}/MERGE_MSG`);
  if (!squash && !merge) return undefined;
  const [operation, setting] = await Promise.all([
    squash ? ("squash" as const) : operationUnderWay(repository),
    readCommentSetting(repository.root),
    refuseUnmerged(repository.root),
  ]);
  const text = decodeBytes(Buffer.concat([squash, merge].filter((part) => part !== undefined)));
  const message = stripGitsOwnComments(text, setting).trim();
  return message ? { operation, message } : undefined;
}

async function operationUnderWay({ root, gitDir }: Repository): Promise<PreparedMessage["operation"]> {
  if (existsSync(`${gitDir}/MERGE_HEAD`)) return "merge";
  // With reftable storage this is no file. A cherry-pick under `--no-commit` leaves no such mark at all.
  return (await runGit(root, ["rev-parse", "--verify", "--quiet", "REVERT_HEAD"])).ok ? "revert" : "cherry-pick";
}
