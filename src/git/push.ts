import { runGitAttached } from "./run.ts";

/** Pushes as a plain `git push` would. False if git refused, having said why. */
export function push(directory: string): Promise<boolean> {
  return runGitAttached(directory, ["push"]);
}
