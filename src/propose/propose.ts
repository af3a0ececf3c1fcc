import { conventionFor } from "../config/convention.ts";
import type { Settings } from "../config/settings.ts";
import { fieldFor } from "../convention/fields.ts";
import type { Convention } from "../convention/model.ts";
import { bodyOf, isLarge } from "./body.ts";
import { possibleBreakages } from "./breaking.ts";
import { type Circumstances, type Evidence, gatherEvidence } from "./evidence.ts";
import { type Overrides, withPlacesFor } from "./given.ts";
import { type Hint, readHint } from "./hint.ts";
import type { Proposal } from "./proposal.ts";
import { chooseScope } from "./scope/choose.ts";
import { configuredScope } from "./scope/configured.ts";
import type { ScopeChoice } from "./scope/layout.ts";
import { allowedScope, areasOf } from "./scope/listed.ts";
import { learnConvention } from "./style/learn.ts";
import { findCandidates } from "./subject/candidates.ts";
import { mappedPurpose } from "./subject/purpose.ts";
import { type ScoredCandidate, subjectRanker } from "./subject/rank.ts";
import { userHeaders } from "./subject/user-templates.ts";
import { type Ingredients, suggest } from "./suggest.ts";
import { estimateTypes, type TypeEstimate } from "./type/estimate.ts";
import { withKeywords } from "./type/keywords.ts";
import { commitTypeOf, mergedTypes } from "./type/spelled.ts";

export type { Overrides };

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
  /** The one that `answersOf` should be given. */
  branch: string | undefined;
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
  convention: Convention,
): Ingredients["rest"] {
  const field = fieldFor(convention, "body");
  // Someone who writes the subject gets a generated body only by asking for it.
  const isWanted = overrides.body ?? (field?.required ? !hint?.body : !hint && isLarge(overview));
  const listed = field && isWanted ? bodyOf(overview, field, convention.bodyWidth) : "";
  const body = [hint?.body, listed].filter(Boolean).join("\n\n");
  const isMentioned = `${subject} ${body}`.split(/[^\w#-]+/).includes(branch.ticket ?? "\0");
  return {
    body,
    breaking: overrides.breaking ?? hint?.breaking ?? false,
    ticket: isMentioned ? undefined : branch.ticket,
  };
}

function scopeChooser(
  evidence: Evidence,
  types: readonly TypeEstimate[],
  { config }: Settings,
  convention: Convention,
): Ingredients["scopeFor"] {
  const found = configuredScope(evidence.overview, config, () => chooseScope(evidence, types));
  return (type) => allowedScope(found(commitTypeOf(type, convention)), type, convention, evidence);
}

export function propose({ settings, overrides, count, ...circumstances }: ProposalRequest): ProposalResult {
  const { branch } = circumstances;
  const hint = circumstances.hint === undefined ? undefined : readHint(circumstances.hint);
  const evidence = gatherEvidence({ ...circumstances, hint: hint?.subject }, settings.convention);
  const { overview } = evidence;
  const given: Overrides = {
    type: overrides.type ?? hint?.type,
    scope: overrides.scope ?? hint?.scope,
    body: overrides.body || Boolean(hint?.body),
    breaking: overrides.breaking ?? hint?.breaking,
  };
  const convention = withPlacesFor(
    given,
    conventionFor(settings, () => learnConvention(evidence.precedents)),
  );

  const types = given.type
    ? [{ type: given.type, probability: 1, reasons: () => [GIVEN] }]
    : mergedTypes(withKeywords(estimateTypes(evidence), overview, settings.config.keywords), convention);
  const givenScope = given.scope === undefined ? undefined : { scope: given.scope, reason: GIVEN };
  const scopeFor = givenScope ? () => givenScope : scopeChooser(evidence, types, settings, convention);
  const likelyType = types[0]?.type ?? "";
  const { scope } = scopeFor(likelyType);
  const candidates = hint ? [] : findCandidates(evidence, mappedPurpose(overview, settings.keywordMappings));
  const rank = subjectRanker(candidates, evidence, scope);
  const subjectsFor = (type: string): ScoredCandidate[] => rank(commitTypeOf(type, convention));
  const own = (hint ? [] : userHeaders(overview, settings, likelyType, scope))
    .filter((header) => given.type === undefined || header.type === given.type)
    .map((header) => ({
      ...header,
      scope: (givenScope ?? allowedScope({ scope: header.scope, reason: "" }, header.type, convention, evidence)).scope,
    }));

  const scopeIsGiven = givenScope !== undefined;
  const rest = {
    ...sharedParts(evidence, hint, overrides, convention),
    areas: areasOf(convention, evidence, scope, scopeIsGiven),
  };
  const proposals = suggest({
    evidence,
    types,
    own,
    scopeFor,
    scopeIsGiven,
    subjectsFor,
    rest,
    convention,
    branch,
    count,
  });
  const [{ type }] = proposals;
  const grounds: ProposalResult["grounds"] = () => ({ scope: scopeFor(type), subjects: subjectsFor(type) });
  return { proposals, convention, branch, types, possiblyBreaking: possibleBreakages(overview), grounds };
}
