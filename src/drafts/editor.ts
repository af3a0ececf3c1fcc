import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import type { Repository } from "../git/repository.ts";
import { runEditor } from "../git/write/commit.ts";
import { writeAtomically } from "../storage/files.ts";
import { decodeText } from "../text/decode.ts";
import { draftPath, readDraft, requireDraft } from "./draft.ts";

/** Lets the user edit a message. The file in the editor is the draft, so what is saved there is never lost. */
export async function editMessage(repository: Repository, message: string): Promise<string | undefined> {
  requireDraft(repository, message);
  if (!(await runEditor(repository.root, draftPath(repository)))) {
    throw new Failure("refused", `The editor failed. The message is kept in ${draftPath(repository)}.`);
  }
  return readDraft(repository);
}

/** The same for any text, leaving the draft alone. If the editor fails, the text stays as it was. */
export async function editText(repository: Repository, text: string): Promise<string> {
  const path = join(repository.gitDir, "gitmit", `edit-${process.pid}.txt`);
  writeAtomically(path, `${text}\n`);
  try {
    return (await runEditor(repository.root, path)) ? (decodeText(readFileSync(path)) ?? text).trim() : text;
  } finally {
    rmSync(path, { force: true });
  }
}
