import type { FileFact, Role } from "../../analysis/facts.ts";
import { sumOf } from "../../text/lists.ts";
import type { Overview } from "../overview.ts";

/** A kind of change that recurs, and that an earlier commit's subject gives away. */
interface Routine {
  /** In the plural. */
  name: string;
  holds(overview: Overview): boolean;
  subject: RegExp;
  /** What projects call it when they give it a type of its own. */
  ownTypes?: readonly string[];
}

function changesVersion({ facts, files }: Overview): boolean {
  return facts.versions.length > 0 && files.every((file) => file.role !== "source" || file.addedLines <= 2);
}

function changesDependencies({ facts, files, mainFiles }: Overview): boolean {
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

/** A change whose type a person would name at a glance. */
export interface PlainCase {
  reason: string;
  /** The likeliest of these comes first, unless the history or the user's subject says otherwise. */
  types: readonly string[];
  /** It may as well serve the purpose that the branch is named for. */
  yieldsToBranch?: boolean;
  holds(overview: Overview): boolean;
}

const DOCS: readonly Role[] = ["doc", "example", "note"];
const TESTS: readonly Role[] = ["test", "fixture", "benchmark"];
const TOOLING: readonly Role[] = ["ci", "build", "config", "manifest", "lock"];

function only(...roles: Role[]): (overview: Overview) => boolean {
  return ({ files }) => files.every(({ role }) => roles.includes(role));
}

function inSource({ mainFiles }: Overview, test: (file: FileFact) => boolean): boolean {
  return mainFiles.every((file) => file.role === "source" && test(file));
}

function onlyRenames(overview: Overview): boolean {
  const { symbols, edits } = overview.facts;
  const renamed = symbols.filter(({ change }) => change === "renamed" || change === "moved");
  return (
    renamed.length > 0 &&
    inSource(overview, (file) => file.addedLines === file.removedLines) &&
    symbols.every((symbol) => symbol.change === "edited" || renamed.includes(symbol)) &&
    edits.every(({ to }) => renamed.some(({ name }) => to?.endsWith(name)))
  );
}

/** Whether edits of some kinds account for all of the change. */
function onlyEdits(kinds: RegExp, ...roles: Role[]): (overview: Overview) => boolean {
  return ({ files, facts: { edits } }) =>
    files.every(({ role, nature }) => roles.includes(role) && nature === "content") &&
    sumOf(edits, ({ kind, lines }) => (kinds.test(kind) ? lines : 0)) >= 0.9 * sumOf(files, (file) => file.editedLines);
}

function onlyAddsPublic(overview: Overview): boolean {
  const symbols = overview.facts.symbols.filter(({ path }) => overview.byPath.get(path)?.role === "source");
  return (
    inSource(overview, (file) => file.removedLines === 0) &&
    symbols.every(({ change }) => change === "added") &&
    symbols.some((symbol) => symbol.public)
  );
}

const PLAIN_CASES: readonly PlainCase[] = [
  { reason: "only documentation changed", types: ["docs"], holds: only("doc") },
  {
    reason: "only the layout of lines changed",
    types: ["style"],
    holds: ({ files }) => files.every(({ nature }) => nature === "format"),
  },
  { reason: "only tests changed", types: ["test"], holds: only(...TESTS) },
  { reason: "only CI files changed", types: ["ci"], holds: only("ci") },
  {
    reason: "only comments changed",
    types: ["docs"],
    holds: ({ files }) => files.every(({ nature, role }) => nature === "comments" && role === "source"),
  },
  {
    reason: "the version changed",
    types: ["chore"],
    holds: (overview) => only("manifest")(overview) && changesVersion(overview),
  },
  {
    reason: "dependencies changed, and no code",
    types: ["build", "chore"],
    holds: (overview) => only("manifest", "lock")(overview) && changesDependencies(overview),
  },
  {
    reason: "source files moved, unchanged",
    types: ["refactor"],
    holds: (overview) => inSource(overview, (file) => file.status === "renamed" && file.nature === "none"),
  },
  { reason: "only names changed", types: ["refactor"], holds: onlyEdits(/^variable-renamed$/, "source") },
  {
    reason: "only the look changed",
    types: ["style"],
    yieldsToBranch: true,
    holds: onlyEdits(/^(?:class|style|selector|media)-/, "source", "stylesheet"),
  },
  { reason: "code was only commented out", types: ["chore"], holds: onlyEdits(/^commented-out$/, "source") },
  { reason: "only a typo in the product changed", types: ["fix"], holds: onlyEdits(/^typo$/, "source", "locale") },
  {
    reason: "routes or resources were added",
    types: ["feat"],
    holds: onlyEdits(/^(?:route|definition)-added$/, "source"),
  },
  { reason: "declarations were renamed or moved", types: ["refactor"], holds: onlyRenames },
  {
    reason: "every source file is new",
    types: ["feat"],
    yieldsToBranch: true,
    holds: (overview) => inSource(overview, (file) => file.status === "added"),
  },
  { reason: "a public declaration was added", types: ["feat"], yieldsToBranch: true, holds: onlyAddsPublic },
];

export function plainCaseOf(overview: Overview): PlainCase | undefined {
  return PLAIN_CASES.find((plain) => plain.holds(overview));
}

function touches({ byRole }: Overview, roles: readonly Role[]): boolean {
  return roles.some((role) => byRole.has(role));
}

function names({ files }: Overview, words: RegExp): boolean {
  return files.some(({ path }) => words.test(path));
}

function changesProse({ facts, files }: Overview): boolean {
  return (
    files.some(({ nature }) => nature === "comments") ||
    facts.phrases.some(({ kind }) => kind === "comment") ||
    facts.symbols.some(({ doc, commentsOnly }) => doc !== undefined || commentsOnly) ||
    facts.edits.some(({ kind }) => kind === "typo" || kind === "link-changed")
  );
}

/** Whether the diff lacks what a type is about. */
export function contradicts(overview: Overview, type: string): boolean {
  switch (type) {
    case "docs":
      return !touches(overview, DOCS) && !changesProse(overview) && !names(overview, /\bdoc|docs\b|website|\.mdx?$/i);
    case "test":
      return !touches(overview, TESTS) && !names(overview, /test|\bspec|jest|e2e|mock|bench/i);
    case "ci":
    case "build":
      return !touches(overview, TOOLING);
    case "feat":
    case "fix":
    case "perf":
    case "security":
      return only("doc")(overview);
    default:
      return false;
  }
}
