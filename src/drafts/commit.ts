import { Failure } from "../failure.ts";
import type { Repository } from "../git/repository.ts";
import { type CommitOptions, commit } from "../git/write/commit.ts";
import { clearDraft, draftPath, isDraftKept, saveDraft } from "./draft.ts";

/** `retry` is the command that commits the draft. */
export function keptFailure(repository: Repository, what: string, retry: string): Failure {
  if (!isDraftKept(repository)) return new Failure("refused", `${what}.`);
  const hints = [`It is offered next time, and ${retry} commits it as it is.`];
  return new Failure("refused", `${what}. The message is kept in ${draftPath(repository)}.`, { hints });
}

/** If a step fails once the draft is saved, its failure says where that is. */
export function namingDraft<T>(repository: Repository, step: Promise<T>): Promise<T> {
  return step.catch((error: unknown) => {
    if (!(error instanceof Failure && isDraftKept(repository))) throw error;
    throw error.withHints(`The message is kept in ${draftPath(repository)}.`);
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
