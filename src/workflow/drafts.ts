import { join } from "node:path";
import type { Repository } from "../git/repository.ts";
import { forgetMessageAt, readMessage, replaceMessage, saveMessage, unsavedMessages } from "../storage/messages.ts";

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

/** Words about the kept draft, or none if it could not be saved. */
export function ifDraftKept(repository: Repository, words: string): string {
  return unsavedMessages.has(draftPath(repository)) ? "" : words;
}

export function clearDraft(repository: Repository, message: string): void {
  forgetMessageAt(draftPath(repository), message);
}
