import { expect, test } from "bun:test";
import { contextOf } from "../../../src/propose/context.ts";
import { findSubjectCandidates } from "../../../src/propose/subject/candidates.ts";
import { factsOf } from "../../support/facts.ts";

const OLD = { "src/parse.ts": "export function parse(input) {\n  return input.split();\n}\n" };
const guarded = (line) => ({
  "src/parse.ts": `export function parse(input) {\n  ${line}\n  return input.split();\n}\n`,
});
const base = await factsOf(OLD, guarded("if (input === emptyToken) return null;"));

const AUTHORS_WORDS =
  /^(?:note|tested-(?:behaviour|case)|test-(?:statement|topic)|tests-topic|doc-(?:comment|term)|comment$|error-message|list-entry|branch-(?:order|topic)|recurring)/;

function subjects(type, facts, more = {}) {
  return findSubjectCandidates(contextOf({ facts, history: [], ...more }))
    .filter(({ claim, template }) => AUTHORS_WORDS.test(claim.kind) && (template.types?.includes(type) ?? true))
    .map(({ text }) => text)
    .filter((text, at, all) => all.indexOf(text) === at);
}

function withTests(...titles) {
  const form = (title) => (title.includes(" ") ? "title" : "function");
  const file = { ...base.files[0], path: "a.test.ts", role: "test" };
  return {
    ...base,
    files: [...base.files, file],
    tests: titles.map((title) => ({ title, form: form(title), suites: [], change: "added", path: "a.test.ts" })),
  };
}

test.each([
  [
    "fix",
    "should return null for empty input",
    ["return null for empty input in parse", "return null for empty input"],
  ],
  [
    "fix",
    "test_parse_rejects_empty_input",
    ["reject empty input in parse", "reject empty input", "make parse reject empty input"],
  ],
  ["fix", "TestParseBody_EmptyInput", ["handle empty input in ParseBody"]],
  ["fix", "test_empty_input", ["handle empty input in parse", "handle empty input"]],
  ["fix", "still parses the input", []],
  ["fix", "should pass for empty input", []],
  ["fix", "test_issue_1234_empty_input", []],
  ["fix", "test_parse", []],
  ["fix", "test_unrelated_feature", []],
  ["docs", "should return null for empty input", []],
  ["test", "rejects empty input", ["add test for rejecting empty input", "cover rejecting empty input"]],
  ["test", "the parser should be lazy", ["verify the parser is lazy", "add test that the parser is lazy"]],
])("a %s commit with the test %p", (type, title, expected) => {
  expect(subjects(type, withTests(title))).toEqual(expected);
});

test("of several tests, the one that the source bears out speaks", () => {
  expect(subjects("fix", withTests("keeps long lines", "rejects an empty token"))).toEqual([
    "reject an empty token in parse",
    "reject an empty token",
  ]);
});

test("several tests are summed up by the start of their names", () => {
  const facts = withTests("test_user_agent_default", "test_user_agent_custom");
  expect(subjects("test", facts)).toContain("add tests for user agent");
});

test.each([
  [["Added a limit and removed the flag"], ["add a limit and remove the flag"]],
  [["Fixes a bug where links are lost"], ["fix a bug where links are lost", "fix links being lost"]],
  [["New --follow option"], ["add --follow option"]],
  [["`parse` now accepts tabs"], ["make `parse` accept tabs", "ensure `parse` accepts tabs"]],
  [["`parse` drops the last line"], []],
  [["Add a", "Add b", "Add c"], []],
])("the notes %p", (texts, expected) => {
  const notes = texts.map((text) => ({ text, packages: [], path: "CHANGELOG.md" }));
  expect(subjects("fix", { ...base, notes })).toEqual(expected);
});

test.each([
  ["fix/ENV-12-null-token", ["fix null token"]],
  ["handle-empty-token", ["handle empty token"]],
  ["fix/parse-error", ["fix parse error"]],
  ["add-dark-mode", []],
  ["wip-token", []],
  ["token", []],
])("the branch %s", (branch, expected) => {
  expect(subjects("fix", base, { branch })).toEqual(expected);
});

test.each([
  [
    "// Ignore the byte-order mark\n  input = input.slice(1);",
    ["ignore the byte-order mark in parse", "ignore the byte-order mark"],
  ],
  ["// Remove the first character\n  input = input.slice(1);", []],
  ["// Skip it, as we do below\n  input = input.slice(1);", []],
  ['if (!input) throw new Error("input must be a string");', ["require input to be a string"]],
  ['if (!input) throw new Error("Invalid input type");', ["reject invalid input type"]],
])("the new code %p", async (line, expected) => {
  expect(subjects("fix", await factsOf(OLD, guarded(line)))).toEqual(expected);
});

test("a doc comment gives a new function's purpose", async () => {
  const added = "package a\n\n// ReadLog parses the history. It is slow.\nfunc ReadLog() {}\n";
  const facts = await factsOf({ "a.go": "package a\n" }, { "a.go": added });
  expect(subjects("feat", facts)).toEqual(["add ReadLog to parse the history"]);
});

test.each([
  ["- [Lumen](https://example.com): a viewer", ["add Lumen to Tools", "add Lumen to README"]],
  [
    "- `--dry-run` changes nothing",
    ["add --dry-run to Tools", "add --dry-run to README", "document --dry-run", "mention --dry-run in README"],
  ],
  ["Try it with `--dry-run` first.", ["mention --dry-run in README"]],
  ["It is `fast`.", []],
])("the new line of prose %p", async (line, expected) => {
  const readme = "# App\n\n## Tools\n\n- one\n";
  expect(subjects("docs", await factsOf({ "README.md": readme }, { "README.md": `${readme}${line}\n` }))).toEqual(
    expected,
  );
});

const manifest = (version, yaml, zod = "3.0.0") => ({
  "package.json": JSON.stringify({ name: "app", version, dependencies: { yaml, zod } }, null, 2),
});
const release = await factsOf(manifest("1.2.0", "2.0.0"), manifest("1.3.0", "2.0.0"));
const bump = await factsOf(manifest("1.2.0", "2.0.0"), manifest("1.2.0", "2.1.0"));
const bumps = await factsOf(manifest("1.2.0", "2.0.0"), manifest("1.2.0", "2.1.0", "3.1.0"));

test.each([
  ["a release", ["prepare for v1.2.0", "prepare for v1.1.0"], ["prepare for v1.3.0"], release],
  ["a release", ["prepare for v1.2.0", "tidy"], [], release],
  ["a release", ["bump json to 1.2.0", "bump json to 1.1.0"], [], release],
  ["a release", ["update deps", "update deps"], [], release],
  ["two bumps", ["update deps", "update deps"], ["update deps"], bumps],
  ["a bump", ["update deps", "update deps"], [], bump],
  ["a bump", ["bump zod from 1.0 to 1.1", "bump ora from 3.0 to 3.1"], ["bump yaml from 2.0.0 to 2.1.0"], bump],
  ["a bump", ["prepare for v1.2.0", "prepare for v1.1.0"], [], bump],
  ["a bump", ["fix typo", "fix typo"], [], bump],
])("%s after the chores %p gives %p", (_, earlier, expected, facts) => {
  const commit = { hash: "", author: "", automated: false, paths: ["package.json"], fileCount: 1, roles: 0 };
  const history = earlier.map((subject) => ({ ...commit, header: `chore: ${subject}` }));
  expect(subjects("chore", facts, { history })).toEqual(expected);
});
