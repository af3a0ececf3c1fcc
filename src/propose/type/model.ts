import type { Evidence } from "../evidence.ts";
import type { FeatureTable } from "../model/feature-table.ts";
import { Forest } from "../model/forest.ts";
import { softmax } from "../model/weights.ts";
import { totalLines } from "../overview.ts";
import { FITTED_TYPES } from "./classes.ts";
import type { ClueGroup } from "./clues.ts";

export interface TypeModel {
  /** A weight for each clue and type. */
  clues: FeatureTable;
  /** Joins the clues' verdict and the votes: a weight for each leading column of `blendRows`, then a forest. */
  blend: Float32Array;
}

/** What is known of a change by the time that history has its say. */
export interface Standing {
  scores: readonly number[];
  /** For each poll, the votes for each type. */
  votes: readonly (readonly number[])[];
  /** Figures of the change that hold for every type. */
  setting: readonly number[];
}

/** The score that puts a plain case first: about twice as likely as the next type. */
const PLAIN_LEAD = 0.7;
/** Votes that every type starts with. */
const SMOOTHING = 0.15;

export function addClues(table: FeatureTable, groups: readonly ClueGroup[], start: readonly number[] = []): number[] {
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

/** How many leading columns of a row have a weight of their own: one for the clues, and two for each poll. */
export function linearWidth({ votes }: Standing): number {
  return 1 + 2 * votes.length;
}

/** One row of figures for each type. A poll without votes gives zeros. */
export function blendRows({ scores, votes, setting }: Standing): number[][] {
  const totals = votes.map((poll) => poll.reduce((sum, count) => sum + count, 0));
  return softmax(scores).map((probability, column) => {
    const row = [Math.log(probability + 1e-6) / 2];
    for (let poll = 0; poll < votes.length; poll++) {
      const count = votes[poll]?.[column] as number;
      const total = totals[poll] as number;
      row.push(Math.log((count + SMOOTHING) / (total / scores.length + SMOOTHING)) / 2, (2 * count) / (total + 1));
    }
    return row.concat(
      totals[1] as number,
      setting,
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
export function blended({ blend }: TypeModel, standing: Standing): number[] {
  const width = linearWidth(standing);
  const forest = new Forest(blend.subarray(width));
  return softmax(blendRows(standing).map((row) => weighRow(blend, row, 0, width) + forest.score(row)));
}

export function settingOf({ overview, hint }: Evidence): number[] {
  const { byRole, mainFiles } = overview;
  return [Number(byRole.has("source")), Number(byRole.has("test")), totalLines(mainFiles), Number(Boolean(hint))];
}

/** The row of the clues' table that holds the logarithm of each type's share of the corpus, times the number of types. */
export const USUAL_SHARES = "usual shares";
