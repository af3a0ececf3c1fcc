import { FITTED_TYPES } from "../../../src/propose/type/classes.ts";
import type { Lesson } from "./train.ts";

const PRIOR_COMMITS = 20;

function sharesOf(lessons: readonly Lesson[], prior: readonly number[]): number[] {
  return prior.map((share, column) => {
    const count = lessons.filter(({ label }) => label === column).length;
    return (count + share * PRIOR_COMMITS) / (lessons.length + PRIOR_COMMITS);
  });
}

/**
 * Notes how much more than the others each repository uses each type for a role of file. Without this, the words of
 * a project that calls its CI work `chore` would be learnt as signs of a chore.
 */
export function withLeanings(lessons: readonly Lesson[]): Lesson[] {
  const even = FITTED_TYPES.map(() => 1 / FITTED_TYPES.length);
  return [...Map.groupBy(lessons, ({ mainRole }) => mainRole).values()].flatMap((ofRole) => {
    const usual = sharesOf(ofRole, even);
    return [...Map.groupBy(ofRole, ({ repository }) => repository).values()].flatMap((own) => {
      const leanings = sharesOf(own, usual).map((share, column) => Math.log(share / (usual[column] as number)));
      return own.map((lesson) => ({ ...lesson, leanings }));
    });
  });
}
