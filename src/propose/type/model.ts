import { COMMIT_TYPES } from "../../convention/types.ts";
import { sumOf } from "../../text/lists.ts";
import type { Context } from "../context.ts";
import { type FeatureTable, Forest, softmax } from "../model/weights.ts";
import { totalLines } from "../overview.ts";
import type { FeatureGroup } from "./features.ts";

/** The types that weights are fitted for, in the order of their columns. Too few commits have the other two. */
export const FITTED_TYPES: readonly string[] = COMMIT_TYPES.filter((type) => type !== "revert" && type !== "security");

export interface TypeModel {
  /** A weight for each feature and type. */
  features: FeatureTable;
  /** Joins the features' scores and the votes: a weight for each leading column of `blendRows`, then a forest. */
  blend: Float32Array;
}

/** What the blend takes: the scores of the diff, and the votes of history. */
export interface BlendInput {
  scores: readonly number[];
  /** For each neighbourhood, the votes for each type. */
  votes: readonly (readonly number[])[];
  /** Figures of the change that hold for every type. */
  globals: readonly number[];
}

/** The score that puts a plain case first: about twice as likely as the next type. */
const PLAIN_LEAD = 0.7;
/** Votes that every type starts with. */
const SMOOTHING = 0.15;
/** Projects use these in place of one another, so each type's row shows how likely they are. */
const RIVALS = ["feat", "fix", "refactor", "chore"].map((type) => FITTED_TYPES.indexOf(type));

export function addFeatures(
  table: FeatureTable,
  groups: readonly FeatureGroup[],
  start: readonly number[] = [],
): number[] {
  const scores = FITTED_TYPES.map((_, column) => start[column] ?? 0);
  for (const { names, strength } of groups) {
    for (const name of names) {
      const row = table.find(name);
      for (let column = 0; row >= 0 && column < scores.length; column++) {
        scores[column] = (scores[column] as number) + strength * table.weight(row, column);
      }
    }
  }
  return scores;
}

/** Lifts the likeliest of some types above all others, and the rest of them level with its closest rival. */
export function favouring(scores: readonly number[], types: readonly string[] = []): number[] {
  const isFavoured = (column: number): boolean => types.includes(FITTED_TYPES[column] as string);
  const best = Math.max(...scores.filter((_, column) => isFavoured(column)));
  const rival = Math.max(...scores.filter((_, column) => !isFavoured(column)));
  const lift = Math.max(0, rival + PLAIN_LEAD - best);
  return scores.map((score, column) => (isFavoured(column) ? Math.max(score + lift, rival) : score));
}

/** How many leading columns of a row have a weight of their own: one for the features, two per neighbourhood. */
export function linearWidth({ votes }: BlendInput): number {
  return 1 + 2 * votes.length;
}

/** One row of figures for each type. A neighbourhood without votes gives zeros. */
export function blendRows({ scores, votes, globals }: BlendInput): number[][] {
  const totals = votes.map((neighbourhood) => neighbourhood.reduce((sum, count) => sum + count, 0));
  const probabilities = softmax(scores);
  const rivals = RIVALS.map((column) => probabilities[column] as number);
  return probabilities.map((probability, column) => {
    const row = [Math.log(probability + 1e-6) / 2];
    for (let neighbourhood = 0; neighbourhood < votes.length; neighbourhood++) {
      const count = votes[neighbourhood]?.[column] as number;
      const total = totals[neighbourhood] as number;
      row.push(Math.log((count + SMOOTHING) / (total / scores.length + SMOOTHING)) / 2, (2 * count) / (total + 1));
    }
    return row.concat(
      totals[1] as number,
      globals,
      rivals,
      FITTED_TYPES.map((_, other) => Number(other === column)),
    );
  });
}

export function weighRow(weights: ArrayLike<number>, row: readonly number[], from: number, to: number): number {
  let sum = 0;
  for (let column = from; column < to; column++) sum += (weights[column] as number) * (row[column] as number);
  return sum;
}

/** The probability of each fitted type. */
export function blended({ blend }: TypeModel, blendInput: BlendInput): number[] {
  const width = linearWidth(blendInput);
  const forest = new Forest(blend.subarray(width));
  return softmax(blendRows(blendInput).map((row) => weighRow(blend, row, 0, width) + forest.score(row)));
}

export function globalFeatures({ hint, byRole, files, mainFiles, facts }: Context): number[] {
  const added = sumOf(mainFiles, (file) => file.addedLines);
  const removed = sumOf(mainFiles, (file) => file.removedLines);
  return [
    Number(byRole.has("source")),
    Number(byRole.has("test")),
    totalLines(mainFiles),
    Number(Boolean(hint)),
    added,
    (added + 1) / (removed + 1),
    files.length,
    facts.labels.length,
    sumOf(facts.names, ({ change }) => (change === "added" ? 1 : -1)),
  ];
}

/** The feature whose row holds the logarithm of each type's share of the corpus, times the number of types. */
export const USUAL_SHARES = "usual shares";
