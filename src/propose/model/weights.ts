import { readFileSync } from "node:fs";

/** A file of `templates/weights/` as numbers, with nothing to parse. Every supported machine is little-endian. */
export function readWeights(path: string): Float32Array {
  const bytes = readFileSync(path);
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  return new Float32Array(aligned.buffer, aligned.byteOffset, aligned.byteLength / 4);
}

export function softmax(scores: readonly number[]): number[] {
  const top = Math.max(...scores);
  const powers = scores.map((score) => Math.exp(score - top));
  const total = powers.reduce((sum, power) => sum + power, 0);
  return powers.map((power) => power / total);
}

export function featureKey(feature: string): number {
  return Bun.hash.xxHash32(feature);
}

/**
 * Rows of weights by feature name, read in place from 32-bit words: the number of rows and their width, the sorted
 * hashes of the names, then the rows as 16-bit floats.
 */
export class FeatureTable {
  readonly width: number;
  private readonly keys: Uint32Array;
  private readonly weights: Float16Array;

  constructor(words: Float32Array) {
    const rows = words[0] as number;
    this.width = words[1] as number;
    this.keys = new Uint32Array(words.buffer, words.byteOffset + 8, rows);
    this.weights = new Float16Array(words.buffer, words.byteOffset + 8 + 4 * rows, rows * this.width);
  }

  /** The position of a feature's row, or -1 for one that was not fitted. */
  find(feature: string): number {
    const key = featureKey(feature);
    let low = 0;
    let high = this.keys.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.keys[middle] as number) < key) low = middle + 1;
      else high = middle;
    }
    return this.keys[low] === key ? low : -1;
  }

  sum(features: readonly string[]): number {
    let sum = 0;
    for (const feature of features) sum += this.weight(this.find(feature));
    return sum;
  }

  weight(row: number, column = 0): number {
    return row < 0 ? 0 : (this.weights[row * this.width + column] as number);
  }
}

/**
 * Boosted regression trees, read in place from 32-bit words: the number of trees and their depth, then for each tree
 * its splits in breadth-first order as (feature, threshold), then its leaves.
 */
export class Forest {
  constructor(private readonly words: Float32Array) {}

  score(features: ArrayLike<number>): number {
    const { words } = this;
    const splits = (1 << (words[1] as number)) - 1;
    const stride = 3 * splits + 1;
    const end = 2 + (words[0] as number) * stride;
    let sum = 0;
    for (let tree = 2; tree < end; tree += stride) {
      let node = 0;
      while (node < splits) {
        const value = features[words[tree + 2 * node] as number] as number;
        node = 2 * node + (value > (words[tree + 2 * node + 1] as number) ? 2 : 1);
      }
      sum += words[tree + splits + node] as number;
    }
    return sum;
  }
}

/** What a `Scorer` is told of one thing: named features that it has, and figures in a fixed order. */
export interface Features {
  names: readonly string[];
  figures: readonly number[];
}

/**
 * A chance, from a sum of weights for the names and from trees that correct it by the figures. Its words are the
 * length of the table, the table, then the forest.
 */
export class Scorer {
  private readonly table: FeatureTable;
  private readonly forest: Forest;

  constructor(words: Float32Array) {
    const end = 1 + (words[0] as number);
    this.table = new FeatureTable(words.subarray(1, end));
    this.forest = new Forest(words.subarray(end));
  }

  chance({ names, figures }: Features): number {
    const linear = this.table.sum(names);
    return sigmoid(linear + this.forest.score([linear, ...figures]));
  }
}

export function sigmoid(score: number): number {
  return 1 / (1 + Math.exp(-score));
}
