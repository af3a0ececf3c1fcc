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
