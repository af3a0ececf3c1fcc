import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import { readGit } from "./run.ts";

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
