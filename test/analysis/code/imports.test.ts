import { expect, test } from "bun:test";
import { factsOf } from "../../support/facts.ts";

test.each([
  ['import { a } from "x";', 'import { a } from "y";', ["added y a", "removed x a"]],
  ['import {\n  a,\n} from "x";', 'import {\n  a,\n  b,\n} from "x";', ["added x b"]],
  ['import "x";\nimport "y";', 'import "y";\nimport "x";', []],
])("%j to %j", async (before, after, expected) => {
  const { imports } = await factsOf({ "a.ts": `${before}\n` }, { "a.ts": `${after}\n` });
  expect(imports.map(({ change, module, names }) => `${change} ${module} ${names}`)).toEqual(expected);
});
