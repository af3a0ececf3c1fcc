import { softmax } from "../../src/propose/model/weights.ts";
import type { FeatureGroup } from "../../src/propose/type/features.ts";
import { FITTED_TYPES } from "../../src/propose/type/model.ts";
import { widespreadFeatures } from "./logistic.ts";
import { seededRandom, shuffled } from "./random.ts";

export interface Labelled {
  repository: string;
  features: readonly FeatureGroup[];
  /** The column of the type that its author chose. */
  label: number;
  /** Scores to start from. */
  offsets?: readonly number[];
  /** Scores that its repository's customs explain, and that the weights need not learn. */
  bias?: readonly number[];
}

export interface Schedule {
  leastRepositories: number;
  passes: number;
  rate: number;
  decay: number;
  /** The share of features that each step leaves out, so that none is leaned on alone. */
  dropout: number;
}

const WIDTH = FITTED_TYPES.length;

interface Row {
  starts: number[];
  values: number[];
}

function rowOf(features: readonly FeatureGroup[], positions: ReadonlyMap<string, number>): Row {
  const row: Row = { starts: [], values: [] };
  for (const { names, strength } of features) {
    for (const position of names.map((name) => positions.get(name))) {
      if (position === undefined) continue;
      row.starts.push(position * WIDTH);
      row.values.push(strength);
    }
  }
  return row;
}

function predict({ starts, values }: Row, weights: Float64Array, offsets: readonly number[]): number[] {
  const scores = [...offsets];
  for (let active = 0; active < starts.length; active++) {
    for (let column = 0; column < WIDTH; column++) {
      const weight = weights[(starts[active] as number) + column] as number;
      scores[column] = (scores[column] as number) + weight * (values[active] as number);
    }
  }
  return softmax(scores);
}

/** Multinomial logistic regression by AdaGrad: a weight for each feature and type. */
export function fitMultinomial(examples: readonly Labelled[], schedule: Schedule): Map<string, Float64Array> {
  const { leastRepositories, passes, rate, decay, dropout } = schedule;
  const named = examples.map(({ repository, features }) => ({
    repository,
    features: features.flatMap(({ names }) => names),
  }));
  const positions = widespreadFeatures(named, leastRepositories);
  const rows = examples.map(({ features, label, offsets, bias }) => ({
    label,
    offsets: FITTED_TYPES.map((_, column) => (offsets?.[column] ?? 0) + (bias?.[column] ?? 0)),
    ...rowOf(features, positions),
  }));
  const weights = new Float64Array(positions.size * WIDTH);
  const squares = new Float64Array(weights.length).fill(1);
  const random = seededRandom(1);
  for (let pass = 0; pass < passes; pass++) {
    for (const { starts, values: whole, label, offsets } of shuffled(rows, random)) {
      const values = whole.map((value) => (random() < dropout ? 0 : value / (1 - dropout)));
      const errors = predict({ starts, values }, weights, offsets);
      errors[label] = (errors[label] as number) - 1;
      for (let active = 0; active < starts.length; active++) {
        const value = values[active] as number;
        for (let column = 0; column < WIDTH && value > 0; column++) {
          const cell = (starts[active] as number) + column;
          const slope = value * (errors[column] as number) + decay * (weights[cell] as number);
          squares[cell] = (squares[cell] as number) + slope * slope;
          weights[cell] = (weights[cell] as number) - (rate * slope) / Math.sqrt(squares[cell] as number);
        }
      }
    }
  }
  return new Map([...positions].map(([name, row]) => [name, weights.subarray(row * WIDTH, (row + 1) * WIDTH)]));
}
