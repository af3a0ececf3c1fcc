import { runGitOnIndex } from "./index-lock.ts";
import { readGit } from "./run.ts";

/** Moves the current branch, if it is still at `from`. Without `to`, the branch has no commit again. */
export async function moveHead(directory: string, from: string, to: string | undefined, reason: string): Promise<void> {
  await readGit(directory, ["update-ref", "-m", reason, ...(to ? ["HEAD", to] : ["-d", "HEAD"]), from]);
}

/** Makes the index and the tracked files those of a tree, whatever they hold. False if git refused, having said why. */
export function resetFiles(directory: string, tree: string): Promise<boolean> {
  return runGitOnIndex(directory, ["read-tree", "--reset", "-u", "--no-recurse-submodules", tree]);
}
