import { analyseCode } from "../analysis/code/analyse.ts";
import { chooseFilesToParse } from "../analysis/code/budget.ts";
import { chooseFilesToCompare, EDIT_BUDGET } from "../analysis/edits/find.ts";
import type { Facts } from "../analysis/facts.ts";
import { findNames } from "../analysis/names.ts";
import { detectPatterns } from "../analysis/patterns.ts";
import { analyseProject, chooseFilesToRead } from "../analysis/project/analyse.ts";
import { classify } from "../analysis/roles.ts";
import { findTerms } from "../analysis/terms.ts";
import { findPackages, WORKSPACE_FILES } from "../analysis/workspace.ts";
import type { ChangeSet } from "../git/change.ts";
import { openOutliner } from "../syntax/open.ts";

/** Reads as much of a change as its facts need, with git and the parser's loading side by side, then closes it. */
export async function readFacts(change: ChangeSet): Promise<Facts> {
  try {
    const [changed, rootFiles] = await Promise.all([change.files, change.readFiles(WORKSPACE_FILES)]);
    const files = changed.map(classify);
    const toParse = chooseFilesToParse(files);
    const toCompare = chooseFilesToCompare(files);
    const [texts, packages, outliner] = await Promise.all([
      change.readTexts([
        ...new Set([...toParse, ...toCompare.slice(0, EDIT_BUDGET.texts), ...chooseFilesToRead(files)]),
      ]),
      findPackages(files, rootFiles, (paths) => change.readFiles(paths)),
      toParse.length > 0 ? openOutliner(toParse.map((file) => file.path)) : undefined,
    ]);
    const found = {
      ...analyseCode(files, toParse, toCompare, texts, outliner),
      ...(await analyseProject(files, texts)),
    };
    return {
      ...found,
      ...findTerms(found, texts),
      names: findNames(found.files, texts),
      patterns: detectPatterns(found),
      packages,
      parser: outliner?.engine ?? "none",
      parserNote: outliner?.fallbackReason,
    };
  } finally {
    change.close();
  }
}
