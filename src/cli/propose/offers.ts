import { fieldFor } from "../../convention/fields.ts";
import type { Convention } from "../../convention/model.ts";
import { render } from "../../convention/render.ts";
import { isCommitType } from "../../convention/types.ts";
import { answerProblems, fieldProblems } from "../../convention/validate.ts";
import { keepsToList } from "../../convention/vocabulary.ts";
import { Failure } from "../../failure.ts";
import { answersOf, type Proposal } from "../../propose/proposal.ts";
import { type ProposalResult, propose } from "../../propose/propose.ts";
import { readKeptMessage, readRejected } from "../../workflow/hooks/rejected.ts";
import type { Situation } from "../../workflow/situation.ts";
import { usageFailure } from "../arguments.ts";
import type { ProposeFlags } from "./flags.ts";

export interface Offer {
  message: string;
  /** Where it comes from, when it is not a proposal. */
  origin?: string;
  /** Where it falls short of the configured convention, each as a clause. */
  problems?: string[];
  /** Set when a model wrote it. */
  modelParts?: Proposal;
}

export interface Offers {
  /** Best first. */
  offers: [Offer, ...Offer[]];
  /** Undefined when a message that was already written stands. */
  result?: ProposalResult;
}

export function draftOffer({ repository }: Situation): Offer | undefined {
  const message = readKeptMessage(repository);
  if (message === undefined) return undefined;
  return {
    message,
    origin: `kept from last time${message === readRejected(repository) ? ", when lint rejected it" : ""}`,
  };
}

/** A type that the user gives is a commit type, or a value that the convention takes. */
function checkType(type: string, convention: Convention): void {
  const field = fieldFor(convention, "type");
  if (isCommitType(type) || field?.options?.some(({ value }) => value === type)) return;
  const [problem] = field && keepsToList(field) ? fieldProblems(field, type) : [];
  if (problem) throw new Failure("refused", `--type ${problem}.`);
  if (!/^(?:[\p{L}\p{N}_-]+|:[\w+-]+:|\p{Extended_Pictographic}\S{0,8})$/u.test(type)) {
    throw usageFailure("--type takes one word, such as feat or fix.");
  }
}

function offerOf(proposal: Proposal, { convention, branch }: ProposalResult, { layers }: Situation["settings"]): Offer {
  const answers = answersOf(proposal, convention, branch);
  // What history shows is a habit, and no rule that the user's own words could break.
  const problems = layers.length > 0 ? answerProblems(convention, answers) : [];
  return {
    message: render(convention, answers),
    problems: problems.map(({ field, problem }) => `${field} ${problem}`),
  };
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
  return offersFrom(result, situation, flags);
}

export function offersFrom(result: ProposalResult, { settings }: Situation, flags: ProposeFlags): Offers {
  if (flags.type !== undefined) checkType(flags.type, result.convention);
  const [first, ...others] = result.proposals;
  const offers = others.map((proposal) => offerOf(proposal, result, settings));
  return { offers: [offerOf(first, result, settings), ...offers], result };
}
