import { appendFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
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
  const old = readIfPresent(path)?.toString() ?? "";
  mkdirSync(join(commonDir, "info"), { recursive: true });
  appendFileSync(path, `${old === "" || old.endsWith("\n") ? "" : "\n"}${name}\n`);
}
