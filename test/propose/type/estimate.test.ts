import { describe, expect, test } from "bun:test";
import { ROLES } from "../../../src/analysis/facts.ts";
import { contextOf } from "../../../src/propose/context.ts";
import { estimateTypes } from "../../../src/propose/type/estimate.ts";
import { GO_PARSER } from "../../support/changes.ts";
import { factsOf } from "../../support/facts.ts";
import type { Files } from "../../support/repo.ts";

const total = (name: string, start = 0) =>
  `export function ${name}(items: number[]) {\n  let sum = ${start};\n  for (const item of items) sum += item;\n  return sum;\n}\n`;
const manifest = (version: string, yaml: string) =>
  `${JSON.stringify({ name: "app", version, dependencies: { yaml } }, null, 2)}\n`;
const edit = (path: string, before: string, after: string): [Files, Files] => [{ [path]: before }, { [path]: after }];

const CHANGES = {
  "a new public function": edit("git.go", GO_PARSER, `${GO_PARSER}\nfunc Walk() error {\n\treturn nil\n}\n`),
  "a first source file": [{ "a.txt": "" }, { "git.go": GO_PARSER }],
  "a renamed function": edit("src/sum.ts", total("total"), total("sumOf")),
  "a moved file": [{ "src/sum.ts": total("total") }, { "src/sum.ts": null, "src/money/sum.ts": total("total") }],
  formatting: edit("src/sum.ts", total("total"), total("total").replaceAll("  ", "\t")),
  "a comment": edit("src/sum.ts", total("total"), `/** Adds up. */\n${total("total")}`),
  "a changed value": edit("src/sum.ts", total("total", 1), total("total")),
  "an unused function": edit("src/sum.ts", total("old").replace("export ", "") + total("total"), total("total")),
  "a bundler's config": edit("vite.config.ts", 'export default { base: "/" };\n', 'export default { base: "/app" };\n'),
  "a README": edit("README.md", "# App\n", "# App\n\nText.\n"),
  "a test": [{ "a.txt": "" }, { "tests/test_cart.py": "def test_empty():\n    assert 1\n" }],
  "a workflow": edit(".github/workflows/ci.yml", "on: push\n", "on: pull_request\n"),
  "a dependency": edit("package.json", manifest("1.0.0", "^2.3.0"), manifest("1.0.0", "^2.4.1")),
  "a version": edit("package.json", manifest("1.0.0", "2"), manifest("1.1.0", "2")),
  "password hashing": edit(
    "src/auth/password.ts",
    "export function store(password: string) {\n  return password;\n}\n",
    "export function store(password: string) {\n  return bcrypt.hash(sanitize(password));\n}\n",
  ),
} satisfies Record<string, [Files, Files]>;

type Change = keyof typeof CHANGES;

interface Given {
  /** Of earlier commits to the same files, newest first. */
  headers?: string[];
  branch?: string;
  hint?: string;
}

async function estimates(change: Change, { headers = [], ...given }: Given = {}) {
  const [before, after]: [Files, Files] = CHANGES[change];
  const facts = await factsOf(before, after);
  const history = [...headers, "chore: start"].map((header, age) => ({
    hash: String(age),
    header,
    author: "a@example.invalid",
    automated: false,
    paths: facts.files.map(({ path }) => path),
    fileCount: facts.files.length,
    roles: facts.files.reduce((bits, { role }) => bits | (1 << ROLES.indexOf(role)), 0),
  }));
  return estimateTypes(contextOf({ facts, history, author: "a@example.invalid", ...given }));
}

const first = async (change: Change, given?: Given) => (await estimates(change, given))[0];
const times = (count: number, header: string) => Array.from({ length: count }, () => header);

describe("in a new repository", () => {
  test.each<[Change, RegExp]>([
    ["a new public function", /feat/],
    ["a first source file", /feat/],
    ["a renamed function", /refactor/],
    ["a moved file", /refactor/],
    ["formatting", /style/],
    ["a comment", /docs/],
    ["a changed value", /fix/],
    ["an unused function", /refactor/],
    ["a bundler's config", /build/],
    ["a README", /docs/],
    ["a test", /test/],
    ["a workflow", /ci/],
    ["a dependency", /build|chore/],
    ["a version", /chore/],
  ])("%s is %p", async (change, type) => {
    expect((await first(change))?.type).toMatch(type);
  });

  test("the probabilities fall, sum to 1, and leave out revert", async () => {
    const all = await estimates("a changed value", { headers: times(6, "revert: undo it") });
    const probabilities = all.map(({ probability }) => probability);
    expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
    expect(probabilities.reduce((sum, probability) => sum + probability)).toBeCloseTo(1);
    expect(all.map(({ type }) => type)).not.toContain("revert");
  });

  test("a dependency is offered as both build and chore", async () => {
    const offered = (await estimates("a dependency")).slice(0, 3).map(({ type }) => type);
    expect(offered).toContainValues(["build", "chore"]);
  });

  test("security is an alternative for security code alone", async () => {
    const placeIn = async (change: Change) => (await estimates(change)).findIndex(({ type }) => type === "security");
    expect(await placeIn("password hashing")).toBeGreaterThan(0);
    expect(await placeIn("a changed value")).toBe(-1);
  });
});

