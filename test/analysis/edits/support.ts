import { differingRuns } from "../../../src/analysis/edits/differences.ts";
import { findEdits } from "../../../src/analysis/edits/find.ts";
import { classify } from "../../../src/analysis/roles.ts";
import type { Sample } from "../../e2e/edits/sample.ts";

/** The edits of one file, without git. */
export function editsIn({ path, before, after }: Sample, hasTexts = true) {
  const hunks = differingRuns(before.split("\n"), after.split("\n"), (a, b) => Number(a === b)).map((run) => ({
    oldStart: run.oldAt + 1,
    newStart: run.at + 1,
    removed: run.before,
    added: run.after,
    heading: "",
  }));
  const count = (side: "added" | "removed") => hunks.flatMap((hunk) => hunk[side]).length;
  const sizes = { addedLines: count("added"), removedLines: count("removed") };
  const file = classify({ path, status: "modified", content: "text", hunks, ...sizes });
  return findEdits(file, hasTexts ? { before, after } : undefined).edits;
}
