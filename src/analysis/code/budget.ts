import { canParse } from "../../syntax/languages.ts";
import type { ClassifiedFile, Role } from "../facts.ts";

/** How much of a change is parsed. It is counted in sizes, not time, so that a change always gives the same facts. */
export const PARSE_BUDGET = {
  files: 12,
  changedLines: 1200,
  /** Of source text, old and new versions together. */
  characters: 360_000,
  /** A longer changed line was written by a tool. */
  lineLength: 2000,
} as const;

/** The roles whose code tells what a change is about, most important first. */
const CODE_ROLES: readonly Role[] = ["source", "test", "benchmark", "example", "build", "config", "stylesheet"];

export function changedLinesOf(file: ClassifiedFile): number {
  return file.addedLines + file.removedLines;
}

export function hasChangedCode(file: ClassifiedFile): boolean {
  return file.content === "text" && changedLinesOf(file) > 0 && CODE_ROLES.includes(file.role);
}

export function chooseFilesToParse(files: ClassifiedFile[]): ClassifiedFile[] {
  return withinBudget(files.filter((file) => hasChangedCode(file) && canParse(file.path)));
}

/** The most important of these files that fit the budget: by role, then by the size of the change. */
export function withinBudget(files: readonly ClassifiedFile[]): ClassifiedFile[] {
  const rank = (file: ClassifiedFile): number => CODE_ROLES.indexOf(file.role);
  const chosen: ClassifiedFile[] = [];
  let linesLeft: number = PARSE_BUDGET.changedLines;
  for (const file of files.toSorted((a, b) => rank(a) - rank(b) || changedLinesOf(b) - changedLinesOf(a))) {
    if (file.abridged || changedLinesOf(file) > linesLeft || hasLongLine(file)) continue;
    linesLeft -= changedLinesOf(file);
    if (chosen.push(file) === PARSE_BUDGET.files) break;
  }
  return chosen;
}

function hasLongLine({ hunks }: ClassifiedFile): boolean {
  const isLong = (line: string): boolean => line.length > PARSE_BUDGET.lineLength;
  return hunks.some(({ added, removed }) => added.some(isLong) || removed.some(isLong));
}
