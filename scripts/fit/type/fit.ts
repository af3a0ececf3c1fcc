import { FeatureTable } from "../../../src/propose/model/feature-table.ts";
import type { Example } from "../../corpus/examples.ts";
import { saveWeights } from "../save.ts";
import { measureTypes } from "./measure.ts";
import { lessonsOf, trainTypes } from "./train.ts";

/** Prints figures on a third of the repositories, held out, then fits on all of them. */
export function fitType(examples: Example[]): void {
  const lessons = lessonsOf(examples);
  const held = [...new Set(examples.map(({ repository }) => repository))].filter((_, position) => position % 3 === 1);
  const trial = trainTypes(lessons.filter(({ repository }) => !held.includes(repository)));
  const unseen = examples.filter(({ repository }) => held.includes(repository));
  for (const line of measureTypes({ clues: new FeatureTable(trial.clues), blend: trial.blend }, unseen)) {
    console.log(`type, held out, ${line}`);
  }
  const { clues, blend } = trainTypes(lessons);
  saveWeights("type-clues", clues);
  saveWeights("type-blend", blend);
}
