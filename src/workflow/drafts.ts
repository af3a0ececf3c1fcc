import { readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Repository } from "../git/repository.ts";
import { writeAtomically } from "../storage/atomic-write.ts";

/** A plain message file, one for each work tree, so `git commit -F` can read it too. */
export function draftPath(repository: Repository): string {
  return join(repository.gitDir, "gitmit", "draft");
}

export function readDraft(repository: Repository): string | undefined {
  const path = draftPath(repository);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  return readFileSync(path, "utf8").trim() || undefined;
}

/** A different draft that is already there moves to `draft.previous`. */
export function saveDraft(repository: Repository, message: string): void {
  const path = draftPath(repository);
  const earlier = readDraft(repository);
  if (earlier !== undefined && earlier !== message.trim()) renameSync(path, `${path}.previous`);
  writeAtomically(path, `${message}\n`);
}

export function clearDraft(repository: Repository): void {
  rmSync(draftPath(repository), { force: true });
}
