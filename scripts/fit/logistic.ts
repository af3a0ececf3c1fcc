import { seededRandom, shuffled } from "./random.ts";

export interface Observation {
  features: readonly string[];
  /** From 0 to 1. */
  outcome: number;
  /** Where it comes from. A feature seen in only a few repositories describes them, not commits at large. */
  repository: string;
}

const LEAST_REPOSITORIES = 4;
const PASSES = 4;
const RATE = 0.06;
const DECAY = 0.002;

/** The features that occur in enough repositories to be fitted, each with its position. */
export function widespreadFeatures(
  observations: readonly Omit<Observation, "outcome">[],
  least: number,
): Map<string, number> {
  const seenIn = new Map<string, Set<string>>();
  for (const { features, repository } of observations) {
    for (const feature of features) seenIn.set(feature, (seenIn.get(feature) ?? new Set<string>()).add(repository));
  }
  const kept = [...seenIn].filter(([, repositories]) => repositories.size >= least);
  return new Map(kept.map(([feature], position) => [feature, position]));
}

/** Logistic regression by AdaGrad. */
export function fitLogistic(observations: readonly Observation[]): Map<string, [number]> {
  const positions = widespreadFeatures(observations, LEAST_REPOSITORIES);
  const rows = observations.map(({ features, outcome }) => ({
    outcome,
    active: features.flatMap((feature) => positions.get(feature) ?? []),
  }));
  const weights = new Float64Array(positions.size);
  const squares = new Float64Array(positions.size).fill(0.3);
  const random = seededRandom(1);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { outcome, active } of shuffled(rows, random)) {
      const sum = active.reduce((total, position) => total + (weights[position] as number), 0);
      const error = 1 / (1 + Math.exp(-sum)) - outcome;
      for (const position of active) {
        const slope = error + DECAY * (weights[position] as number);
        squares[position] = (squares[position] as number) + slope * slope;
        weights[position] = (weights[position] as number) - (RATE * slope) / Math.sqrt(squares[position] as number);
      }
    }
  }
  return new Map([...positions].map(([feature, position]) => [feature, [weights[position] as number]]));
}
