import { type LogRequest, readLog, readShallowBoundary } from "../git/history/log.ts";
import type { Repository } from "../git/repository.ts";
import { HistoryCache } from "./cache.ts";
import {
  type CommitGraph,
  type CommitNode,
  HISTORY_WINDOW,
  type PastCommit,
  summarise,
  type Walk,
  walkWindow,
} from "./commits.ts";

/** The newest commits that lead to HEAD, newest first, without merges: at most `HISTORY_WINDOW` of them. */
export async function readHistory({ gitDir, commonDir, head }: Repository): Promise<PastCommit[]> {
  if (head === undefined) return [];
  const boundary = readShallowBoundary(commonDir);
  const cache = new HistoryCache(commonDir, boundary);
  const history = new History(gitDir, cache.graph, boundary);
  const { commits, reached } = await history.windowAt(head);
  if (history.added.length > 0 && !history.degraded) cache.save(history.added, reached);
  return commits;
}

/** Enough for the commits between two runs, and few enough to cost no more than starting git. */
const FIRST_BATCH = 10;
const BATCH_GROWTH = 5;

/**
 * The commits of a repository that are known so far, and the way to more. A script that needs the windows of many
 * commits gives `load` one long log, then calls `windowAt` for each.
 */
export class History {
  /** What had to be asked of git. */
  readonly added: CommitNode[] = [];
  /** True once git could not list some commit's paths, as in a clone without trees. */
  degraded = false;

  constructor(
    private readonly gitDir: string,
    readonly graph: CommitGraph = new Map(),
    private readonly boundary: readonly string[] = readShallowBoundary(gitDir),
  ) {}

  /** Reads `count` commits back from the given ones or, without a count, only these. */
  async load(from: readonly string[], count?: number): Promise<void> {
    const request: LogRequest = { from, count, withPaths: true };
    let log = await readLog(this.gitDir, request);
    if (!log) {
      this.degraded = true;
      log = (await readLog(this.gitDir, { ...request, withPaths: false })) ?? [];
    }
    const unknown = log.filter((commit) => !this.graph.has(commit.hash));
    for (const node of summarise(unknown, this.boundary)) {
      this.graph.set(node.hash, node);
      this.added.push(node);
    }
  }

  /** Starts git only for commits that are not known yet. */
  async windowAt(head: string): Promise<Walk> {
    let walk = walkWindow(this.graph, head);
    for (let batch = FIRST_BATCH; walk.missing.length > 0; batch = Math.min(batch * BATCH_GROWTH, HISTORY_WINDOW)) {
      const known = this.graph.size;
      await Promise.all([
        this.load(walk.missing, known === 0 ? HISTORY_WINDOW : batch),
        // A log takes the newest first, and might never get to the tip of an old branch.
        walk.missing.length > 1 && this.load(walk.missing),
      ]);
      if (this.graph.size === known) break;
      walk = walkWindow(this.graph, head);
    }
    return walk;
  }
}
