import type { Workflow } from "../presets.ts";

/** Each with the branch types that can stand for it, the usual one first. */
const TYPES_BY_LABEL: readonly [labels: string[], types: string[]][] = [
  [["bug"], ["fix", "bugfix"]],
  [
    ["enhancement", "feature"],
    ["feat", "feature"],
  ],
  [["documentation", "docs"], ["docs"]],
  [["refactor", "tech-debt"], ["refactor"]],
  [["test", "testing"], ["test"]],
  [["chore", "maintenance"], ["chore"]],
];

/** The listed branch type for an issue with these labels: by the issue types first, then by the usual names. */
export function typeForLabels(labels: readonly string[], { branch, issueTypes }: Workflow): string | undefined {
  const given = new Set(labels.map((label) => label.toLowerCase()));
  const hasAny = (names: readonly string[] = []): boolean => names.some((name) => given.has(name.toLowerCase()));
  const candidates = [
    ...issueTypes.flatMap(({ labels, branchType }) => (hasAny(labels) && branchType) || []),
    ...TYPES_BY_LABEL.flatMap(([names, types]) => (hasAny(names) ? types : [])),
  ];
  return candidates.find((type) => branch.types.length === 0 || branch.types.some(({ value }) => value === type));
}
