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

  weight(row: number, column = 0): number {
    return row < 0 ? 0 : (this.weights[row * this.width + column] as number);
  }
}
