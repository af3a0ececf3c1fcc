import { typeOfWord } from "../../convention/types.ts";
import { splitWords } from "../../english/words.ts";
import type { Context } from "../context.ts";
import { DEPENDENCY_SCOPE } from "../style.ts";
import { isContainer, namedFolders, topicOf } from "../topic.ts";
import { type Analogy, findAnalogies, placeOf } from "./analogy.ts";
import { isScopeName, layoutScope, packageOf } from "./layout.ts";
import { type ScopeUse, type Tally, tally, type Votes } from "./votes.ts";

export const ORIGINS = ["layout", "package", "topic", "folder"] as const;

export interface Candidate {
  /** As it would be written; empty for no scope. */
  scope: string;
  key: string;
  /** The earlier commits that chose it, newest first. */
  uses: ScopeUse[];
  origins: (typeof ORIGINS)[number][];
  /** The earlier scopes that were taken from their paths as this one would be. */
  analogies: ScopeUse[];
  inHint: boolean;
  inBranch: boolean;
}

/** The scopes that a change could have, and what they are judged from whatever its type. */
export interface CandidateSet {
  context: Context;
  uses: readonly ScopeUse[];
  area: string;
  votes: Tally;
  analogies: readonly Analogy[];
  /** Of the largest main files, in lower case. */
  mainPaths: string[];
  /** The first is no scope. */
  candidates: Candidate[];
}

const MOST_PATHS = 12;
const MOST_VOTED = 7;
const MOST_NAMED = 6;
/** Commits in the same area or on the same kinds of file say less than those on the same files. */
const LOOSE_WEIGHT = 0.3;

/** The package or top folder that holds a path, with its slash. */
function areaOf(path: string, context: Context): string {
  const holder = context.facts.packages.findLast(({ folder }) => path.startsWith(`${folder}/`));
  if (holder) return `${holder.folder}/`;
  const top = namedFolders(path)[0];
  const end = top === undefined ? path.lastIndexOf("/") + 1 : `/${path}`.indexOf(`/${top}/`) + top.length + 1;
  return path.slice(0, end);
}

/** A scope must have been used near these files or, if it names a kind of file as `ci` does, on that kind. */
function isRelated(key: string, { folders, area, roles }: Votes): boolean {
  return folders + area > 0 || (roles > 0 && (key === DEPENDENCY_SCOPE || typeOfWord(key) !== undefined));
}

/** The scopes of the commits most like this one. Being recent or frequent is not enough. */
function bestVoted({ byScope, total }: Tally): string[] {
  const share = (votes: Votes, similarity: keyof Votes): number => votes[similarity] / (total[similarity] || 1);
  const scored: { key: string; score: number }[] = [];
  for (const [key, votes] of byScope) {
    if (key === "" || !isRelated(key, votes)) continue;
    const close = share(votes, "files") + share(votes, "mainFile") + share(votes, "folders");
    const loose = share(votes, "area") + share(votes, "roles") + share(votes, "authorLately");
    scored.push({ key, score: close + LOOSE_WEIGHT * loose });
  }
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_VOTED)
    .map(({ key }) => key);
}

function isSaid(key: string, words: string): boolean {
  return words !== "" && key !== "" && placeOf(key.slice(key.lastIndexOf("/") + 1).replaceAll("_", "-"), words) >= 0;
}

/** Words in a form that `placeOf` searches, with identifiers both whole and split. */
function joined(text: string): string {
  return text === "" ? "" : `${text.toLowerCase().replace(/[^a-z\d]+/g, "-")}/${splitWords(text).join("-")}`;
}

/** A derived name is spelled as in its path, unless the project has a spelling for it or lowers such names. */
function spelled(name: string, uses: readonly ScopeUse[], analogies: readonly Analogy[]): string {
  const own = uses.find(({ neighbour }) => !neighbour.commit.automated) ?? uses[0];
  if (own) return own.scope;
  const keepsCase = analogies.some(({ use }) => use.scope !== use.key);
  return keepsCase || /[a-z][A-Z]/.test(name) ? name : name.toLowerCase();
}

export function findScopeCandidates(context: Context, uses: readonly ScopeUse[]): CandidateSet {
  const { hint, branch } = context;
  const path = context.mainFiles[0]?.path ?? "";
  const area = areaOf(path, context);
  const votes = tally(uses, area);
  const analogies = findAnalogies(uses, path);
  const mainPaths = context.mainFiles.slice(0, MOST_PATHS).map((file) => file.path.toLowerCase());
  const byKey = Map.groupBy(uses, ({ key }) => key);
  const [hintWords, branchWords] = [joined(hint ?? ""), branch.words.join("-")];

  const found = new Map<string, Candidate>();
  const enter = (name: string): Candidate => {
    const key = name.toLowerCase();
    const own = byKey.get(key) ?? [];
    const candidate = found.get(key) ?? {
      scope: spelled(name, own, analogies),
      key,
      uses: own,
      origins: [],
      analogies: [],
      inHint: isSaid(key, hintWords),
      inBranch: isSaid(key, branchWords),
    };
    found.set(key, candidate);
    return candidate;
  };
  const derived = (name: string | undefined): Candidate | undefined =>
    name && (found.has(name.toLowerCase()) || (isScopeName(name) && !isContainer(name))) ? enter(name) : undefined;

  enter("");
  for (const key of bestVoted(votes)) enter(key);
  const allPaths = mainPaths.join("/");
  const isNamed = (key: string): boolean =>
    key !== "" && (placeOf(key, allPaths) >= 0 || isSaid(key, hintWords) || isSaid(key, branchWords));
  for (const key of [...byKey.keys()].filter(isNamed).slice(0, MOST_NAMED)) enter(key);
  for (const { use, scopes } of analogies) for (const scope of new Set(scopes)) derived(scope)?.analogies.push(use);
  derived(layoutScope(context, context.neighbours).scope)?.origins.push("layout");
  derived(packageOf(path, context))?.origins.push("package");
  derived(topicOf(path))?.origins.push("topic");
  derived(namedFolders(path).at(-1))?.origins.push("folder");
  // Dependency updates touch code too, which does not make an edit of that code one.
  const mayBeUpdate = context.facts.files.some(({ role }) => role !== "source" && role !== "test");
  if (!mayBeUpdate && placeOf(DEPENDENCY_SCOPE, allPaths) < 0) found.delete(DEPENDENCY_SCOPE);
  return { context, uses, area, votes, analogies, mainPaths, candidates: [...found.values()] };
}
