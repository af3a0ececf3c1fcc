import type { Use } from "./uses.ts";

/** The ways in which an earlier commit can resemble this one. Each weighs its vote differently. */
export const BALLOTS = [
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

export type Ballot = (typeof BALLOTS)[number];
export type Votes = Record<Ballot, number>;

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

function addVote(votes: Votes, { precedent }: Use, area: string): void {
  const { age, fileOverlap, folderOverlap, commit } = precedent;
  const weight = (commit.automated ? ROBOT_WEIGHT : 1) / (1 + age / 60);
  const folders = weight * folderOverlap * folderOverlap;
  votes.any += weight;
  votes.recent += weight * Math.exp(-age / 10);
  votes.files += weight * fileOverlap * fileOverlap;
  votes.folders += folders;
  if (area !== "") votes.area += weight * shareUnder(area, commit.paths);
  if (precedent.hasMainFile) votes.mainFile += weight / Math.sqrt(commit.fileCount);
  if (precedent.sameRoles) votes.roles += weight;
  if (!precedent.sameAuthor) return;
  votes.author += weight;
  votes.authorLately += Math.exp(-age / 4);
  votes.authorFolders += folders;
}

/** `area` is the package or top folder of the change, with its slash; empty for the root. */
export function tally(uses: readonly Use[], area: string): Tally {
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
  for (const votes of byScope.values()) for (const ballot of BALLOTS) total[ballot] += votes[ballot];
  return { byScope, total };
}
