import { summaryOf } from "./changes.ts";
import { type Files, Repo } from "./repo.ts";

const EDIT = /«([^«»→]*)→([^«»]*)»/g;

/** A repository with an edit staged. `«old→new»` marks it in a file's text; a text without marks is a new file. */
export function withEdits(files: Record<string, string>) {
  const before: Files = { "README.md": "# Shop\n" };
  const after: Files = {};
  for (const [path, text] of Object.entries(files)) {
    if (text.includes("«")) before[path] = text.replace(EDIT, "$1");
    after[path] = text.replace(EDIT, "$2");
  }
  return new Repo(before).stage(after);
}

/** The proposed header without its scope, which comes from the folder. */
export function headerFor(files: Record<string, string>, ...flags: string[]) {
  return summaryOf(withEdits(files), ...flags).replace(/^(\w+)\([^)]*\)/, "$1");
}
