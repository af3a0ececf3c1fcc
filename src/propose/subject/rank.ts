import weightsFile from "../../../templates/weights/subject.bin" with { type: "file" };
import type { Evidence } from "../evidence.ts";
import { FeatureTable } from "../model/feature-table.ts";
import { readWords } from "../model/weights.ts";
import type { Overview } from "../overview.ts";
import { agreeingWith } from "./agreement.ts";
import type { Candidate } from "./candidates.ts";
import { SubjectJudge, sumOfWeights, traitsOf } from "./judge.ts";

export interface ScoredCandidate extends Candidate {
  score: number;
}

/**
 * What a full overlap with the author's words is worth in template points. Overlap alone would settle for
 * "update README"; the template score speaks for the reader.
 */
const OVERLAP_POINTS = 14;

/** The template's own score, raised by how much of the change it covers and by the pattern that it suits. */
function templateScore({ template, coverage, role, lead }: Candidate, overview: Overview): number {
  const main = lead.intent || role === undefined || role === overview.mainFiles[0]?.role;
  const suited = template.pattern !== undefined && overview.traits.has(template.pattern);
  const file = overview.byPath.get(lead.path);
  // "remove x" misleads about a change that mostly adds.
  const misleads = lead.kind.endsWith("-removed") && file !== undefined && file.addedLines > file.removedLines;
  // A setting that changes beside code usually only follows it.
  const incidental = !main && lead.kind.startsWith("setting") && overview.byRole.has("source");
  return (
    template.score +
    2.5 * Math.sqrt(coverage) +
    (main ? 0.5 : 0) +
    (suited ? 0.2 : 0) -
    (misleads || incidental ? 1.5 : 0)
  );
}

/** Gives the candidates that agree with a type, best first. */
export function subjectRanker(
  candidates: readonly Candidate[],
  evidence: Evidence,
  scope: string,
  table: FeatureTable = new FeatureTable(readWords(weightsFile)),
): (type: string) => ScoredCandidate[] {
  const judge = new SubjectJudge(evidence, scope);
  return (type) =>
    agreeingWith(type, candidates, evidence.overview)
      .map((candidate) => {
        const overlap = judge.expectedOverlap(candidate, type, table) + sumOfWeights(traitsOf(candidate, type), table);
        return { ...candidate, score: templateScore(candidate, evidence.overview) + OVERLAP_POINTS * overlap };
      })
      .sort((a, b) => b.score - a.score);
}
