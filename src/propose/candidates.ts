import type { Settings } from "../config/config.ts";
import type { Convention } from "../convention/model.ts";
import type { Context } from "./context.ts";
import { GIVEN_REASON, type Given } from "./request.ts";
import { ScopeRanker } from "./scope/choose.ts";
import { findSubjectCandidates } from "./subject/candidates.ts";
import { mappedPurpose } from "./subject/purpose.ts";
import { SubjectRanker } from "./subject/rank.ts";
import { type UserHeader, userHeaders } from "./subject/user-templates.ts";
import { estimateTypes, mergedTypes, type TypeEstimate, withKeywords } from "./type/estimate.ts";

/**
 * What each part of the header could be. The order of scopes and subjects depends on the type, and most runs need it
 * for one type only, so they are scored when asked for.
 */
export interface Candidates {
  /** Likeliest first. */
  types: TypeEstimate[];
  scopes: ScopeRanker;
  /** The best scope for the likeliest type. */
  likelyScope: string;
  subjects: SubjectRanker;
  /** From the user's own templates, which come before the built-in ones. */
  userHeaders: UserHeader[];
}

export function findCandidates(context: Context, given: Given, settings: Settings, convention: Convention): Candidates {
  const types = given.type
    ? [{ type: given.type, probability: 1, reasons: () => [GIVEN_REASON] }]
    : mergedTypes(withKeywords(estimateTypes(context), context, settings.config.keywords), convention);
  const likelyType = types[0]?.type ?? "";

  const scopes = new ScopeRanker(context, types, given.scope, settings.config, convention);
  const likelyScope = scopes.best(likelyType).scope;

  const needsSubject = given.subject === undefined;
  // A body lists edits in the words of their subjects.
  const subjects =
    needsSubject || given.listsChanges
      ? findSubjectCandidates(context, mappedPurpose(context, settings.keywordMappings))
      : [];
  const headers = (needsSubject ? userHeaders(context, settings, likelyType, likelyScope) : [])
    .filter(({ type }) => given.type === undefined || type === given.type)
    .map((header) => ({ ...header, scope: scopes.nearestAllowed(header.scope, header.type) }));

  return {
    types,
    scopes,
    likelyScope,
    subjects: new SubjectRanker(subjects, context, likelyScope),
    userHeaders: headers,
  };
}
