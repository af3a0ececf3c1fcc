import { type Features, FeatureTable } from "../../src/propose/model/weights.ts";
import { type BoostOptions, boost } from "./boost.ts";
import { fitLogistic, type Observation } from "./logistic.ts";
import { packTable } from "./save.ts";

export interface Rated extends Features {
  /** From 0 to 1. */
  outcome: number;
  repository: string;
}

const FOLDS = 4;

function fitTable(rated: readonly Rated[]): Float32Array {
  const observations = rated.map(({ names, ...rest }): Observation => ({ ...rest, features: names }));
  return packTable(fitLogistic(observations), 1);
}

/** The words of a `Scorer`. Its trees learn from sums by weights that never saw the repository, as they will be in use. */
export function fitScorer(rated: readonly Rated[], options: BoostOptions): Float32Array {
  const repositories = [...new Set(rated.map(({ repository }) => repository))];
  const foldOf = ({ repository }: Rated): number => repositories.indexOf(repository) % FOLDS;
  const tables = Array.from(
    { length: FOLDS },
    (_, fold) => new FeatureTable(fitTable(rated.filter((each) => foldOf(each) !== fold))),
  );
  const groups = rated.map((each) => {
    const linear = (tables[foldOf(each)] as FeatureTable).sum(each.names);
    return { rows: [Float32Array.from([linear, ...each.figures])], targets: [each.outcome], offsets: [linear] };
  });
  const [table, forest] = [fitTable(rated), boost(groups, options)];
  // The table holds hashes, which must be copied as bytes: some of them would be NaN as numbers.
  return new Float32Array(
    new Uint8Array(
      Buffer.concat([Float32Array.of(table.length), table, forest].map(({ buffer }) => new Uint8Array(buffer))),
    ).buffer,
  );
}
