/** The kinds of change that gitmit tells apart. A convention may spell them its own way. */
export const COMMIT_TYPES = [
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
  "revert",
  "security",
] as const;

export type CommitType = (typeof COMMIT_TYPES)[number];

export function isCommitType(name: string): name is CommitType {
  return (COMMIT_TYPES as readonly string[]).includes(name);
}
