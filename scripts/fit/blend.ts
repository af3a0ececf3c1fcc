import { softmax } from "../../src/propose/model/weights.ts";
import { type BlendInput, blendRows, linearWidth, weighRow } from "../../src/propose/type/model.ts";
import { boost, type Group } from "./boost.ts";
import { seededRandom, shuffled } from "./random.ts";

export interface Outcome {
  blendInput: BlendInput;
  label: number;
}

interface Choice extends Group {
  rows: number[][];
}

const PASSES = 3;
const RATE = 0.04;

/** A softmax over each choice's rows, by AdaGrad. */
function fitLinear(choices: readonly Choice[], width: number): Float32Array {
  const weights = new Float32Array(width).fill(1, 0, 1);
  const squares = new Float64Array(width).fill(1);
  const random = seededRandom(1);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { rows, targets } of shuffled(choices, random)) {
      const predicted = softmax(rows.map((row) => weighRow(weights, row, 0, width)));
      const errors = predicted.map((probability, row) => probability - (targets[row] as number));
      for (let column = 0; column < width; column++) {
        const slope = errors.reduce((sum, error, row) => sum + error * (rows[row]?.[column] as number), 0);
        squares[column] = (squares[column] as number) + slope * slope;
        weights[column] = (weights[column] as number) - (RATE * slope) / Math.sqrt(squares[column] as number);
      }
    }
  }
  return weights;
}

/** The words of `TypeModel.blend`: linear weights, then trees that correct what those get wrong. */
export function fitBlend(outcomes: readonly Outcome[]): Float32Array {
  const width = outcomes[0] ? linearWidth(outcomes[0].blendInput) : 0;
  const choices = outcomes.map(({ blendInput, label }) => {
    const rows = blendRows(blendInput);
    return { rows, targets: rows.map((_, column) => Number(column === label)) };
  });
  const weights = fitLinear(choices, width);
  const forest = boost(
    choices.map((choice) => ({ ...choice, offsets: choice.rows.map((row) => weighRow(weights, row, 0, width)) })),
    { trees: 60, depth: 5, rate: 0.18, smoothing: 60 },
  );
  return Float32Array.from([...weights, ...forest]);
}
