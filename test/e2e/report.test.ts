import { expect, test } from "bun:test";
import { commitOn, datedRepo } from "../support/dated.ts";
import { Repo } from "../support/repo.ts";
import { Terminal } from "../support/terminal.ts";

function data(repo, ...args) {
  return JSON.parse(repo.gitmit(["report", "--format", "json", ...args]).stdout);
}

function counts(rows) {
  return Object.fromEntries(rows.map(({ name, commits }) => [name, commits]));
}

test("counts people, types, scopes, lint verdicts and breaking changes", () => {
  const repo = datedRepo();
  const report = data(repo);
  expect(report).toMatchObject({ commits: 5, first: "2026-01-05", last: "2026-03-03" });
  expect(report.authors).toMatchObject({ distinct: 2, top: [{ name: "Ada", commits: 4 }, { commits: 1 }] });
  expect(counts(report.types.top)).toMatchObject({ feat: 2, fix: 1 });
  expect(counts(report.scopes.top)).toEqual({ api: 2, ui: 2 });
  expect(report.convention).toMatchObject({ checked: 4, passed: 3, exempt: 1, share: 0.75 });
  expect(counts(report.convention.rules.top)).toMatchObject({ format: 1 });
  expect(report.breaking).toMatchObject({ commits: 1, newest: [{ date: "2026-03-01" }] });
  expect(Bun.YAML.parse(repo.gitmit(["stats", "--format", "yaml"]).stdout)).toEqual(report);
  expect(data(repo, "--top", "1").authors).toMatchObject({ distinct: 2, top: [{ name: "Ada" }], others: 1 });
});

test("activity has its empty periods, in a unit that suits the span", () => {
  const repo = datedRepo();
  expect(counts(data(repo, "--by", "month").activity.periods)).toEqual({ "2026-01": 2, "2026-02": 0, "2026-03": 3 });
  expect(data(repo).activity.by).toBe("week");
  const { by, periods } = data(repo, "--period", "2026-01").activity;
  expect([by, periods.length, periods.at(-1)]).toEqual(["day", 31, { name: "2026-01-31", commits: 1 }]);
});

test("takes a range, dates and a path", () => {
  const repo = datedRepo();
  const selections = [["v1..HEAD"], ["v1"], ["--until", "2026-03-01"], ["--path", "web"]];
  expect(selections.map((args) => data(repo, ...args).commits)).toEqual([3, 2, 3, 1]);
});

test("fits COLUMNS and the terminal, with wide names", async () => {
  const repo = datedRepo();
  const widest = (text) => Math.max(...text.split(/\r?\n/).map((line) => Bun.stringWidth(line)));
  for (const width of [30, 61, 80]) {
    expect(widest(repo.gitmit(["report"], { env: { COLUMNS: `${width}` } }).stdout)).toBe(width);
  }
  const terminal = new Terminal(repo, ["report"], { columns: 50 });
  await terminal.waitFor("Breaking changes");
  expect(await terminal.exit()).toBe(0);
  expect(terminal.text()).toMatch(/^ {2}Ada +4 {2}80% {2}█+$/m);
  expect(terminal.text()).toMatch(/^ {2}(?:山田)+山?… +1 {2}20% {2}█+.?$/m);
});

test("Markdown keeps a header as text", () => {
  const { stdout } = datedRepo().gitmit(["report", "--format", "markdown"]);
  expect(stdout).toContain("| Ada | 4 | 80% | ████████████████████ |");
  expect(stdout).toContain("drop &lt;b> \\| \\*old\\* tags");
});

test("warns of a shallow clone", () => {
  const repo = datedRepo();
  repo.git("clone", "--quiet", "--depth=2", `file://${repo.root}`, "cut");
  expect(repo.gitmit(["-C", "cut", "report"])).toMatchObject({ code: 0, stderr: expect.stringContaining("shallow") });
  expect(repo.gitmit(["-C", "cut", "report", "HEAD~1.."]).stderr).toBe("");
});

test("a script that is not trusted costs only the lint figures", () => {
  const repo = new Repo().write({ "commitlint.config.js": "module.exports = require('./rules.js')();\n" });
  commitOn(repo, "2026-01-05", "feat: add a limit");
  const { code, stdout, stderr } = repo.gitmit(["report", "--format", "json"]);
  expect([code, JSON.parse(stdout).commits, JSON.parse(stdout).convention]).toEqual([0, 1, undefined]);
  expect(stderr).toContain("no message is checked");
});

test("a repository without commits has nothing to report", () => {
  expect(new Repo().gitmit(["report"])).toMatchObject({ code: 3, stderr: "gitmit: There are no commits in main.\n" });
});

test.each([
  [["--period", "2026-02"], 3, "no commits in main since 2026-02-01 until 2026-02-28"],
  [["nowhere..HEAD"], 64, "nowhere..HEAD"],
  [["--period", "week", "--since", "2026"], 64, "exclude each other"],
  [["v1..", "--all"], 64, "Use one of them"],
  [["--top", "0"], 64, "whole number"],
  [["--since", "1900", "--by", "day"], 64, "Use a longer unit"],
])("%j exits with %d", (args, code, text) => {
  expect(datedRepo().gitmit(["report", ...args])).toEqual({ code, stdout: "", stderr: expect.stringContaining(text) });
});
