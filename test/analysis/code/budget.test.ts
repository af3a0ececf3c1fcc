import { expect, test } from "bun:test";
import { PARSE_BUDGET } from "../../../src/analysis/code/budget.ts";
import { factsOf } from "../../support/facts.ts";

const readings = ({ files }) => Object.fromEntries(files.map((file) => [file.path, file.reading]));

test("source is parsed before tests when there are too many files", async () => {
  const sources = Array.from({ length: PARSE_BUDGET.files }, (_, index) => [`src/z${index}.ts`, `f(${index});\n`]);
  const facts = await factsOf({}, { "src/a.test.ts": "a();\nb();\n", ...Object.fromEntries(sources) });
  expect(facts.files.filter((file) => file.reading !== "parsed")).toMatchObject([
    { path: "src/a.test.ts", reading: "over-budget" },
  ]);
});

test.each([
  ["lines", "f();\n".repeat(PARSE_BUDGET.changedLines + 1)],
  ["characters", `f(${"a, ".repeat(200)});\n`.repeat(PARSE_BUDGET.characters / 600)],
  ["characters on a line", "f();".repeat(PARSE_BUDGET.lineLength)],
])("a file with too many %s leaves room for smaller ones", async (_, text) => {
  const facts = await factsOf({}, { "src/big.ts": text, "src/small.ts": "f();\n", "README.md": "a\n" });
  expect(readings(facts)).toEqual({ "README.md": "none", "src/big.ts": "over-budget", "src/small.ts": "parsed" });
});

test("a function that went to an unparsed file is not called removed", async () => {
  const load = "export function load() {}\n";
  const big = load + "f();\n".repeat(PARSE_BUDGET.changedLines);
  const facts = await factsOf({ "src/a.ts": `a();\n${load}` }, { "src/a.ts": "a();\n", "src/big.ts": big });
  expect(facts.symbols).toEqual([]);
});
