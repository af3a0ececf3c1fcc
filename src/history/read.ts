import { readShallowBoundary } from "../git/log.ts";
import type { Repository } from "../git/repository.ts";
import { HistoryCache } from "./cache.ts";
import { History } from "./graph.ts";
import type { PastCommit } from "./past-commit.ts";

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
