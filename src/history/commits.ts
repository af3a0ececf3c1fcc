// What is kept of earlier commits, and which of them count.
import { ROLES, type Role } from "../analysis/facts.ts";
import { roleOfPath } from "../analysis/roles.ts";
import type { LoggedCommit } from "../git/history/log.ts";

/** What gitmit keeps of an earlier commit. */
export interface PastCommit {
  hash: string;
  /** The first line of its message. */
  header: string;
  /** The author's address, in lower case. */
  author: string;
  /** Made by a dependency or release robot, judging by its author. */
  automated: boolean;
  /** The paths that it changed; of a sweeping commit, only an evenly spread sample. */
  paths: string[];
  fileCount: number;
  /** One bit for each entry of `ROLES` that a changed file has, judging by its path. */
  roles: number;
}

/** Roles in the form of `PastCommit.roles`. */
export function roleBits(roles: readonly Role[]): number {
  return roles.reduce((bits, role) => bits | (1 << ROLES.indexOf(role)), 0);
}

/** How many commits gitmit learns from. */
export const HISTORY_WINDOW = 500;

/** Merges do not count towards the window, so they need a bound of their own. */
const MAX_VISITED = HISTORY_WINDOW * 4;

export interface CommitNode {
  hash: string;
  parents: string[];
  /** When it was committed, in seconds. */
  time: number;
  /** A merge has none. */
  commit?: PastCommit;
}

/** Commits by hash. */
export type CommitGraph = Map<string, CommitNode>;

export interface Walk {
  commits: PastCommit[];
  /** Every commit that the result depends on. */
  reached: Set<string>;
  /** Those of them that the graph lacks. The result is exact only if there are none. */
  missing: string[];
}

/** The newest commits that lead to `head`, in the order of `git log`, whatever else the graph holds. */
export function walkWindow(graph: CommitGraph, head: string): Walk {
  const walk: Walk = { commits: [], reached: new Set(), missing: [] };
  const queue: CommitNode[] = [];
  let parents = [head];
  for (let visited = 0; visited < MAX_VISITED && walk.commits.length < HISTORY_WINDOW; visited++) {
    for (const hash of parents) {
      if (walk.reached.has(hash)) continue;
      walk.reached.add(hash);
      const node = graph.get(hash);
      if (node) enqueue(queue, node);
      else walk.missing.push(hash);
    }
    const newest = queue.pop();
    if (!newest) break;
    if (newest.commit) walk.commits.push(newest.commit);
    parents = newest.parents;
  }
  return walk;
}

/** The newest goes last. Of equal times, the one that was reached first comes out first. */
function enqueue(queue: CommitNode[], node: CommitNode): void {
  if (queue.length === 0) queue.push(node);
  else queue.splice(queue.findLastIndex((other) => other.time < node.time) + 1, 0, node);
}

/** A commit with more paths keeps a sample of this size. */
export const MAX_PATHS = 16;

const MAX_HEADER_LENGTH = 300;
const ROBOT = /\bbot\b|dependabot|renovate|greenkeeper|github-actions|release-please|semantic-release/i;

/** Reduces commits to what gitmit keeps of them. `boundary` lists where a shallow clone is cut. */
export function summarise(log: readonly LoggedCommit[], boundary: readonly string[]): CommitNode[] {
  const roleBits = new Map<string, number>();
  return log.map((logged) => {
    const { hash, parents, time, header } = logged;
    const cut = parents.length === 0 && boundary.includes(hash);
    // Where the parents are cut off, only its message gives a merge away.
    if (parents.length > 1 || (cut && header.startsWith("Merge "))) return { hash, parents, time };
    return { hash, parents, time, commit: toPastCommit(logged, cut ? [] : logged.paths, roleBits) };
  });
}

function toPastCommit(logged: LoggedCommit, paths: string[], roleBits: Map<string, number>): PastCommit {
  let roles = 0;
  for (const path of paths) {
    const bit = roleBits.get(path) ?? 1 << ROLES.indexOf(roleOfPath(path));
    roleBits.set(path, bit);
    roles |= bit;
  }
  return {
    hash: logged.hash,
    header: logged.header.slice(0, MAX_HEADER_LENGTH).toWellFormed(),
    author: logged.authorEmail.toLowerCase(),
    automated: ROBOT.test(`${logged.authorName} ${logged.authorEmail}`),
    paths: sample(paths),
    fileCount: paths.length,
    roles,
  };
}

function sample(paths: string[]): string[] {
  if (paths.length <= MAX_PATHS) return paths;
  const step = paths.length / MAX_PATHS;
  return Array.from({ length: MAX_PATHS }, (_, index) => paths[Math.floor(index * step)] ?? "");
}
