import { Failure } from "../failure.ts";
import { type CommitOptions, commit } from "../git/commit.ts";
import type { Repository } from "../git/repository.ts";
import { clearDraft, draftPath, saveDraft } from "./drafts.ts";

/** `retry` is the command that commits the draft. */
export function keptFailure(repository: Repository, what: string, retry: string): Failure {
  const advice = `It is offered next time, and ${retry} commits it as it is.`;
  return new Failure("refused", `${what}. The message is kept in ${draftPath(repository)}.\n${advice}`);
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
  if (!(await commit(directory, message, options))) {
    throw keptFailure(repository, "git did not commit", retry);
  }
  clearDraft(repository);
}
