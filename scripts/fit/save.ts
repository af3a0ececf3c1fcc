import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { featureKey } from "../../src/propose/model/weights.ts";
import { ROOT } from "../compile.ts";

const FOLDER = join(ROOT, "templates", "weights");

export function saveWeights(name: string, words: Float32Array): void {
  const path = join(FOLDER, `${name}.bin`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${path}.partial`, new Uint8Array(words.buffer, words.byteOffset, words.byteLength));
  renameSync(`${path}.partial`, path);
  console.log(`${name}.bin: ${Math.round(words.byteLength / 1024)} KB`);
}

/** The words that `FeatureTable` reads. */
export function packTable(rows: ReadonlyMap<string, ArrayLike<number>>, width: number): Float32Array {
  const sorted = [...new Map([...rows].map(([name, row]) => [featureKey(name), row]))].sort(([a], [b]) => a - b);
  const words = new Float32Array(2 + sorted.length + Math.ceil((sorted.length * width) / 2));
  words.set([sorted.length, width]);
  new Uint32Array(words.buffer, 8).set(sorted.map(([key]) => key));
  const weights = new Float16Array(words.buffer, 8 + 4 * sorted.length);
  for (const [position, [, row]] of sorted.entries()) weights.set(row, position * width);
  return words;
}
