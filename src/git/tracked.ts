import { join } from "node:path";
import { writeAtomically } from "../storage/atomic-write.ts";
import { lockFile } from "../storage/lock.ts";
import { readIfPresent } from "../storage/read-if-present.ts";
import type { Repository } from "./repository.ts";
import { readGit, runGit } from "./run.ts";

export async function trackedPaths({ root }: Repository): Promise<string[]> {
  return (await readGit(root, ["ls-files", "-z"])).split("\0").filter(Boolean);
}

/** Has git ignore files of this name in this clone alone, unless it ignores the one at the root already. */
export async function ignoreLocally({ root, commonDir }: Repository, name: string): Promise<void> {
  if ((await runGit(root, ["check-ignore", "--quiet", "--no-index", "--", name])).ok) return;
  const path = join(commonDir, "info", "exclude");
  using _lock = lockFile(path);
  const old = readIfPresent(path) ?? Buffer.alloc(0);
  const gap = old.length === 0 || old.toString().endsWith("\n") ? "" : "\n";
  writeAtomically(path, Buffer.concat([old, Buffer.from(`${gap}${name}\n`)]));
}
