import { analyseProject, chooseFilesToRead } from "../../../src/analysis/project/analyse.ts";
import { classify } from "../../../src/analysis/roles.ts";
import { openChange } from "../../../src/git/diff/open.ts";
import { type Files, Repo } from "../../support/repo.ts";

export async function projectFacts(before: Files, after: Files) {
  const change = openChange(new Repo(before).stage(after).root, { kind: "staged" });
  try {
    const files = (await change.files).map(classify);
    return await analyseProject(files, await change.readTexts(chooseFilesToRead(files)));
  } finally {
    change.close();
  }
}

/** The facts of one file, written once with `«before|after»` where it changes. */
export function factsOfEdit(path: string, marked: string) {
  const side = (group: string) => ({ [path]: `${marked.replace(/«([^|]*)\|([^»]*)»/g, group)}\n` });
  return projectFacts(side("$1"), side("$2"));
}

export function line(...parts: unknown[]) {
  return parts.filter(Boolean).join(" ");
}
