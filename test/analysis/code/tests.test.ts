import { expect, test } from "bun:test";
import { factsOf } from "../../support/facts.ts";

const it = (title, value = 1, call = "it") => `${call}("${title}", () => {\n  expect(sum([1])).toBe(${value});\n});\n`;

test.each([
  ["added", it("adds"), it("adds") + it("rounds", 2), ["added rounds"]],
  ["removed", it("adds") + it("rounds", 2), it("adds"), ["removed rounds"]],
  ["edited", it("adds") + it("rounds"), it("adds") + it("rounds", 2), ["edited rounds"]],
  ["skipped", it("adds"), it("adds", 1, "it.skip"), ["skipped adds"]],
  ["unskipped", it("adds", 1, "it.skip"), it("adds"), ["unskipped adds"]],
  ["retitled", it("adds"), it("sums a list"), ["edited sums a list"]],
  ["reordered", it("adds") + it("rounds", 2), it("rounds", 2) + it("adds"), []],
])("a test is %s", async (_, before, after, expected) => {
  const { tests } = await factsOf({ "a.test.ts": before }, { "a.test.ts": after });
  expect(tests.map(({ change, title }) => `${change} ${title}`)).toEqual(expected);
});

test("counts the changed lines of a source file's own tests", async () => {
  const code = (body) => `fn a() {}\n#[cfg(test)]\nmod tests {\n${body}}\n`;
  const facts = await factsOf({ "src/a.rs": code("") }, { "src/a.rs": code("    #[test]\n    fn works() {}\n") });
  expect(facts.files[0].testLines).toBe(2);
  expect(facts.tests).toMatchObject([{ title: "works", form: "function", change: "added" }]);
});
