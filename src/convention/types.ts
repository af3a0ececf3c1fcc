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

const SPELLINGS: ReadonlyMap<string, CommitType> = new Map([
  ...COMMIT_TYPES.map((type): [string, CommitType] => [type, type]),
  ["feature", "feat"],
  ["features", "feat"],
  ["bug", "fix"],
  ["bugfix", "fix"],
  ["hotfix", "fix"],
  ["fixes", "fix"],
  ["doc", "docs"],
  ["documentation", "docs"],
  ["tests", "test"],
  ["refactoring", "refactor"],
  ["performance", "perf"],
  ["chores", "chore"],
]);

/** The type that a lower-case word spells: `bugfix` gives `fix`. */
export function typeOfWord(word: string): CommitType | undefined {
  return SPELLINGS.get(word);
}
