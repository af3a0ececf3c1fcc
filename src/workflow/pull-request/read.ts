import type { ConfigFlags } from "../../config/load.ts";
import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import type { Branch } from "../../git/branches.ts";
import { readCommits } from "../../git/commits.ts";
import { readRemoteAddress } from "../../git/remote.ts";
import { messageOf } from "../../propose/proposal.ts";
import { standingCommits } from "../../propose/squash/commits.ts";
import { linksFor } from "../../report/changelog/links.ts";
import { entryReader } from "../../report/entry.ts";
import { printableLine } from "../../text/printable.ts";
import { proposeRange } from "../propose-range.ts";
import type { Situation } from "../situation.ts";
import type { Material } from "./body.ts";
import { ticketsFor } from "./tickets.ts";

/** What the current branch has and the base lacks. */
export async function readBranchWork(
  directory: string,
  base: Branch,
  flags: ConfigFlags,
  toClose: readonly string[],
): Promise<{ title: string; material: Material; situation: Situation }> {
  const range = `${base.hash}..HEAD`;
  const {
    situation,
    result,
    commits: telling,
  } = await proposeRange(directory, range, flags).catch((error) => {
    throw error instanceof Failure
      ? new Failure(
          error.kind,
          error.message.replace(base.hash, () => printableLine(base.name)),
        )
      : error;
  });
  const { repository, settings, facts } = situation;
  const { config } = settings;
  const [stored, remote] = await Promise.all([
    Array.fromAsync(readCommits(repository.root, { revisions: ["--no-merges", "--reverse", "--topo-order", range] })),
    readRemoteAddress(repository.root),
  ]);
  const entryOf = entryReader(result.convention, config);
  const commits = standingCommits(stored.map((commit) => ({ ...commit, weight: 1 }))).map(({ message }) => ({
    message,
    entry: entryOf(message),
  }));
  const material = {
    commits,
    listed: telling.map(({ message }) => message),
    facts,
    links: linksFor(remote, config.ticketBaseUrl),
    ...ticketsFor(commits, repository.branch, config, toClose),
  };
  return { title: headerOf(messageOf(result.proposals[0], result.convention, result.branch)), material, situation };
}
