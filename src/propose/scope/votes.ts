import type { HeaderShape } from "../../convention/message/lenient.ts";
import type { Neighbour } from "../neighbours.ts";
import { DEPENDENCY_SCOPE, isDependencyMark, isWorded, namesPlace } from "../style.ts";

/** The scope that an earlier commit chose. */
export interface ScopeUse {
  neighbour: Neighbour;
  /** As it was written; empty for none. */
  scope: string;
  /** In lower case: `README` and `readme` are one scope. */
  key: string;
}

/** Undefined for a header in a shape that says nothing of scopes in the project's own. */
function scopeIn(house: HeaderShape, neighbour: Neighbour): string | undefined {
  const { shape, scope, mark } = neighbour;
  if (house !== "area" && house !== "plain") {
    if (shape !== house) return undefined;
    return scope === "" && isDependencyMark(mark) ? DEPENDENCY_SCOPE : scope;
  }
  if (neighbour.commit.automated || !isWorded(neighbour)) return undefined;
  if (shape === "area" || shape === "plain") return scope;
  // Among areas, the `doc` of `doc: x` is one too. A stray `fix: x` has none to teach.
  return house === "area" && shape === "conventional" && scope === "" && namesPlace(mark) ? mark : undefined;
}

export function findScopeUses(neighbours: readonly Neighbour[], house: HeaderShape): ScopeUse[] {
  const uses: ScopeUse[] = [];
  for (const neighbour of neighbours) {
    const scope = scopeIn(house, neighbour);
    if (scope !== undefined) uses.push({ neighbour, scope, key: scope.toLowerCase() });
  }
  return uses;
}

/** The ways in which an earlier commit can resemble this one. Each weighs its vote differently. */
export const SIMILARITIES = [
  "any",
  "recent",
  "files",
  "mainFile",
  "folders",
  "area",
  "roles",
  "author",
  "authorLately",
  "authorFolders",
] as const;

export type Similarity = (typeof SIMILARITIES)[number];
export type Votes = Record<Similarity, number>;

export interface Tally {
  /** By scope in lower case; the empty key is for no scope. */
  byScope: Map<string, Votes>;
  total: Votes;
}

export function noVotes(): Votes {
  return {
    any: 0,
    recent: 0,
    files: 0,
    mainFile: 0,
    folders: 0,
    area: 0,
    roles: 0,
    author: 0,
    authorLately: 0,
    authorFolders: 0,
  };
}

/** Robots are many and all alike, and people only half follow them. */
const ROBOT_WEIGHT = 0.1;

function shareUnder(folder: string, paths: readonly string[]): number {
  let inside = 0;
  for (let at = 0; at < paths.length; at++) if ((paths[at] as string).startsWith(folder)) inside++;
  return inside === 0 ? 0 : inside / paths.length;
}

function addVote(votes: Votes, { neighbour }: ScopeUse, area: string): void {
  const { age, fileOverlap, folderOverlap, commit } = neighbour;
  const weight = (commit.automated ? ROBOT_WEIGHT : 1) / (1 + age / 60);
  const folders = weight * folderOverlap * folderOverlap;
  votes.any += weight;
  votes.recent += weight * Math.exp(-age / 10);
  votes.files += weight * fileOverlap * fileOverlap;
  votes.folders += folders;
  if (area !== "") votes.area += weight * shareUnder(area, commit.paths);
  if (neighbour.hasMainFile) votes.mainFile += weight / Math.sqrt(commit.fileCount);
  if (neighbour.sameRoles) votes.roles += weight;
  if (!neighbour.sameAuthor) return;
  votes.author += weight;
  votes.authorLately += Math.exp(-age / 4);
  votes.authorFolders += folders;
}

/** `area` is the package or top folder of the change, with its slash; empty for the root. */
export function tally(uses: readonly ScopeUse[], area: string): Tally {
  const byScope = new Map<string, Votes>();
  for (const use of uses) {
    let votes = byScope.get(use.key);
    if (!votes) {
      votes = noVotes();
      byScope.set(use.key, votes);
    }
    addVote(votes, use, area);
  }
  const total = noVotes();
  for (const votes of byScope.values()) for (const similarity of SIMILARITIES) total[similarity] += votes[similarity];
  return { byScope, total };
}
