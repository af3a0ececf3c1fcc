import { describe, expect, test } from "bun:test";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { reportOf, summaryOf, withNewFunction } from "../support/changes.ts";
import { Repo } from "../support/repo.ts";

const source = (limit: number) => `export function retry(count: number) {\n  return count < ${limit};\n}\n`;

/** Twelve commits on one file, each with the header that `header` gives, and another edit staged. */
function withHabit(header: (number: number) => string) {
  const repo = new Repo();
  for (let number = 0; number < 12; number++) repo.commit(header(number), { "src/net/retry.ts": source(number) });
  return repo.stage({ "src/net/retry.ts": source(99) });
}

describe("history", () => {
  test.each([
    ["its type and scope", (n: number) => `perf(HTTP): tune step ${n}`, /^perf\(HTTP\): [a-z]/],
    ["that it uses no scope, and capitals", (n: number) => `fix: Tune step ${n}`, /^fix: [A-Z]/],
    ["the area style", (n: number) => `net: tune step ${n}`, /^net: [a-z]/],
    ["the emoji style", (n: number) => `🐛 Tune step ${n}`, /^🐛 [A-Z]/],
    ["the plain style", (n: number) => `Tune step ${n}`, /^[A-Z][a-z]+ [^:]+$/],
  ])("teaches %s", (_, header, expected) => {
    expect(summaryOf(withHabit(header))).toMatch(expected);
  });

  test("gives the same result when its cache is deleted or corrupt", () => {
    const repo = withHabit((n) => `fix(net): tune step ${n}`);
    const first = reportOf(repo);
    expect(reportOf(repo)).toEqual(first);
    rmSync(join(repo.root, ".git/gitmit/history"));
    expect(reportOf(repo)).toEqual(first);
    expect(reportOf(repo.write({ ".git/gitmit/history": "\0junk" }))).toEqual(first);
  });

  test("loses to a configured mapping", () => {
    const repo = withHabit((n) => `fix(net): tune step ${n}`).write({
      ".gitmit.json": '{"topicMappings":{"net":"wire"}}',
    });
    expect(summaryOf(repo)).toStartWith("fix(wire): ");
  });
});

test("a new test's title becomes the subject of the change that it tests", () => {
  const list = (guard: string) => `export function first(list: number[]) {\n${guard}  return list[0].toFixed();\n}\n`;
  const repo = new Repo({ "src/list.ts": list(""), "src/list.test.ts": 'it("works", () => {});\n' }).stage({
    "src/list.ts": list('  if (list.length === 0) return "";\n'),
    "src/list.test.ts": 'it("works", () => {});\nit("should not crash on an empty list", () => {\n  first([]);\n});\n',
  });
  expect(summaryOf(repo)).toStartWith("fix: avoid crashing on an empty list");
});

test("the branch name gives the type, the ticket and the subject", () => {
  const auth = (token: string) => `export function header(token: string) {\n  return ${token};\n}\n`;
  const repo = new Repo({ "src/auth/header.ts": auth("token") }).stage({
    "src/auth/header.ts": auth('token === null ? "" : token'),
  });
  repo.git("checkout", "-qb", "fix/ENV-12-null-token");
  expect(repo.gitmit().stdout).toMatch(/^fix\(auth\): .*null token.*\n\nRefs: ENV-12\n$/);
});

describe("--hint", () => {
  test("keeps the words and supplies the rest", () => {
    expect(summaryOf(withNewFunction(), "-m", "support `git log` and $HOME")).toBe(
      "feat(parser): support `git log` and $HOME",
    );
  });

  test("counts towards the type", () => {
    const repo = new Repo({ "src/retry.ts": source(1) }).stage({ "src/retry.ts": source(2) });
    expect(reportOf(repo, ["--hint", "fix crash when the count is wrong"]).type).toBe("fix");
    expect(reportOf(repo, ["--hint", "add support for a second attempt"]).type).toBe("feat");
  });

  test("takes a prefix and a body that the user wrote", () => {
    expect(withNewFunction().gitmit(["-m", "fix(log): read it all\n\nIt stopped early."]).stdout).toBe(
      "fix(log): read it all\n\nIt stopped early.\n",
    );
  });

  test("is never cut", () => {
    const hint = `add ${"very ".repeat(20)}long words`;
    expect(summaryOf(withNewFunction(), `--hint=${hint}`)).toEndWith(hint);
  });
});

test("one bumped dependency is named, where several take the project's usual words", () => {
  const manifest = (yaml: number, zod: number) => ({
    "package.json": `${JSON.stringify({ dependencies: { yaml: `^2.${yaml}.0`, zod: `^3.${zod}.0` } }, null, 2)}\n`,
  });
  const repo = new Repo();
  for (let step = 1; step <= 12; step++) repo.commit("chore(deps): upgrade dependencies", manifest(step, step));
  expect(summaryOf(repo.stage(manifest(13, 12)))).toMatch(/^chore\(deps\): \w+ yaml .*2\.13\.0$/);
  expect(summaryOf(repo.stage(manifest(13, 13)))).toBe("chore(deps): upgrade dependencies");
});
