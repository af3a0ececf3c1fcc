import type { Overview } from "../overview.ts";

/** A kind of change that recurs, and that an earlier commit's subject gives away. */
export interface Routine {
  /** In the plural. */
  name: string;
  holds(overview: Overview): boolean;
  subject: RegExp;
  /** What projects call it when they give it a type of its own. */
  ownTypes?: readonly string[];
}

export function changesVersion({ facts, files }: Overview): boolean {
  return facts.versions.length > 0 && files.every((file) => file.role !== "source" || file.addedLines <= 2);
}

export function changesDependencies({ facts, files, mainFiles }: Overview): boolean {
  if (files.every(({ role }) => role === "lock")) return true;
  return facts.dependencies.some(({ change }) => change !== "added" || mainFiles[0]?.role === "manifest");
}

export const ROUTINES: readonly Routine[] = [
  {
    name: "releases",
    holds: changesVersion,
    ownTypes: ["release", "bump", "version"],
    subject: /releas|version|^v?\d+\.\d|prepare|publish/i,
  },
  {
    name: "formatting changes",
    holds: ({ mainFiles }) => mainFiles.every(({ nature }) => nature === "format"),
    subject: /format|fmt|lint|prettier|style|whitespace|indent/i,
  },
  {
    name: "typo fixes",
    holds: ({ facts }) => facts.edits.length > 0 && facts.edits.every(({ kind }) => kind === "typo"),
    subject: /typo|spell|grammar/i,
  },
  {
    name: "changes to comments",
    holds: ({ mainFiles }) => mainFiles.every(({ nature }) => nature === "comments"),
    subject: /comment|doc|typo/i,
  },
  {
    name: "dependency updates",
    holds: changesDependencies,
    ownTypes: ["deps", "dep", "dependencies", "upgrade", "bump"],
    subject: /bump|upgrad|\bdep(?:s|endenc)|lock|^update .* v?\d/i,
  },
  {
    name: "renames and moves",
    holds: ({ facts, mainFiles }) =>
      mainFiles[0]?.status === "renamed" ||
      facts.symbols.some(({ change }) => change === "renamed" || change === "moved"),
    subject: /^(?:rename|move|extract|split|simplif|clean|reorgani)/i,
  },
  {
    name: "commits that removed something",
    holds: ({ mainFiles }) => mainFiles.every((file) => file.removedLines > 3 * file.addedLines),
    subject: /^(?:remove|drop|delete|clean)/i,
  },
  {
    name: "commits that added something",
    holds: ({ mainFiles: [file] }) => file !== undefined && file.addedLines > 4 * file.removedLines + 4,
    subject: /^(?:add|support|implement|introduce|allow|new)/i,
  },
];

export function routineOf(overview: Overview): Routine | undefined {
  return ROUTINES.find((routine) => routine.holds(overview));
}
