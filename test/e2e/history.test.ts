import { expect, test } from "bun:test";
import { commitOn, datedRepo } from "../support/dated.ts";
import { BINARY, Repo } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";

/** The month and day of each commit found. */
function found(repo, ...args) {
  return (
    repo
      .gitmit(["history", ...args])
      .stdout.match(/(?<=^\w+ {2}2026-)\S+/gm)
      ?.join(" ") ?? ""
  );
}

test.each([
  [["RATE LIMIT"], "03-03 01-05"],
  [["rate", "revert"], "03-03"],
  [["a.b"], "01-31"],
  [["(c++)"], "01-31"],
  [["--regex", "a.b"], "03-02 01-31"],
  [["--author", "ada@example", "--type", "fix"], "01-31"],
  [["--author", "山田"], "03-01"],
  [["--since", "31 January 2026", "--until", "2026-03-01"], "03-01 01-31"],
  [["--until", "2026-01"], "01-31 01-05"],
  [["--type", "feature,fix"], "03-01 01-31 01-05"],
  [["--scope", "UI"], "03-01 01-31"],
  [["--breaking"], "03-01"],
  [["--field", "breaking=yes"], "03-01"],
  [["--range", "v1..", "--type", "feat"], "03-01"],
  [["-t", "v1"], "01-31 01-05"],
  [["--limit", "2"], "03-03 03-02"],
])("%j finds %s", (args, days) => {
  expect(found(datedRepo(), ...args)).toBe(days);
});

test("looks on this branch alone, or on all", () => {
  const repo = datedRepo();
  repo.git("switch", "--quiet", "--create", "topic");
  commitOn(repo, "2026-04-01", "fix: mend the topic");
  expect(found(repo, "--branch")).toBe("04-01");
  repo.git("switch", "--quiet", "main");
  expect([found(repo, "topic"), found(repo, "topic", "--all")]).toEqual(["", "04-01"]);
});

test("reads a convention's own types and fields", () => {
  const convention = {
    format: "[{type}] {subject}\n\n{code_sections}",
    fields: [
      { name: "type", kind: "select", meaning: "type", options: ["add", "fix", "hotfix"] },
      { name: "subject", meaning: "subject" },
      { name: "code_sections", kind: "multi-select", prefix: "Sections: ", options: ["css", "scss", "ui"] },
    ],
  };
  const repo = new Repo().write({ ".gitmit.yaml": JSON.stringify(convention) });
  repo.env.TZ = "UTC";
  commitOn(repo, "2026-01-01", "[add] a dark theme\n\nSections: ui, css");
  commitOn(repo, "2026-01-02", "[fix] the css build\n\nSections: scss");
  commitOn(repo, "2026-01-03", "[hotfix] the menu");
  expect(["feat", "add", "hotfix"].map((type) => found(repo, "--type", type))).toEqual(["01-01", "01-01", "01-03"]);
  expect(found(repo, "--field", "code-sections=css")).toBe("01-01");
  expect(found(repo, "--field", "code-sections=ui,scss")).toBe("01-02 01-01");
  expect(found(repo, "--field", "subject=CSS")).toBe("01-02");
});

test("prints the same data as JSON and YAML, and an empty list for no match", () => {
  const repo = datedRepo();
  const run = (format, ...args) => repo.gitmit(["history", "--format", format, ...args]).stdout;
  const commits = JSON.parse(run("json", "--scope", "api"));
  expect(commits).toMatchObject([
    { date: "2026-01-31T23:30:00Z", author: { name: "Ada", email: "ada@example.invalid" }, subject: "trim the ids" },
    { type: "feat", scope: "api", breaking: false },
  ]);
  expect(Bun.YAML.parse(run("yaml", "--scope", "api"))).toEqual(commits);
  expect([run("json", "absent"), run("yaml", "absent")]).toEqual(["[]\n", "[]\n"]);
});

test.each([
  [["absent"], 3, "No commit in main matches."],
  [["v1..HEAD"], 3, "put --range before it"],
  [[], 64, "--author, --since"],
  [["--since", "01/02/2026"], 64, "either number could be the month"],
  [["--since", "2026-03", "--until", "2026-02"], 64, "is later than"],
  [["--from", "2026-03-01"], 64, "For dates, use --since"],
  [["--field", "colour=red"], 64, "Its fields are type, scope"],
  [["--field", "scope"], 64, "NAME=VALUE"],
  [["--regex", "("], 64, "cannot be used"],
  [["--author", ""], 64, "--author is empty"],
  [["--range=--all"], 64, "is not a commit"],
])("%j exits with %d", (args, code, text) => {
  expect(datedRepo().gitmit(["history", ...args])).toEqual({ code, stdout: "", stderr: expect.stringContaining(text) });
});

test("gives a slow reader everything, and is silent when the reader goes", () => {
  const repo = new Repo();
  const commit = `commit refs/heads/main\ncommitter A <a@example.invalid> 1 +0000\ndata <<END\nfix: ${"x".repeat(200)}\nEND\n`;
  repo.run(["git", "fast-import", "--quiet"], { stdin: commit.repeat(2000) });
  const piped = (reader) => repo.run(["bash", "-o", "pipefail", "-c", `"$0" history --all | ${reader}`, BINARY]);
  expect(piped("(sleep 0.3; wc -l)").stdout.trim()).toBe("2000");
  expect(piped("head -n 1")).toEqual({ code: 0, stdout: expect.stringContaining("fix: x"), stderr: "" });
});

test("asks for a keyword, and shows the line that has it", async () => {
  const terminal = new Terminal(datedRepo(), ["history"], { columns: 60 });
  await terminal.answer("Search by", KEY.enter);
  await terminal.answer("Text in the message", "c++", KEY.enter);
  await terminal.answer("Look in", KEY.enter);
  await terminal.waitFor("2026-01-31  Ada\n  fix(api,ui): trim the ids\n  > They broke a.b (C++).");
  expect(await terminal.exit()).toBe(0);
});

test("asks for dates, and waits until one is clear", async () => {
  const terminal = new Terminal(datedRepo(), ["history"]);
  await terminal.answer("Search by", KEY.down, KEY.down, KEY.enter);
  await terminal.answer("Since", "01/02/2026", KEY.enter);
  await terminal.answer("either number", "\x15", "2026-03-03", KEY.enter);
  await terminal.answer("Until", KEY.enter);
  await terminal.answer("Look in", KEY.enter);
  await terminal.waitFor("Revert");
  expect(await terminal.exit()).toBe(0);
  expect(terminal.text()).not.toContain("tinkered");
});
