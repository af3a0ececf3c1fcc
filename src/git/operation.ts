import { existsSync } from "node:fs";
import { Failure } from "../failure.ts";
import { readIfPresent } from "../storage/files.ts";
import { decodeBytes } from "../text/decode.ts";
import { printableLine } from "../text/printable.ts";
import { readCommentSetting, stripGitsOwnComments } from "./comments.ts";
import type { Repository } from "./repository.ts";
import { readGit, runGit } from "./run.ts";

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

/** Throws if the index holds conflicts. */
export async function refuseUnmerged(directory: string): Promise<void> {
  const args = ["--no-literal-pathspecs", "-c", "core.fsmonitor=", "ls-files", "--unmerged", "--full-name", "-z", ":/"];
  const entries = (await readGit(directory, args)).split("\0").slice(0, -1);
  const paths = new Set(entries.map((entry) => entry.slice(entry.indexOf("\t") + 1)));
  if (paths.size > 0) throw unmergedFailure([...paths]);
}

export function unmergedFailure([first = "", ...others]: readonly string[]): Failure {
  const where = printableLine(first) + (others.length > 0 ? ` and ${others.length} more` : "");
  return new Failure("refused", `Unresolved conflicts in ${where}. Resolve them, then stage them with \`git add\`.`);
}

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
