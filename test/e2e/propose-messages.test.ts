import { describe, expect, test } from "bun:test";
import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { GO_HEADER, GO_PARSER, reportOf, summaryOf, withNewFunction } from "../support/changes.ts";
import { type Files, Repo } from "../support/repo.ts";

const manifest = (version: string, yaml: string) =>
  `${JSON.stringify({ name: "app", version, dependencies: { yaml } }, null, 2)}\n`;
const total = (name: string) =>
  `export function ${name}(items: number[]) {\n  let sum = 0;\n  for (const item of items) sum += item;\n  return sum;\n}\n`;
const workflow = (jobs: string[]) =>
  `on: push\njobs:\n${jobs.map((job) => `  ${job}:\n    runs-on: ubuntu-latest\n    steps:\n      - run: make ${job}\n`).join("")}`;
const lock = (version: string) =>
  `{\n  "lockfileVersion": 1,\n  "packages": {\n    "yaml": ["yaml@${version}", "", {}, "sha512-x"],\n  }\n}\n`;

const CASES: [name: string, before: Files, after: Files, header: RegExp][] = [
  [
    "a bumped dependency",
    { "package.json": manifest("1.0.0", "^2.3.0") },
    { "package.json": manifest("1.0.0", "^2.4.1") },
    /^(build|chore)\(deps\): (bump|update) yaml .*2\.4\.1$/,
  ],
  [
    "a lock file alone",
    { "bun.lock": lock("2.3.0") },
    { "bun.lock": lock("2.4.1") },
    /^(build|chore)\(deps\): (bump|update) yaml .*2\.4\.1$/,
  ],
  [
    "a release",
    { "package.json": manifest("1.0.0", "2") },
    { "package.json": manifest("1.1.0", "2") },
    /^chore: (bump version to|release) v?1\.1\.0$/,
  ],
  [
    "a renamed function",
    { "src/cart/sum.ts": total("total") },
    { "src/cart/sum.ts": total("sumOf") },
    /^refactor\(cart\): rename total to sumOf$/,
  ],
  [
    "a removed function",
    { "src/cart/sum.ts": `${total("total")}\nexport function old() {\n  return 1;\n}\n` },
    { "src/cart/sum.ts": total("total") },
    /^\w+\(cart\): remove old\b/,
  ],
  [
    "a moved file",
    { "src/cart/sum.ts": total("total") },
    { "src/cart/sum.ts": null, "src/money/sum.ts": total("total") },
    /^\w+\(money\): move sum\.ts to src\/money$/,
  ],
  [
    "formatting",
    { "src/sum.ts": total("total") },
    { "src/sum.ts": total("total").replaceAll("  ", "\t") },
    /^style: format sum\.ts$/,
  ],
  [
    "a doc comment",
    { "src/sum.ts": total("total") },
    { "src/sum.ts": `/** Adds the items up. */\n${total("total")}` },
    /^docs: .*\btotal\b/,
  ],
  [
    "a new section",
    { "README.md": "# App\n\nText.\n" },
    { "README.md": "# App\n\nText.\n\n## Installation\n\nRun it.\n" },
    /^docs: add Installation section/i,
  ],
  [
    "a typo",
    { "README.md": "# App\n\nWe recieve the mail.\n" },
    { "README.md": "# App\n\nWe receive the mail.\n" },
    /^docs: fix (typo|spelling of receive) in README$/,
  ],
  [
    "a CI job",
    { ".github/workflows/ci.yml": workflow(["test"]) },
    { ".github/workflows/ci.yml": workflow(["test", "lint"]) },
    /^ci: add lint job/,
  ],
  [
    "new tests",
    { "a.txt": "" },
    { "tests/test_cart.py": "def test_empty():\n    assert 1\n\ndef test_full():\n    assert 2\n" },
    /^test: add .*\bcart\b/,
  ],
  ["a path with accents and spaces", { "a.txt": "" }, { "docs/résumé final.md": "Text.\n" }, /^docs: add résumé final/],
  [
    "a binary file",
    { "a.txt": "" },
    { "logo.png": new Uint8Array([137, 80, 78, 71, 0, 0, 1]) },
    /^\w+: add logo\.png$/,
  ],
  ["a deleted file", { "a.txt": "a\n", "notes.txt": "b\n" }, { "notes.txt": null }, /^\w+: remove notes/],
];

