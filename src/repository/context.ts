import type { Facts } from "../analysis/facts.ts";
import type { Settings } from "../config/config.ts";
import type { ConfigFlags } from "../config/load.ts";
import type { ChangeSource } from "../git/change.ts";
import { openChange } from "../git/diff/open.ts";
import { type PreparedMessage, preparedMessage } from "../git/operation.ts";
import { authorEmail, openRepository, type Repository } from "../git/repository.ts";
import type { PastCommit } from "../history/commits.ts";
import { readHistory } from "../history/recent.ts";

/** A change, and all that the repository says around it: what a proposal is made from. */
export interface ChangeContext {
  repository: Repository;
  settings: Settings;
  history: PastCommit[];
  /** Set during a merge, revert or cherry-pick. */
  prepared: PreparedMessage | undefined;
  facts: Facts;
  author: string | undefined;
}

/** Starts git first, and loads the code that reads its answers while it runs. */
export async function readChangeContext(
  directory: string,
  source: ChangeSource,
  flags: ConfigFlags,
): Promise<ChangeContext> {
  const change = openChange(directory, source);
  const reading = import("./facts.ts").then(({ readFacts }) => readFacts(change));
  // Both fail outside a repository. Its error is the clearer one, so it is awaited first.
  reading.catch(() => {});
  const repository = await openRepository(directory);
  const [history, settings, prepared, author] = await Promise.all([
    // Commits are judged by what came before them.
    readHistory(source.kind === "commits" ? { ...repository, head: source.from } : repository),
    import("../config/load.ts").then(({ loadSettings, requestFor }) =>
      loadSettings(requestFor(directory, repository.root, flags)),
    ),
    source.kind === "commits" ? undefined : preparedMessage(repository),
    authorEmail(repository),
  ]);
  return { repository, settings, history, prepared, author, facts: await reading };
}
