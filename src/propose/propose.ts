import type { Settings } from "../config/settings.ts";
import type { Convention } from "../convention/model.ts";
import { bodyOf, isLarge } from "./body.ts";
import { possibleBreakages } from "./breaking.ts";
import { type Circumstances, type Evidence, gatherEvidence } from "./evidence.ts";
import { type Hint, readHint } from "./hint.ts";
import type { Proposal } from "./proposal.ts";
import { chooseScope } from "./scope/choose.ts";
import type { ScopeChoice } from "./scope/layout.ts";
import { learnConvention } from "./style/learn.ts";
import { findCandidates } from "./subject/candidates.ts";
import { mappedPurpose } from "./subject/purpose.ts";
import { type ScoredCandidate, subjectRanker } from "./subject/rank.ts";
import { userHeaders } from "./subject/user-templates.ts";
import { type Ingredients, suggest } from "./suggest.ts";
import { estimateTypes, type TypeEstimate } from "./type/estimate.ts";

/** What the user has decided already. */
export interface Overrides {
  type?: string;
  scope?: string;
  body?: boolean;
  breaking?: boolean;
}

export interface ProposalRequest extends Circumstances {
  settings: Settings;
  overrides: Overrides;
  /** How many proposals are wanted at most. */
  count: number;
}

export interface ProposalResult {
  /** Best first. */
  proposals: [Proposal, ...Proposal[]];
  /** The configured one, or else the one that history shows. */
  convention: Convention;
  types: TypeEstimate[];
  possiblyBreaking: string[];
  /** What was weighed for the first proposal. Only an explanation needs it. */
  grounds(): { scope: ScopeChoice; subjects: ScoredCandidate[] };
}

const GIVEN = "you gave it";

function sharedParts(
  { overview, branch, hint: subject }: Evidence,
  hint: Hint | undefined,
  overrides: Overrides,
  width: number,
): Ingredients["rest"] {
  // Someone who writes the subject gets a generated body only by asking for it.
  const listed = (overrides.body ?? (!hint && isLarge(overview))) ? bodyOf(overview, width) : "";
  const body = [hint?.body, listed].filter(Boolean).join("\n\n");
  const isMentioned = `${subject} ${body}`.split(/[^\w#-]+/).includes(branch.ticket ?? "\0");
  return {
    body,
    breaking: overrides.breaking ?? hint?.breaking ?? false,
    ticket: isMentioned ? undefined : branch.ticket,
  };
}

export function propose({ settings, overrides, count, ...circumstances }: ProposalRequest): ProposalResult {
  const hint = circumstances.hint === undefined ? undefined : readHint(circumstances.hint);
  const evidence = gatherEvidence({ ...circumstances, hint: hint?.subject });
  const { overview } = evidence;
  const convention = settings.convention ?? learnConvention(evidence.precedents);
  const [givenType, givenScope] = [overrides.type ?? hint?.type, overrides.scope ?? hint?.scope];

  const types = givenType ? [{ type: givenType, probability: 1, reasons: () => [GIVEN] }] : estimateTypes(evidence);
  const scopeFor =
    givenScope === undefined
      ? chooseScope(evidence, types, settings.topicMappings)
      : () => ({ scope: givenScope, reason: GIVEN });
  const likelyType = types[0]?.type ?? "";
  const { scope } = scopeFor(likelyType);
  const candidates = hint ? [] : findCandidates(evidence, mappedPurpose(overview, settings.keywordMappings));
  const subjectsFor = subjectRanker(candidates, evidence, scope);
  const own = (hint ? [] : userHeaders(overview, settings, likelyType, scope))
    .filter((header) => givenType === undefined || header.type === givenType)
    .map((header) => ({ ...header, scope: givenScope ?? header.scope }));

  const rest = sharedParts(evidence, hint, overrides, convention.bodyWidth);
  const scopeIsGiven = givenScope !== undefined;
  const proposals = suggest({ evidence, types, own, scopeFor, scopeIsGiven, subjectsFor, rest, convention, count });
  const [{ type }] = proposals;
  const grounds: ProposalResult["grounds"] = () => ({ scope: scopeFor(type), subjects: subjectsFor(type) });
  return { proposals, convention, types, possiblyBreaking: possibleBreakages(overview), grounds };
}
