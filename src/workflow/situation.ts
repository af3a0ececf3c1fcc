import type { Facts } from "../analysis/facts.ts";
import { type ConfigFlags, loadSettings, requestFor } from "../config/load.ts";
import type { Settings } from "../config/settings.ts";
import type { ChangeSource } from "../git/change.ts";
import { openChange } from "../git/open-change.ts";
import {
  authorEmail,
  openRepository,
  type PreparedMessage,
  preparedMessage,
  type Repository,
} from "../git/repository.ts";
import type { PastCommit } from "../history/past-commit.ts";
import { readHistory } from "../history/read.ts";
import { readFacts } from "./read-facts.ts";

interface Surroundings {
  repository: Repository;
  settings: Settings;
  history: PastCommit[];
  /** Set during a merge, revert or cherry-pick. */
  prepared: PreparedMessage | undefined;
}

/** All that a proposal is made from. */
export interface Situation extends Surroundings {
  facts: Facts;
  author: string | undefined;
}

async function readSurroundings(directory: string, flags: ConfigFlags): Promise<Surroundings> {
  const repository = await openRepository(directory);
  const [history, settings, prepared] = await Promise.all([
    readHistory(repository),
    loadSettings(requestFor(directory, repository.root, flags)),
    preparedMessage(repository),
  ]);
  return { repository, settings, history, prepared };
}

export async function readSituation(directory: string, source: ChangeSource, flags: ConfigFlags): Promise<Situation> {
  const facts = readFacts(openChange(directory, source));
  // Both fail outside a repository. Its error is the clearer one, so it is awaited first.
  facts.catch(() => {});
  const [surroundings, author] = await Promise.all([readSurroundings(directory, flags), authorEmail(directory)]);
  return { ...surroundings, author, facts: await facts };
}
