import { conventionFor } from "../config/convention.ts";
import { type Convention, fieldFor } from "../convention/model.ts";
import { bodyOf, isLarge, possibleBreakages } from "./body.ts";
import { type Candidates, findCandidates } from "./candidates.ts";
import { type Context, contextOf } from "./context.ts";
import type { Proposal } from "./proposal.ts";
import { type CommonParts, rankProposals } from "./rank.ts";
import { type Given, givenIn, type Overrides, type ProposalRequest, withPlacesFor } from "./request.ts";
import type { ScopeChoice } from "./scope/layout.ts";
import { areasOf } from "./scope/listed.ts";
import { learnConvention } from "./style.ts";
import type { ScoredCandidate } from "./subject/rank.ts";
import { commitTypeOf, type TypeEstimate } from "./type/estimate.ts";

export type { Overrides, ProposalRequest };

export interface ProposalResult {
  /** Best first. */
  proposals: [Proposal, ...Proposal[]];
  /** The configured one, or else the one that history shows. */
  convention: Convention;
  /** The one that `answersOf` should be given. */
  branch: string | undefined;
  types: TypeEstimate[];
  possiblyBreaking: string[];
  /** What was weighed for the first proposal. Only an explanation needs it. */
  grounds(): { scope: ScopeChoice; subjects: ScoredCandidate[] };
}

/** Facts to context, context to candidates, candidates to ranked proposals. `messageOf` then writes one out. */
export function propose(request: ProposalRequest): ProposalResult {
  const { facts, history, author, branch, settings, count } = request;
  const given = givenIn(request);

  const context = contextOf({ facts, history, author, branch, hint: given.subject }, settings.convention);
  const convention = withPlacesFor(
    { ...given, body: given.listsChanges || given.body !== "" },
    conventionFor(settings, () => learnConvention(context.neighbours)),
  );

  const candidates = findCandidates(context, given, settings, convention);

  const common = commonParts(context, given, candidates, convention);
  const proposals = rankProposals(context, candidates, common, { convention, branch, count });

  const [{ type }] = proposals;
  return {
    proposals,
    convention,
    branch,
    types: candidates.types,
    possiblyBreaking: possibleBreakages(context),
    grounds: () => ({
      scope: candidates.scopes.best(type),
      subjects: candidates.subjects.rank(commitTypeOf(type, convention)),
    }),
  };
}

function commonParts(context: Context, given: Given, candidates: Candidates, convention: Convention): CommonParts {
  const field = fieldFor(convention, "body");
  // Someone who writes the subject gets a generated body only by asking for it.
  const isUsual = field?.required ? given.body === "" : given.subject === undefined && isLarge(context);
  const listed =
    field && (given.listsChanges ?? isUsual)
      ? bodyOf(
          context,
          candidates.subjects.rank(commitTypeOf(candidates.types[0]?.type ?? "", convention)),
          field,
          convention.bodyWidth,
        )
      : "";
  const body = [given.body, listed].filter(Boolean).join("\n\n");
  const { ticket } = context.branch;
  const isMentioned = `${given.subject} ${body}`.split(/[^\w#-]+/).includes(ticket ?? "\0");
  return {
    body,
    breaking: given.breaking ?? false,
    ticket: isMentioned ? undefined : ticket,
    areas: areasOf(convention, context, candidates.likelyScope, given.scope !== undefined),
  };
}