describe("the type follows", () => {
  test.each<[string, Change, Given, string]>([
    ["how workflows are labelled", "a workflow", { headers: times(8, "chore: adjust workflow") }, "chore"],
    ["how bumps are labelled", "a dependency", { headers: times(8, "build: bump zod to 4") }, "build"],
    ["a type of the project's own", "a dependency", { headers: times(4, "deps(npm): zod 4") }, "deps"],
    ["a release type", "a version", { headers: times(4, "release(app): 1.0.0") }, "release"],
    ["no release type for a bump", "a dependency", { headers: times(4, "release(app): 1.0.0") }, "chore"],
    ["a custom of security", "password hashing", { headers: times(4, "security: harden it") }, "security"],
    ["the subject", "a changed value", { hint: "simplify the sum" }, "refactor"],
    ["the branch", "a changed value", { branch: "feature/zero-start" }, "feat"],
    ["the branch over a new function", "a new public function", { branch: "fix/ENV-12-walk" }, "fix"],
    ["a README over the branch", "a README", { branch: "fix/null-token" }, "docs"],
    ["a test over the branch", "a test", { branch: "feat/cart" }, "test"],
  ])("%s", async (_, change, given, type) => {
    expect((await first(change, given))?.type).toBe(type);
  });
});

describe("plain words", () => {
  test.each([
    ["feat", "memory leak in the sum", "fix"],
    ["feat", "wrong start of the sum", "fix"],
    ["feat", "extract the sum", "refactor"],
    ["fix", "inline the sum", "refactor"],
    ["fix", "speed up the sum", "perf"],
    ["fix", "implement the sum", "feat"],
    ["feat", "add crash reports", "feat"],
  ])("after a streak of %s, %p is %s", async (streak, hint, type) => {
    expect((await first("a changed value", { headers: times(5, `${streak}: handle a step`), hint }))?.type).toBe(type);
  });

  test("yield to what the project calls those very words", async () => {
    const given = { headers: times(5, "chore: rename a to b"), hint: "rename data to products" };
    expect((await first("a changed value", given))?.type).toBe("chore");
  });

  test("leave a typo in a guide to docs", async () => {
    expect((await first("a README", { hint: "typo in the intro" }))?.type).toBe("docs");
  });
});

describe("a type that the diff contradicts", () => {
  test.each(["docs", "test", "ci", "build"])("%s does not come first", async (type) => {
    const given = { branch: `${type}/sum`, hint: `update ${type}` };
    expect((await first("a changed value", given))?.type).not.toBe(type);
  });

  test("comes first where it is the custom", async () => {
    expect((await first("a changed value", { headers: times(12, "docs: adjust the sample") }))?.type).toBe("docs");
  });
});

describe("the reasons", () => {
  const fixes = ["fix: a", "fix: b", "feat: c", "fix: d"];

  test.each<[Change, Given, RegExp]>([
    ["a README", {}, /^only documentation changed$/],
    ["a changed value", { headers: fixes }, /^3 of the last 4 commits .*were fix$/m],
    ["a changed value", { branch: "fix/sum" }, /^the branch name says fix$/m],
    ["a changed value", { hint: "simplify the sum" }, /^the words of your subject suggest it$/m],
    ["a dependency", { headers: times(4, "deps(npm): zod 4") }, /^the last 4 dependency updates were deps$/],
  ])("for %s with %j", async (change, given, reason) => {
    expect((await first(change, given))?.reasons().join("\n")).toMatch(reason);
  });

  test.each(Object.keys(CHANGES) as Change[])("for %s are words, whatever the type", async (change) => {
    const reasons = (await estimates(change, { headers: fixes })).flatMap((estimate) => estimate.reasons());
    expect(reasons.filter((reason) => !/^\w+ [\w ,"-]+$/.test(reason) || reason.includes("undefined"))).toEqual([]);
  });
});
