import { sigmoid, softmax } from "../../src/propose/model/weights.ts";
import { seededRandom } from "./random.ts";

/** Alternatives of which one is to be picked; or one row with an offset, whose target is a chance. */
export interface Group {
  rows: ArrayLike<number>[];
  /** 1 for the right one, and 0 for the others. */
  targets: number[];
  /** Scores to start from, which the caller adds again when it predicts. */
  offsets?: number[];
}

export interface BoostOptions {
  trees: number;
  depth: number;
  rate: number;
  /** Added to a leaf's weight of evidence, which shrinks leaves that have little. */
  smoothing: number;
}

const BINS = 32;
const FEATURE_SHARE = 0.5;

interface Table {
  /** For each feature, the values that part its bins. */
  cuts: number[][];
  /** For each feature, the bin of each row. */
  bins: Uint8Array[];
}

function tabulate(rows: readonly ArrayLike<number>[]): Table {
  const step = Math.max(1, Math.floor(rows.length / 30000));
  const sample = rows.filter((_, position) => position % step === 0);
  const cuts = Array.from({ length: rows[0]?.length ?? 0 }, (_, feature) => {
    const values = Float32Array.from(sample, (row) => row[feature] as number).sort();
    const distinct = [...new Set(values)];
    // Most features are nearly always at their least value; the bins go to the rest.
    const spread = distinct.length <= BINS ? distinct : values.subarray(values.lastIndexOf(values[0] as number));
    const marks = Array.from(
      { length: BINS - 1 },
      (_, bin) => spread[Math.floor((bin * spread.length) / BINS)] as number,
    );
    // A cut lies between two values, so rounding to 32 bits cannot move a row across it.
    const above = (mark: number): number => distinct.find((value) => value > mark) ?? mark + 1;
    return [...new Set(marks)].map((mark) => Math.fround((mark + above(mark)) / 2));
  });
  const bins = cuts.map((limits, feature) =>
    Uint8Array.from(rows, (row) => {
      let bin = 0;
      while (bin < limits.length && (row[feature] as number) > (limits[bin] as number)) bin++;
      return bin;
    }),
  );
  return { cuts, bins };
}

/** Writes each row's residual and weight side by side. */
function setResiduals(groups: readonly Group[], scores: Float64Array, into: Float32Array): void {
  let start = 0;
  for (const { targets, offsets } of groups) {
    const own = Array.from(scores.subarray(start, start + targets.length));
    const predicted = own.length === 1 && offsets ? own.map(sigmoid) : softmax(own);
    for (const [row, value] of predicted.entries()) {
      into[2 * (start + row)] = (targets[row] as number) - value;
      into[2 * (start + row) + 1] = value * (1 - value);
    }
    start += targets.length;
  }
}

/** Sums of residuals and weights for each node and bin. */
function histogram(bins: Uint8Array, nodeOf: Uint8Array, residuals: Float32Array, nodes: number): Float64Array {
  const sums = new Float64Array(2 * nodes * BINS);
  for (let row = 0; row < bins.length; row++) {
    const cell = 2 * ((nodeOf[row] as number) * BINS + (bins[row] as number));
    sums[cell] = (sums[cell] as number) + (residuals[2 * row] as number);
    sums[cell + 1] = (sums[cell + 1] as number) + (residuals[2 * row + 1] as number);
  }
  return sums;
}

interface Split {
  gain: number;
  feature: number;
  bin: number;
}

function bestCut(sums: Float64Array, cuts: number, smoothing: number): Omit<Split, "feature"> {
  let [residual, weight, leftResidual, leftWeight] = [0, 0, 0, 0];
  for (let bin = 0; bin < BINS; bin++) {
    residual += sums[2 * bin] as number;
    weight += sums[2 * bin + 1] as number;
  }
  const worth = (sum: number, support: number): number => (sum * sum) / (support + smoothing);
  let best = { gain: 0, bin: BINS };
  for (let bin = 0; bin < cuts; bin++) {
    leftResidual += sums[2 * bin] as number;
    leftWeight += sums[2 * bin + 1] as number;
    const gain =
      worth(leftResidual, leftWeight) + worth(residual - leftResidual, weight - leftWeight) - worth(residual, weight);
    if (gain > best.gain + 1e-9) best = { gain, bin };
  }
  return best;
}

/** Grows one tree level by level, adds it to the scores, and gives its words. */
function growTree(
  table: Table,
  features: number[],
  residuals: Float32Array,
  scores: Float64Array,
  options: BoostOptions,
): number[] {
  const nodeOf = new Uint8Array(scores.length);
  const words: number[] = [];
  for (let nodes = 1; nodes < 1 << options.depth; nodes *= 2) {
    const splits: Split[] = Array.from({ length: nodes }, () => ({ gain: 0, feature: 0, bin: BINS }));
    for (const feature of features) {
      const sums = histogram(table.bins[feature] as Uint8Array, nodeOf, residuals, nodes);
      for (const [node, split] of splits.entries()) {
        const cut = bestCut(sums.subarray(2 * node * BINS), table.cuts[feature]?.length ?? 0, options.smoothing);
        if (cut.gain > split.gain) splits[node] = { ...cut, feature };
      }
    }
    for (const { feature, bin } of splits) words.push(feature, table.cuts[feature]?.[bin] ?? Number.POSITIVE_INFINITY);
    for (let row = 0; row < nodeOf.length; row++) {
      const { feature, bin } = splits[nodeOf[row] as number] as Split;
      nodeOf[row] = 2 * (nodeOf[row] as number) + (((table.bins[feature] as Uint8Array)[row] as number) > bin ? 1 : 0);
    }
  }
  const sums = histogram(new Uint8Array(nodeOf.length), nodeOf, residuals, 1 << options.depth);
  const leaves = Array.from(
    { length: 1 << options.depth },
    (_, leaf) =>
      (options.rate * (sums[2 * leaf * BINS] as number)) / ((sums[2 * leaf * BINS + 1] as number) + options.smoothing),
  );
  for (let row = 0; row < nodeOf.length; row++)
    scores[row] = (scores[row] as number) + (leaves[nodeOf[row] as number] as number);
  return [...words, ...leaves];
}

/** Gradient-boosted trees for a softmax over each group, as the words that `Forest` reads. */
export function boost(groups: readonly Group[], options: BoostOptions): Float32Array {
  const table = tabulate(groups.flatMap((group) => group.rows));
  const scores = Float64Array.from(groups.flatMap((group) => group.offsets ?? group.targets.map(() => 0)));
  const residuals = new Float32Array(2 * scores.length);
  const random = seededRandom(1);
  const words = [options.trees, options.depth];
  for (let tree = 0; tree < options.trees; tree++) {
    setResiduals(groups, scores, residuals);
    const features = [...table.bins.keys()].filter(() => random() < FEATURE_SHARE);
    words.push(...growTree(table, features, residuals, scores, options));
  }
  return Float32Array.from(words);
}
