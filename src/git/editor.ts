import { Failure } from "../failure.ts";
import { runGit } from "./run.ts";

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
