import { expect, test } from "bun:test";
import { factsOf } from "../support/facts.ts";

const each = (paths, text) => Object.fromEntries(paths.split(" ").map((path) => [path, `${text} // ${path.length}\n`]));
const lines = (name) => Array.from({ length: 10 }, (_, index) => `${name}${index}();\n`).join("");
const three = "src/a.ts src/b.ts src/c.ts";
const handlers = "src/handlers/a.ts src/handlers/b.ts src/handlers/c.ts";

test.each([
  ["error-handling", each("src/a.ts", "a();"), each("src/a.ts", "try {\n  a();\n} catch {}")],
  ["test-addition", {}, each("a.test.ts", 'it("works", () => {});')],
  ["import-changes", {}, each("src/a.ts", 'import "b";')],
  ["documentation", {}, each("src/a.ts", "// one\n// two\n// three\na();")],
  ["refactoring", { "src/a.ts": lines("a") }, { "src/a.ts": lines("b") }],
  ["configuration", {}, { ".editorconfig": "root = true\n" }],
  ["api-changes", {}, each("src/a.ts", 'app.get("/users", list);')],
  ["database", {}, each("src/a.ts", 'run("SELECT id FROM users");')],
  ["performance", {}, each("src/a.ts", "const resultCache = new Map();")],
  ["security", {}, each("src/a.ts", "encryptPassword(a);")],
  ["feature-addition", {}, each(three, "a();")],
  ["bug-fix-cascade", each(three, "a();"), each(three, "b(); // fix the order")],
  [
    "refactor-sweep",
    { ...each("src/a.ts src/b.ts", "a();"), "src/old.ts": lines("old") },
    { ...each("src/a.ts src/b.ts", "b();"), "src/old.ts": null, "src/new.ts": "c();\n" },
  ],
  ["test-suite-update", {}, each("a.test.ts b.test.ts", "a();")],
  ["config-update", {}, { ".editorconfig": "root = true\n", ".prettierrc": "{}\n" }],
  ["api-redesign", each(handlers, "a();"), each(handlers, "b();")],
  ["database-migration", {}, { "db/migrations/1.sql": "a;\n", "db/migrations/2.sql": "b;\n" }],
])("finds %s", async (pattern, before, after) => {
  expect((await factsOf(before, after)).patterns).toContain(pattern);
});

test.each([
  ["parts of words", "a();", "prefix(debugger1, author, cachet, feedback);"],
  ["words that were there already", "fix(cache, 1);", "fix(cache, 2);"],
])("finds nothing in %s", async (_, before, after) => {
  const paths = "src/rapid.ts src/capital.ts src/therapist.ts";
  expect((await factsOf(each(paths, before), each(paths, after))).patterns).toEqual([]);
});
