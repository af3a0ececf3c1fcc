import { Failure } from "../failure.ts";
import { runEditor } from "../git/editor.ts";
import type { Repository } from "../git/repository.ts";
import { draftPath, readDraft, saveDraft } from "./drafts.ts";

/** Lets the user edit a message. The file in the editor is the draft, so what is saved there is never lost. */
export async function editMessage(repository: Repository, message: string): Promise<string | undefined> {
  saveDraft(repository, message);
  if (!(await runEditor(repository.root, draftPath(repository)))) {
    throw new Failure("refused", `The editor failed. The message is kept in ${draftPath(repository)}.`);
  }
  return readDraft(repository);
}
