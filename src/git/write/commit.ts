import { writeFileSync } from "node:fs";
import { Failure } from "../../failure.ts";
import { removeIfPossible, sweep, writing } from "../../storage/files.ts";
import { readGit, runGit, runGitAttached, runGitOnIndex } from "../run.ts";

const MESSAGE_PREFIX = "GITMIT_MSG_";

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
  const gitDir = await readGit(directory, ["rev-parse", "--absolute-git-dir"]);
  sweep(gitDir, MESSAGE_PREFIX);
  const file = `${gitDir}/${MESSAGE_PREFIX}${process.pid}`;
  // An editor adds git's comments to the message, and they must not be stored.
  const edited = extraArguments.includes("--edit") || extraArguments.includes("-e");
  const args = [`--file=${file}`, `--cleanup=${edited ? "scissors" : "verbatim"}`, ...(all ? ["--all"] : [])];
  try {
    writeMessage(file, message);
    const command = duet ? "duet-commit" : "commit";
    return await runGitOnIndex(directory, ["-c", "i18n.commitEncoding=UTF-8", command, ...args, ...extraArguments]);
  } finally {
    removeIfPossible(file);
  }
}

function writeMessage(file: string, message: string): void {
  if (message.trim() === "") throw new Failure("refused", "The commit message is empty.");
  writing(file, () => writeFileSync(file, message.endsWith("\n") ? message : `${message}\n`));
}

/** Opens a file in the editor that git itself would use, and waits. False when the editor reports failure. */
export async function runEditor(directory: string, path: string): Promise<boolean> {
  const { stdout, code } = await runGit(directory, ["var", "GIT_EDITOR"]);
  if (code !== 0) throw new Failure("refused", "No editor is set. Set one with git config core.editor, or in EDITOR.");
  // The setting is a shell command that may hold arguments; the path goes beside it, never into it.
  const editor = Bun.spawn(["sh", "-c", `${stdout.toString().trim()} "$@"`, "editor", path], {
    cwd: directory,
    stdio: ["inherit", 2, "inherit"],
  });
  return (await editor.exited) === 0;
}

/** Pushes as a plain `git push` would. False if git refused, having said why. */
export function push(directory: string): Promise<boolean> {
  return runGitAttached(directory, ["push"]);
}
