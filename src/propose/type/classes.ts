import type { CommitType } from "../../convention/types.ts";

/** The types that weights are fitted for, in the order of their columns. */
export const FITTED_TYPES: readonly string[] = [
  "feat",
  "fix",
  "docs",
  "style",
  "refactor",
  "perf",
  "test",
  "build",
  "ci",
  "chore",
] satisfies CommitType[];
