import type { Facts } from "../analysis/facts.ts";
import type { Settings } from "../config/config.ts";
import { headerOf } from "../convention/render.ts";
import type { Repository } from "../git/repository.ts";
import { readHistory } from "../history/recent.ts";
import type { Propose } from "../lint/rule.ts";
import { readHint } from "../propose/hint.ts";
import { messageOf } from "../propose/proposal.ts";
import { propose } from "../propose/propose.ts";
import type { LintTarget } from "./batch.ts";

/** The header that gitmit would propose for a change, with the author's own words or from the diff alone. */
export async function headerProposer(
  { message, hash, author }: LintTarget,
  facts: Facts,
  before: Repository,
  settings: Settings,
): Promise<Propose> {
  const history = await readHistory(before);
  return (source) => {
    const { proposals, convention, branch } = propose({
      facts,
      history,
      settings,
      author: author?.email.toLowerCase(),
      // A stored commit does not record its branch.
      branch: hash ? undefined : before.branch,
      // The subject alone, so that a wrong type or scope is not proposed again.
      hint: source === "diff" ? undefined : readHint(headerOf(message)).subject || undefined,
      overrides: { body: false },
      count: 1,
    });
    return headerOf(messageOf(proposals[0], convention, branch));
  };
}
