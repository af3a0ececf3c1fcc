import type { Facts } from "../analysis/facts.ts";
import type { Settings } from "../config/settings.ts";
import type { PastCommit } from "../history/past-commit.ts";
import { bodyOf, isLarge } from "./body.ts";
import { possibleBreakages } from "./breaking.ts";
import { overviewOf } from "./overview.ts";
import type { Proposal } from "./proposal.ts";
import { configuredScope, layoutScope, type ScopeChoice } from "./scope/layout.ts";
import { findCandidates } from "./subject/candidates.ts";
import { mappedPurpose } from "./subject/purpose.ts";
import { rankSubjects, type ScoredCandidate } from "./subject/rank.ts";
import { userHeaders } from "./subject/user-templates.ts";
import { suggest } from "./suggest.ts";
import { estimateTypes, type TypeEstimate } from "./type/estimate.ts";

/** What the user has decided already. */
export interface Overrides {
  type?: string;
  scope?: string;
  body?: boolean;
  breaking?: boolean;
}

export interface ProposalRequest {
  facts: Facts;
  history: readonly PastCommit[];
  settings: Settings;
  overrides: Overrides;
  /** How many proposals are wanted at most. */
  count: number;
}

export interface ProposalResult {
  /** Best first. */
  proposals: [Proposal, ...Proposal[]];
  types: TypeEstimate[];
  scope: ScopeChoice;
  /** The subjects that were weighed for the first proposal's type. */
  subjects: ScoredCandidate[];
  possiblyBreaking: string[];
}

export function propose({ facts, history, settings, overrides, count }: ProposalRequest): ProposalResult {
  const overview = overviewOf(facts);
  const types = overrides.type
    ? [{ type: overrides.type, probability: 1, reasons: ["you gave it"] }]
    : estimateTypes(overview);
  const scope =
    overrides.scope === undefined
      ? (configuredScope(overview, settings.topicMappings) ?? layoutScope(overview))
      : { scope: overrides.scope, reason: "you gave it" };
  const candidates = findCandidates(overview, mappedPurpose(overview, settings.keywordMappings));
  const body = (overrides.body ?? isLarge(overview)) ? bodyOf(overview, settings.convention.bodyWidth) : "";
  const own = userHeaders(overview, settings, types[0]?.type ?? "", scope.scope)
    .filter((header) => overrides.type === undefined || header.type === overrides.type)
    .map((header) => ({ ...header, scope: overrides.scope ?? header.scope }));
  const proposals = suggest({
    types,
    own,
    scope: scope.scope,
    scopeIsGiven: overrides.scope !== undefined,
    subjectsFor: (type) => rankSubjects(type, candidates, overview),
    rest: { body, breaking: overrides.breaking ?? false },
    fileCount: facts.files.length,
    convention: settings.convention,
    history,
    count,
  });
  return {
    proposals,
    types,
    scope,
    subjects: rankSubjects(proposals[0].type, candidates, overview),
    possiblyBreaking: possibleBreakages(overview),
  };
}
