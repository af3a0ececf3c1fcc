import type { FileTexts, Hunk } from "../../git/change.ts";
import { differingRuns } from "./differences.ts";

interface Notebook {
  cells?: { cell_type?: string; source?: string | string[] }[];
}

function codeOf(text: string): string[] | undefined {
  try {
    const cells = (JSON.parse(text) as Notebook).cells?.filter((cell) => cell.cell_type === "code");
    return cells?.flatMap(({ source = [] }) => [source].flat().join("").split("\n"));
  } catch {
    return undefined;
  }
}

/** The code cells of a Jupyter notebook as one program, and how it changed. Outputs and prose are left out. */
export function readNotebook({ before, after }: FileTexts): { text: string; hunks: Hunk[] } | undefined {
  const [old, now] = [codeOf(before), codeOf(after)];
  if (!old || !now) return undefined;
  const hunks = differingRuns(old, now, (a, b) => Number(a === b)).map(
    (run): Hunk => ({
      oldStart: run.oldAt + 1,
      newStart: run.at + 1,
      removed: run.before,
      added: run.after,
      heading: "",
    }),
  );
  return { text: now.join("\n"), hunks };
}
