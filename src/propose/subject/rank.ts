import type { Overview } from "../overview.ts";
import { agreeingWith } from "./agreement.ts";
import type { Candidate } from "./candidates.ts";

export interface ScoredCandidate extends Candidate {
  score: number;
}

/** The template's own score, raised by how much of the change it covers and by the pattern that it suits. */
export function templateScore({ template, coverage, role }: Candidate, overview: Overview): number {
  const main = role === undefined || role === overview.mainFiles[0]?.role;
  const suited = template.pattern !== undefined && overview.traits.has(template.pattern);
  return template.score + 2.5 * coverage + (main ? 0.5 : 0) + (suited ? 0.2 : 0);
}

export function rankSubjects(type: string, candidates: readonly Candidate[], overview: Overview): ScoredCandidate[] {
  return agreeingWith(type, candidates, overview)
    .map((candidate) => ({ ...candidate, score: templateScore(candidate, overview) }))
    .sort((a, b) => b.score - a.score);
}
