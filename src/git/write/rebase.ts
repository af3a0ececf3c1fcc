import { outputOf, readGit, runGit, runGitOnIndex } from "../run.ts";

export interface RebaseOptions {
  /** The commit that stays as it is. Without one, the rebase starts at the first commit. */
  base: string | undefined;
  keepsMerges: boolean;
  autostash: boolean;
  autosquash: boolean | undefined;
}

export function rebaseArguments({ base, keepsMerges, autostash, autosquash }: RebaseOptions): string[] {
  const switches = {
    "--rebase-merges": keepsMerges,
    "--autostash": autostash,
    "--autosquash": autosquash,
    "--no-autosquash": autosquash === false,
  };
  const chosen = Object.entries(switches).flatMap(([name, isOn]) => (isOn ? [name] : []));
  return ["rebase", "--interactive", ...chosen, base ?? "--root"];
}

/** Without `opensEditor`, git's list and messages stand, unless a variable names a script to edit them. */
export function runRebase(directory: string, options: RebaseOptions, opensEditor: boolean): Promise<boolean> {
  // Only the current branch has a backup, so no other may move; and only the options say what becomes of merges.
  const settings = ["rebase.updateRefs=false", "rebase.rebaseMerges=false"];
  if (!opensEditor) settings.push("sequence.editor=true", "core.editor=true");
  return runGitOnIndex(directory, [...settings.flatMap((setting) => ["-c", setting]), ...rebaseArguments(options)]);
}

export async function stashesByDefault(directory: string): Promise<boolean> {
  return outputOf(await runGit(directory, ["config", "--type=bool", "rebase.autoStash"])) === "true";
}

/** Tracked files with changes, staged or not. */
export async function uncommittedPaths(directory: string): Promise<string[]> {
  const args = ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=no", "--ignore-submodules"];
  const entries = (await readGit(directory, ["-c", "core.fsmonitor=", ...args])).split("\0").slice(0, -1);
  return entries.map((entry) => entry.slice(3));
}
