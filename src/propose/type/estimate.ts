import type { Role } from "../../analysis/facts.ts";
import type { CommitType } from "../../convention/types.ts";
import type { Overview } from "../overview.ts";

export interface TypeEstimate {
  type: string;
  probability: number;
  reasons: string[];
}

interface Signal {
  reason: string;
  holds(overview: Overview): boolean;
  votes: Partial<Record<CommitType, number>>;
}

const only =
  (...roles: Role[]): Signal["holds"] =>
  ({ files }) =>
    files.every(({ role }) => roles.includes(role));
const symbol =
  (...changes: string[]): Signal["holds"] =>
  ({ facts, byPath }) =>
    facts.symbols.some(({ change, path }) => changes.includes(change) && byPath.get(path)?.role === "source");
const edit =
  (...kinds: string[]): Signal["holds"] =>
  ({ facts }) =>
    facts.edits.some(({ kind }) => kinds.includes(kind));

const SIGNALS: readonly Signal[] = [
  {
    reason: "source code changed",
    holds: ({ byRole }) => byRole.has("source"),
    votes: { fix: 2.5, feat: 1.8, refactor: 1.8, perf: 0.3 },
  },
  { reason: "only documentation changed", holds: only("doc", "example", "asset", "note"), votes: { docs: 4 } },
  { reason: "only tests changed", holds: only("test", "fixture", "benchmark"), votes: { test: 4 } },
  { reason: "only CI files changed", holds: only("ci"), votes: { ci: 4 } },
  { reason: "only build files changed", holds: only("manifest", "lock", "build"), votes: { build: 2, chore: 1.5 } },
  { reason: "the version changed", holds: ({ facts }) => facts.versions.length > 0, votes: { chore: 3 } },
  {
    reason: "only the layout of lines changed",
    holds: ({ files }) => files.every(({ nature }) => nature === "format"),
    votes: { style: 6 },
  },
  {
    reason: "only comments changed",
    holds: ({ files }) => files.every(({ nature }) => nature === "comments"),
    votes: { docs: 5 },
  },
  { reason: "declarations were added", holds: symbol("added"), votes: { feat: 1.5 } },
  {
    reason: "declarations were renamed, moved or removed",
    holds: symbol("renamed", "moved", "removed"),
    votes: { refactor: 2 },
  },
  { reason: "a check was added", holds: edit("guard-added", "null-check-added", "error-handled"), votes: { fix: 0.7 } },
  { reason: "it touches security code", holds: ({ traits }) => traits.has("security"), votes: { security: 1 } },
];

/** The commit types, likeliest first. */
export function estimateTypes(overview: Overview): TypeEstimate[] {
  const scores = new Map<string, { score: number; reasons: string[] }>([["chore", { score: 1.2, reasons: [] }]]);
  for (const { reason, votes } of SIGNALS.filter((signal) => signal.holds(overview))) {
    for (const [type, vote] of Object.entries(votes)) {
      const { score, reasons } = scores.get(type) ?? { score: 0, reasons: [] };
      scores.set(type, { score: score + vote, reasons: [...reasons, reason] });
    }
  }
  const total = [...scores.values()].reduce((sum, { score }) => sum + Math.exp(score), 1);
  return [...scores]
    .map(([type, { score, reasons }]) => ({ type, probability: Math.exp(score) / total, reasons }))
    .sort((a, b) => b.probability - a.probability);
}
