import { expect, test } from "bun:test";
import { lessonsOf, trainTypes } from "../../../scripts/fit/type/train.ts";
import { parsePastHeader } from "../../../src/history/header.ts";
import { gatherEvidence } from "../../../src/propose/evidence.ts";
import { FeatureTable } from "../../../src/propose/model/feature-table.ts";
import { judgeTypes } from "../../../src/propose/type/judge.ts";
import { factsOf } from "../../support/facts.ts";

const change = (path: string) => factsOf({ [path]: "export const a = 1;\n" }, { [path]: "export const a = 2;\n" });

test("fitting learns its labels, and gives the same weights each time", async () => {
  const kinds = [
    { facts: await change("src/cache.ts"), written: parsePastHeader("perf: keep more") },
    { facts: await change("src/names.ts"), written: parsePastHeader("refactor: tidy up") },
  ];
  const examples = Array.from({ length: 60 }, (_, n) =>
    kinds.map((kind) => ({ ...kind, repository: `r${n % 6}`, hash: String(n), author: "", history: [] })),
  ).flat();
  const words = trainTypes(lessonsOf(examples));
  expect(trainTypes(lessonsOf(examples))).toEqual(words);
  const model = { clues: new FeatureTable(words.clues), blend: words.blend };
  const learnt = kinds.map(({ facts }) => judgeTypes(model, gatherEvidence({ facts, history: [] }))[0]?.type);
  expect(learnt).toEqual(["perf", "refactor"]);
});
