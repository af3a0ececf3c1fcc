import { readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Repository } from "../../git/repository.ts";
import { writeAtomically } from "../../storage/atomic-write.ts";
import { readIfPresent } from "../../storage/read-if-present.ts";
import { draftPath, readDraft } from "../drafts.ts";

/** Beside the draft of `gitmit commit`, so that neither replaces the other. */
export function rejectedPath(repository: Repository): string {
  return join(dirname(draftPath(repository)), "rejected");
}

function headPath(repository: Repository): string {
  return `${rejectedPath(repository)}.head`;
}

export function keepRejected(repository: Repository, message: string): void {
  writeAtomically(rejectedPath(repository), `${message}\n`);
  writeAtomically(headPath(repository), repository.head ?? "");
}

/** A commit under `--no-verify` clears nothing, so a message counts only while HEAD stays where it was. */
export function readRejected(repository: Repository): string | undefined {
  if (readIfPresent(headPath(repository))?.toString() !== (repository.head ?? "")) return undefined;
  return readIfPresent(rejectedPath(repository))?.toString().trim() || undefined;
}

export function clearRejected(repository: Repository): void {
  for (const path of [rejectedPath(repository), headPath(repository)]) rmSync(path, { force: true });
}

/** Whether gitmit itself is committing this message, and so will say where it is kept. */
export function isOwnCommit(repository: Repository, message: string): boolean {
  const draft = readDraft(repository);
  if (draft === undefined || !message.startsWith(draft)) return false;
  return readdirSync(repository.gitDir).some((name) => name.startsWith("GITMIT_MSG_"));
}
