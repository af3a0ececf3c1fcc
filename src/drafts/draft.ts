import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Repository } from "../git/repository.ts";
import { readIfPresent, removeIfPossible, writeAtomically } from "../storage/files.ts";
import { forgetMessageAt, readMessage, replaceMessage, saveMessage, unsavedMessages } from "../storage/messages.ts";
import { shellWord } from "../text/quoting.ts";

/** A plain message file, one for each work tree, so `git commit -F` can read it too. */
export function draftPath(repository: Repository): string {
  return join(repository.gitDir, "gitmit", "draft");
}

export function readDraft(repository: Repository): string | undefined {
  return readMessage(draftPath(repository));
}

/** Never fails, so that it never stands in the way of a commit. */
export function saveDraft(repository: Repository, message: string): void {
  saveMessage(draftPath(repository), message);
}

/** For a step that cannot go on without the file. */
export function requireDraft(repository: Repository, message: string): void {
  replaceMessage(draftPath(repository), message);
}

/** False if the disk refused the draft, so that no message may say where it is kept. */
export function isDraftKept(repository: Repository): boolean {
  return !unsavedMessages.has(draftPath(repository));
}

export function clearDraft(repository: Repository, message: string): void {
  forgetMessageAt(draftPath(repository), message);
}

/** Beside the draft of `gitmit commit`, so that neither replaces the other. */
function rejectedPath(repository: Repository): string {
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

/** The path is absolute, as a hook is not run where the user typed the command. */
export function retryRejectedCommand(repository: Repository): string {
  return `git commit -e -F ${shellWord(rejectedPath(repository))}`;
}
