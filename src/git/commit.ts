import { rmSync, writeFileSync } from "node:fs";
import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import { readGit, runGitAttached } from "./run.ts";

export interface CommitOptions {
  all?: boolean;
  /** Commits through git-duet, which sets the pair as author and committer. */
  duet?: boolean;
  /** Passed to `git commit` last, so they can override gitmit's own. */
  extraArguments?: string[];
}

/** Commits with git itself, so that hooks and signing run. False if git or a hook refused, having said why. */
export async function commit(directory: string, message: string, options: CommitOptions = {}): Promise<boolean> {
  const { all = false, duet = false, extraArguments = [] } = options;
  // The git directory must be writable for a commit anyway; the temporary folder need not be.
  const file = `${await readGit(directory, ["rev-parse", "--absolute-git-dir"])}/GITMIT_MSG_${process.pid}`;
  // An editor adds git's comments to the message, and they must not be stored.
  const edited = extraArguments.includes("--edit") || extraArguments.includes("-e");
  const args = [`--file=${file}`, `--cleanup=${edited ? "scissors" : "verbatim"}`, ...(all ? ["--all"] : [])];
  writeMessage(file, message);
  try {
    const command = duet ? "duet-commit" : "commit";
    return await runGitAttached(directory, ["-c", "i18n.commitEncoding=UTF-8", command, ...args, ...extraArguments]);
  } finally {
    rmSync(file, { force: true });
  }
}

function writeMessage(file: string, message: string): void {
  if (message.trim() === "") throw new Failure("refused", "The commit message is empty.");
  try {
    writeFileSync(file, message.endsWith("\n") ? message : `${message}\n`);
  } catch (error) {
    const reason = printableLine(error instanceof Error ? error.message : String(error));
    throw new Failure("refused", `Cannot write to the git directory: ${reason}`);
  }
}
