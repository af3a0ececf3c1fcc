import weightsFile from "../../../templates/weights/subject.bin" with { type: "file" };
import type { Context } from "../context.ts";
import { FeatureTable, readWeights } from "../model/weights.ts";
import type { Overview } from "../overview.ts";
import { agreeingWith } from "./agreement.ts";
import type { Candidate } from "./candidates.ts";
import { OverlapEstimator, sumOfWeights, traitsOf } from "./overlap.ts";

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

export class SubjectRanker {
  private readonly estimator: OverlapEstimator;

  constructor(
    private readonly candidates: readonly Candidate[],
    private readonly context: Context,
    scope: string,
    private readonly table: FeatureTable = new FeatureTable(readWeights(weightsFile)),
  ) {
    this.estimator = new OverlapEstimator(context, scope);
  }

  /** The candidates that agree with a commit type, best first. */
  rank(type: string): ScoredCandidate[] {
    const { candidates, context, estimator, table } = this;
    return agreeingWith(type, candidates, context)
      .map((candidate) => {
        const overlap =
          estimator.expectedOverlap(candidate, type, table) + sumOfWeights(traitsOf(candidate, type), table);
        return { ...candidate, score: templateScore(candidate, context) + OVERLAP_POINTS * overlap };
      })
      .sort((a, b) => b.score - a.score);
  }
}
