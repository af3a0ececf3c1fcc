import type { EditFact } from "../../analysis/edits/edit.ts";
import type { FileFact, Role } from "../../analysis/facts.ts";
import { sumOf } from "../../text/lists.ts";
import { fileName } from "../../text/paths.ts";
import type { Context } from "../context.ts";
import { type Overview, totalLines } from "../overview.ts";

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
  /** Projects differ on it, so it holds only until the history is long enough to speak for itself. */
  isDefault?: boolean;
  holds(context: Context): boolean;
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
function onlyEdits(kinds: RegExp | ((edit: EditFact) => boolean), ...roles: Role[]): (overview: Overview) => boolean {
  const counts = (edit: EditFact): boolean => (kinds instanceof RegExp ? kinds.test(edit.kind) : kinds(edit));
  return ({ files, facts: { edits } }) =>
    files.every(({ role, nature }) => roles.includes(role) && nature === "content") &&
    edits.some(counts) &&
    sumOf(edits, (edit) => (counts(edit) ? edit.lines : 0)) >= 0.9 * sumOf(files, (file) => file.editedLines);
}

function onlyAddsPublic(overview: Overview): boolean {
  const symbols = overview.facts.symbols.filter(({ path }) => overview.byPath.get(path)?.role === "source");
  return (
    inSource(overview, (file) => file.removedLines === 0) &&
    symbols.every(({ change }) => change === "added") &&
    symbols.some((symbol) => symbol.public)
  );
}

/** Whole declarations went, and no code that stays had to change for it. */
function onlyRemovesUnused(overview: Overview): boolean {
  const { symbols, edits } = overview.facts;
  return (
    symbols.length > 0 &&
    edits.length === 0 &&
    symbols.every(({ change }) => change === "removed") &&
    inSource(overview, (file) => file.addedLines === 0)
  );
}

/** A call such as `app.use(cors())` or `router.registerPlugin(auth)`. */
function registers({ kind, target = "" }: EditFact): boolean {
  return (
    kind === "call-added" &&
    /\.(?:use|mount|register\w*|(?:add|include)_?(?:middleware|plugins?|router?|command|service))$/i.test(target)
  );
}

function addsPage({ mainFiles }: Overview): boolean {
  const pages = mainFiles.filter(
    ({ role, status, path }) =>
      role === "source" && status === "added" && /(?:^|\/)(?:pages|views|screens)\/|\/\+?page\.\w+$/.test(path),
  );
  // Much removed code would mean that the page only moved.
  const lines = totalLines(pages);
  return 2 * lines > totalLines(mainFiles) && 4 * sumOf(mainFiles, (file) => file.removedLines) < lines;
}

function onlyBundlerConfig({ files }: Overview): boolean {
  return files.every(({ role, path }) => role === "build" && fileName(path).includes(".config."));
}

const PLAIN_CASES: readonly PlainCase[] = [
  {
    reason: "it is the first commit",
    types: ["chore"],
    holds: ({ neighbours, files }) => neighbours.length === 0 && files.every(({ status }) => status === "added"),
  },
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
  { reason: "only the set-up of the build changed", types: ["build"], isDefault: true, holds: onlyBundlerConfig },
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
  {
    reason: "only text that users see changed",
    types: ["feat"],
    yieldsToBranch: true,
    isDefault: true,
    holds: onlyEdits(/^text-changed$/, "source"),
  },
  {
    reason: "elements were added to the interface",
    types: ["feat"],
    yieldsToBranch: true,
    holds: onlyEdits(/^element-added$/, "source"),
  },
  {
    reason: "something new was registered",
    types: ["feat"],
    yieldsToBranch: true,
    holds: onlyEdits(registers, "source"),
  },
  { reason: "only unused declarations were removed", types: ["refactor"], isDefault: true, holds: onlyRemovesUnused },
  { reason: "declarations were renamed or moved", types: ["refactor"], holds: onlyRenames },
  {
    reason: "every source file is new",
    types: ["feat"],
    yieldsToBranch: true,
    holds: (overview) => inSource(overview, (file) => file.status === "added"),
  },
  { reason: "a public declaration was added", types: ["feat"], yieldsToBranch: true, holds: onlyAddsPublic },
  { reason: "most of the change is a new page", types: ["feat"], yieldsToBranch: true, holds: addsPage },
];

/** So many commits with a type show a project's customs, and no longer only its latest work. */
export const LONG_HISTORY = 30;

export function plainCaseOf(context: Context): PlainCase | undefined {
  const plain = PLAIN_CASES.find(({ holds }) => holds(context));
  const hasCustoms = (): boolean => context.neighbours.filter(({ type }) => type !== "").length >= LONG_HISTORY;
  return plain?.isDefault && hasCustoms() ? undefined : plain;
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
