import { Failure } from "../../failure.ts";
import { messageOf } from "../../propose/proposal.ts";
import { type ProposalResult, propose } from "../../propose/propose.ts";
import { readDraft } from "../../workflow/drafts.ts";
import type { Situation } from "../../workflow/situation.ts";
import type { ProposeFlags } from "./flags.ts";

export interface Offer {
  message: string;
  /** Where it comes from, when it is not a proposal. */
  origin?: string;
}

export interface Offers {
  /** Best first. */
  offers: [Offer, ...Offer[]];
  /** Undefined when a message that was already written stands. */
  result?: ProposalResult;
}

export function draftOffer({ repository }: Situation): Offer | undefined {
  const message = readDraft(repository);
  return message === undefined ? undefined : { message, origin: "kept from last time" };
}

export function findOffers(situation: Situation, flags: ProposeFlags, count: number): Offers {
  const { facts, history, settings, prepared, author, repository } = situation;
  if (flags.draft) {
    const draft = draftOffer(situation);
    if (!draft) throw new Failure("nothing-to-do", "No message is kept. Run gitmit without --draft.");
    return { offers: [draft] };
  }
  if (prepared && flags.hint === undefined)
    return { offers: [{ message: prepared.message, origin: `prepared by git for this ${prepared.operation}` }] };
  if (facts.files.length === 0) {
    const advice = flags.all
      ? "No tracked file has changed."
      : "Nothing is staged. Stage a change with git add, or use --all.";
    throw new Failure("nothing-to-do", advice);
  }
  const overrides = { ...flags, body: flags.body ?? (flags.summary ? false : undefined) };
  const result = propose({
    facts,
    history,
    author,
    branch: repository.branch,
    hint: flags.hint,
    settings,
    count,
    overrides,
  });
  const [first, ...others] = result.proposals;
  const offerOf = (proposal: typeof first): Offer => ({ message: messageOf(proposal, result.convention) });
  return { offers: [offerOf(first), ...others.map(offerOf)], result };
}