describe("the header", () => {
  test("names a new function, under its folder", () => {
    expect(summaryOf(withNewFunction())).toBe(GO_HEADER);
  });

  test.each(CASES)("tells of %s", (_, before, after, header) => {
    expect(summaryOf(new Repo(before).stage(after))).toMatch(header);
  });

  test("is proposed for a first commit", () => {
    expect(summaryOf(new Repo().stage({ "internal/parser/git.go": GO_PARSER }))).toBe("chore: initial commit");
  });

  test("tells of a mode change and of a symlink", () => {
    const repo = new Repo({ "run.sh": "echo\n" });
    chmodSync(join(repo.root, "run.sh"), 0o755);
    expect(summaryOf(repo.stage({}))).toEndWith(": make run.sh executable");
    repo.commit("chore: mode");
    symlinkSync("run.sh", join(repo.root, "go"));
    expect(summaryOf(repo.stage({}))).toEndWith(": add go symlink");
  });

  test("holds no control character from a path", () => {
    const repo = new Repo({ "a.txt": "" }).stage({ "bad\x1b[31m\nname.txt": "x\n" });
    expect(summaryOf(repo)).toMatch(/^\w+: change 1 file$/);
    expect(repo.gitmit(["--explain"]).stdout).not.toContain("\x1b");
  });

  test("stays whole and within the limit when a name is too long", () => {
    const repo = new Repo({ "src/a.ts": "export {};\n" }).stage({
      "src/a.ts": `export {};\n${total(`sum${"Again".repeat(20)}`)}`,
    });
    expect(summaryOf(repo).length).toBeLessThanOrEqual(72);
    expect(summaryOf(repo)).not.toContain("sumAgain");
  });

  test("holds no secret", () => {
    const config = (password: string, key: string) => `const dbPassword = "${password}";\nconst client = "${key}";\n`;
    const repo = new Repo({ "src/db.ts": config("old", "old") }).stage({
      "src/db.ts": config("hunter2", "ghp_Zq81Lm4Xc7Vb2Nn5Kk9Jj3Hh6Gg0Ff1Dd8Ss"),
    });
    expect(repo.gitmit(["--suggestions", "--summary", "--max-suggestions", "50"]).stdout).not.toMatch(/hunter2|ghp_/);
  });

  test("is not a recent one when an equally true one exists", () => {
    const pool = (size: number) => ({ "src/db/pool.ts": `export const POOL_SIZE = ${size};\n` });
    const usual = summaryOf(new Repo(pool(10)).stage(pool(30)));
    const again = summaryOf(new Repo(pool(5)).commit(usual, pool(10)).stage(pool(30)));
    expect(again).not.toBe(usual);
    expect(again).toMatch(/POOL_SIZE .*to 30/);
  });
});

describe("the scope", () => {
  const scopeOf = (before: Files, paths: Record<string, number>) => {
    const after = Object.entries(paths).map(([path, lines]) => [
      path,
      Array.from({ length: lines }, (_, n) => `export const v${n} = "${path}";\n`).join(""),
    ]);
    return reportOf(new Repo({ "a.txt": "", ...before }).stage(Object.fromEntries(after))).scope;
  };
  const workspace = {
    "package.json": '{"workspaces":["packages/*"]}',
    "packages/one/package.json": '{"name":"@acme/ui"}',
  };

  test.each([
    [
      "a mapping, before all else",
      { ...workspace, ".commit_suggest.json": '{"topicMappings":{"controllers":"api"}}' },
      { "packages/one/controllers/a.ts": 1 },
      "api",
    ],
    ["the workspace package", workspace, { "packages/one/src/forms/a.ts": 1 }, "ui"],
    ["the folder with most files", {}, { "src/api/a.ts": 1, "src/api/b.ts": 1, "src/db/c.ts": 30 }, "api"],
    ["the folder with most lines, on a tie", {}, { "src/api/a.ts": 1, "src/db/c.ts": 30 }, "db"],
    ["equal areas together", {}, { "internal/db/a.ts": 2, "internal/api/c.ts": 2 }, "api,db"],
    ["nothing for four equal areas", {}, { "a/a.ts": 1, "b/b.ts": 1, "c/c.ts": 1, "d/d.ts": 1 }, ""],
    ["never a container", {}, { "packages/src/internal/a.ts": 1 }, ""],
  ] as [string, Files, Record<string, number>, string][])("is %s", (_, before, paths, scope) => {
    expect(scopeOf(before, paths)).toBe(scope);
  });
});

describe("the body", () => {
  test("lists a larger change, wrapped", () => {
    const names = ["alpha", "bravo", "charlie", "delta", "echo", "foxtrot"];
    const repo = new Repo({ "a.txt": "" }).stage(
      Object.fromEntries(names.map((name) => [`src/${name}.ts`, total(`${name}RunningTotal`)])),
    );
    const lines = repo.gitmit().stdout.trimEnd().split("\n");
    expect(lines.slice(1)).toEqual([
      "",
      "- add alphaRunningTotal, bravoRunningTotal, charlieRunningTotal,",
      "  deltaRunningTotal, echoRunningTotal and 1 more",
    ]);
    expect(repo.gitmit(["--no-body"]).stdout).toBe(`${lines[0]}\n`);
  });

  test("is added to a small change on request", () => {
    expect(withNewFunction().gitmit(["--body"]).stdout).toBe(`${GO_HEADER}\n\n- add ParseCommitHistory\n`);
  });
});

test("a removed public declaration is pointed out, and marked only on request", () => {
  const repo = new Repo({ "src/a.ts": `${total("total")}export const LIMIT = 3;\n` }).stage({
    "src/a.ts": "export const LIMIT = 3;\n",
  });
  const plain = repo.gitmit();
  expect(plain.stderr).toBe("Possibly breaking: total is removed. --breaking marks it.\n");
  expect(plain.stdout).not.toContain("!");
  expect(summaryOf(repo, "--breaking")).toMatch(/^\w+!: remove total/);
});
