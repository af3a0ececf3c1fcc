import type { FileFact } from "../../analysis/facts.ts";
import type { Config, ScopeMatching, ScopeRule } from "../../config/config.ts";
import { type GlobDialect, globMatcher } from "../../text/glob.ts";
import { stemOf } from "../../text/paths.ts";
import { printableLine } from "../../text/printable.ts";
import { type Overview, totalLines } from "../overview.ts";
import { majority, type ScopeChoice } from "./layout.ts";

interface Pattern {
  scope: string;
  /** How many parts of its path have no wildcard. */
  depth: number;
  /** How many of its characters are no wildcard. */
  letters: number;
  matches(path: string): boolean;
}

type Picker = (patterns: readonly Pattern[], files: readonly FileFact[]) => string | undefined;

/** With very many patterns and files, the first files decide. */
const MOST_MATCHES = 100_000;

function patternsOf({ name, paths = [] }: ScopeRule, dialect: GlobDialect): Pattern[] {
  const exclusions = paths.flatMap((glob) => (glob.startsWith("!") ? globMatcher(glob.slice(1), dialect) : []));
  const excluded = new Map<string, boolean>();
  const isExcluded = (path: string): boolean =>
    excluded.getOrInsertComputed(path, () => exclusions.some((excludes) => excludes(path)));
  return paths
    .filter((glob) => !glob.startsWith("!"))
    .map((glob) => {
      const includes = globMatcher(glob, dialect);
      return {
        scope: name,
        depth: glob.split("/").filter((part) => /^[^*?]+$/.test(part) && part !== ".").length,
        letters: glob.replace(/[*?/]/g, "").length,
        matches: (path) => includes(path) && !isExcluded(path),
      };
    });
}

/** Each file goes to its first pattern. The scope with most files wins, then most lines, then the first listed. */
const byFirst: Picker = (patterns, files) => {
  const groups = Map.groupBy(files, (file) => patterns.find(({ matches }) => matches(file.path))?.scope);
  return [...new Set(patterns.map(({ scope }) => scope))]
    .map((scope) => ({ scope, members: groups.get(scope) ?? [] }))
    .filter(({ members }) => members.length > 0)
    .sort((a, b) => b.members.length - a.members.length || totalLines(b.members) - totalLines(a.members))[0]?.scope;
};

const bySpecific: Picker = (patterns, files) =>
  byFirst(
    patterns.toSorted((a, b) => b.depth - a.depth || b.letters - a.letters),
    files,
  );

/** A file counts for every scope that matches it. A tie goes to the one that matched first. */
const byMajority: Picker = (patterns, files) => {
  const votes = files.flatMap(({ path }) => [
    ...new Set(patterns.filter(({ matches }) => matches(path)).map(({ scope }) => scope)),
  ]);
  return [...Map.groupBy(votes, (scope) => scope)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
};

const byDeepest: Picker = (patterns, files) => {
  const matching = patterns.filter(({ matches }) => files.some(({ path }) => matches(path)));
  const deepest = matching.reduce((most, { depth }) => Math.max(most, depth), 0);
  const scopes = new Set(matching.filter(({ depth }) => depth === deepest).map(({ scope }) => scope));
  return [...scopes].join(", ") || undefined;
};

const MODES: Record<ScopeMatching, { pick: Picker; dialect: GlobDialect }> = {
  specific: { pick: bySpecific, dialect: "standard" },
  majority: { pick: byMajority, dialect: "stars" },
  deepest: { pick: byDeepest, dialect: "crossing" },
  first: { pick: byFirst, dialect: "anywhere" },
};

function matchedScope({ facts }: Overview, { scopes = [], scopeMatching = "specific" }: Config): string | undefined {
  const globs = scopes.reduce((count, { paths = [] }) => count + paths.length, 0);
  if (globs === 0) return undefined;
  const { pick, dialect } = MODES[scopeMatching];
  const patterns = scopes.flatMap((rule) => patternsOf(rule, dialect));
  return pick(patterns, facts.files.slice(0, Math.ceil(MOST_MATCHES / globs)));
}

/** The scope of the longest mapping that names a folder of the path, a run of folders, or its file. */
function mappedTopic(path: string, mappings: readonly [string, string][]): string | undefined {
  const matches = mappings.filter(
    ([key]) => `/${path}/`.includes(`/${key.replace(/^\.?\/|\/$/g, "")}/`) || stemOf(path) === key,
  );
  return matches.sort(([a], [b]) => b.length - a.length)[0]?.[1];
}

function mappedScope({ mainFiles, files }: Overview, mappings: readonly [string, string][]): string | undefined {
  if (mappings.length === 0) return undefined;
  const areaOf = (file: FileFact): string | undefined => mappedTopic(file.path, mappings);
  const among = (all: readonly FileFact[]): string | undefined =>
    majority(all.slice(0, Math.ceil(MOST_MATCHES / mappings.length)).filter(areaOf), areaOf);
  return among(mainFiles) ?? among(files);
}

function choice(scope: string | undefined, reason: string): ScopeChoice | undefined {
  return scope === undefined ? undefined : { scope: printableLine(scope), reason };
}

/** A choice of history's or the layout's as the list of scopes spells it, or else a listed scope that names a folder. */
function keptToList(found: ScopeChoice, overview: Overview, scopes: readonly ScopeRule[]): ScopeChoice {
  if (found.scope === "") return found;
  const listed = scopes.find(({ name }) => found.scope.toLowerCase().split(/, ?/).includes(name.toLowerCase()));
  if (listed) return { scope: printableLine(listed.name), reason: found.reason };
  const named = mappedScope(
    overview,
    scopes.map(({ name }) => [name, name]),
  );
  return (
    choice(named?.split(",")[0], "a listed scope names its folder") ?? { scope: "", reason: "no listed scope fits" }
  );
}

/** The scope for each type: what the config maps the files to, or else what `otherwise` finds among the listed ones. */
export function configuredScope(
  overview: Overview,
  config: Config,
  otherwise: () => (type: string) => ScopeChoice,
): (type: string) => ScopeChoice {
  const { scopes = [], topicMappings = {}, defaultScope } = config;
  const settled =
    choice(matchedScope(overview, config), "its paths in the config match") ??
    choice(mappedScope(overview, Object.entries(topicMappings)), "mapped in the config");
  if (settled) return () => settled;
  const fallback = choice(defaultScope, "the default in the config");
  // A scope that has paths is settled by them.
  const open = scopes.filter(({ paths = [] }) => paths.length === 0);
  if (fallback && open.length === 0) return () => fallback;
  const scopeFor = otherwise();
  if (scopes.length === 0) return scopeFor;
  return (type) => {
    const kept = keptToList(scopeFor(type), overview, open);
    return kept.scope === "" ? (fallback ?? kept) : kept;
  };
}
