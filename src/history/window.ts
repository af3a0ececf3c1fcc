import type { PastCommit } from "./past-commit.ts";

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
