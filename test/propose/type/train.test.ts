import { expect, test } from "bun:test";
import { trainingSetOf, trainTypes } from "../../../scripts/fit/type.ts";
import { parseHeader } from "../../../src/convention/message/lenient.ts";
import { contextOf } from "../../../src/propose/context.ts";
import { FeatureTable } from "../../../src/propose/model/weights.ts";
import { predictTypes } from "../../../src/propose/type/estimate.ts";
import { factsOf } from "../../support/facts.ts";

const change = (path: string) => factsOf({ [path]: "export const a = 1;\n" }, { [path]: "export const a = 2;\n" });

test("fitting learns its labels, and gives the same weights each time", async () => {
  const kinds = [
    { facts: await change("src/cache.ts"), written: parseHeader("perf: keep more") },
    { facts: await change("src/names.ts"), written: parseHeader("refactor: tidy up") },
  ];
  const examples = Array.from({ length: 60 }, (_, n) =>
    kinds.map((kind) => ({ ...kind, repository: `r${n % 6}`, hash: String(n), author: "", history: [] })),
  ).flat();
  const words = trainTypes(trainingSetOf(examples));
  expect(trainTypes(trainingSetOf(examples))).toEqual(words);
  const model = { features: new FeatureTable(words.features), blend: words.blend };
  const learnt = kinds.map(({ facts }) => predictTypes(model, contextOf({ facts, history: [] }))[0]?.type);
  expect(learnt).toEqual(["perf", "refactor"]);
});
