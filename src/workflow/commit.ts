import { Failure } from "../failure.ts";
import { commit } from "../git/commit.ts";
import type { Repository } from "../git/repository.ts";
import { clearDraft, draftPath, saveDraft } from "./drafts.ts";

/** Commits through git. The message is on disk first, so neither a hook nor a crash can lose it. */
export async function commitKeepingDraft(
  repository: Repository,
  directory: string,
  message: string,
  options: Parameters<typeof commit>[2],
): Promise<void> {
  saveDraft(repository, message);
  if (!(await commit(directory, message, options))) {
    throw new Failure(
      "refused",
      `git did not commit. The message is kept in ${draftPath(repository)}.\nRun gitmit again, or gitmit --draft --auto to commit it as it is.`,
    );
  }
  clearDraft(repository);
}
