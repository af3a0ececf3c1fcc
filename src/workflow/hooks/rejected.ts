import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Repository } from "../../git/repository.ts";
import { writeAtomically } from "../../storage/atomic-write.ts";
import { readMessage, saveMessage } from "../../storage/messages.ts";
import { readIfPresent } from "../../storage/read-if-present.ts";
import { removeIfPossible } from "../../storage/scratch.ts";
import { draftPath, readDraft } from "../drafts.ts";

/** Beside the draft of `gitmit commit`, so that neither replaces the other. */
export function rejectedPath(repository: Repository): string {
  return join(dirname(draftPath(repository)), "rejected");
}

function headPath(repository: Repository): string {
  return `${rejectedPath(repository)}.head`;
}

/** False if the disk refuses. */
export function keepRejected(repository: Repository, message: string): boolean {
  if (!saveMessage(rejectedPath(repository), message)) return false;
  writeAtomically(headPath(repository), repository.head ?? "");
  return true;
}

/** A commit under `--no-verify` clears nothing, so a message counts only while HEAD stays where it was. */
export function readRejected(repository: Repository): string | undefined {
  if (readIfPresent(headPath(repository))?.toString() !== (repository.head ?? "")) return undefined;
  return readMessage(rejectedPath(repository));
}

/** The message to offer again: gitmit's own draft or the one that the hook rejected, whichever is newer. */
export function readKeptMessage(repository: Repository): string | undefined {
  const [draft, rejected] = [readDraft(repository), readRejected(repository)];
  if (draft === undefined || rejected === undefined) return draft ?? rejected;
  // The hook has seen the draft itself, with what git added to it.
  if (rejected.startsWith(draft)) return draft;
  return statSync(rejectedPath(repository)).mtimeMs > statSync(draftPath(repository)).mtimeMs ? rejected : draft;
}

export function clearRejected(repository: Repository): void {
  for (const path of [rejectedPath(repository), headPath(repository)]) removeIfPossible(path);
}

/** Whether gitmit itself is committing this message, and so will say where it is kept. */
export function isOwnCommit(repository: Repository, message: string): boolean {
  const draft = readDraft(repository);
  if (draft === undefined || !message.startsWith(draft)) return false;
  return readdirSync(repository.gitDir).some((name) => name.startsWith("GITMIT_MSG_"));
}
