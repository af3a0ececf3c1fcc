import { Failure } from "../failure.ts";
import { type CommitOptions, commit } from "../git/commit.ts";
import type { Repository } from "../git/repository.ts";
import { clearDraft, draftPath, ifDraftKept, saveDraft } from "./drafts.ts";

/** `retry` is the command that commits the draft. */
export function keptFailure(repository: Repository, what: string, retry: string): Failure {
  const advice = `It is offered next time, and ${retry} commits it as it is.`;
  const kept = ifDraftKept(repository, ` The message is kept in ${draftPath(repository)}.\n${advice}`);
  return new Failure("refused", `${what}.${kept}`);
}

/** If a step fails once the draft is saved, its failure says where that is. */
export function namingDraft<T>(repository: Repository, step: Promise<T>): Promise<T> {
  return step.catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    const kept = ifDraftKept(repository, `\nThe message is kept in ${draftPath(repository)}.`);
    throw new Failure(error.kind, error.message + kept, { cause: error.cause });
  });
}

/** Commits through git. The message is on disk first, so neither a hook nor a crash can lose it. */
export async function commitKeepingDraft(
  repository: Repository,
  directory: string,
  message: string,
  options: CommitOptions,
  retry = "gitmit --draft --auto",
): Promise<void> {
  saveDraft(repository, message);
  const isCommitted = await namingDraft(repository, commit(directory, message, options));
  if (!isCommitted) throw keptFailure(repository, "git did not commit", retry);
  clearDraft(repository, message);
}
