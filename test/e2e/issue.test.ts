import { expect, test } from "bun:test";
import { keptText, standInGh, withoutGh } from "../support/gh.ts";
import { Repo } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";

const BUG = ["issue", "-t", "bug", "--field", "description=It says $(no)", "Login", "fails"];
const TEXT = "Login fails\n\nIt says $(no)\n";
const fields = (...pairs: string[]) => pairs.flatMap((pair) => ["--field", pair]);
const scrum = () => new Repo({ ".gitmit.yaml": "workflow: scrum\n" });

test("a template's placeholders are filled, and no answer is lost", () => {
  const type = {
    value: "job",
    fields: [{ name: "a", kind: "list" }, { name: "b" }, { name: "c" }, { name: "d" }],
    template: "{a}\n\n{a:checkbox}\n\n{a:numbered}\n\n{b:section:Bee}\n\n{c:section:Sea}\n\n{other}",
  };
  const repo = new Repo({ ".gitmit.json": JSON.stringify({ issueTypes: [type] }) });
  expect(repo.gitmit(["issue", "Title", ...fields("a=x", "a=y", "c={a}", "d=z")]).stdout).toBe(
    "Title\n\n- x\n- y\n\n- [ ] x\n- [ ] y\n\n1. x\n2. y\n\n## Sea\n\n{a}\n\n{other}\n\n## d\n\nz\n",
  );
});

test.each([
  [["issue"], "user-story, bug, task, spike, tech-debt"],
  [BUG, "--field steps=TEXT"],
  [[...BUG, ...fields("severity=odd")], "one of low"],
  [[...BUG, ...fields("odd=1")], "has no field odd"],
])("%j is refused", (args, message) => {
  expect(scrum().gitmit(args)).toMatchObject({ stdout: "", stderr: expect.stringContaining(message) });
});

test("only --create starts gh", () => {
  const repo = new Repo();
  const gh = standInGh(repo);
  expect(repo.gitmit([...BUG, "--create", "--dry-run"]).stdout).toBe(TEXT);
  expect(JSON.parse(repo.gitmit([...BUG, "--format", "json"]).stdout).labels).toEqual(["bug"]);
  expect(gh.args()).toBeUndefined();
  expect(repo.gitmit([...BUG, "--create", "--label", "a,b"]).stdout).toBe("https://example.invalid/1\n");
  expect(gh.args()).toEqual([
    "issue",
    "create",
    "--title=Login fails",
    "--body-file=-",
    "--label=bug",
    '--label="a,b"',
  ]);
  expect(gh.input()).toBe("It says $(no)");
});

test.each<[string, (repo: Repo) => unknown]>([
  ["Cannot find gh", withoutGh],
  ["not signed in", (repo) => standInGh(repo, { code: 4 })],
  ["gh issue create failed", (repo) => standInGh(repo, { code: 1 })],
])("%s: the text is kept", (message, arrange) => {
  const repo = new Repo();
  arrange(repo);
  const { code, stderr } = repo.gitmit([...BUG, "--create"]);
  expect([code, stderr, keptText(stderr)]).toEqual([1, expect.stringContaining(message), TEXT]);
});

test("every kind of field is asked, and the issue is confirmed", async () => {
  const repo = scrum();
  const gh = standInGh(repo);
  const terminal = new Terminal(repo, ["issue", "--create"]);
  await terminal.answer("What kind", "bug", KEY.enter);
  await terminal.answer("title", "Blank page", KEY.enter);
  await terminal.answer("What goes wrong", "Nothing shows", "\x04");
  await terminal.answer("(1)", "Log in", KEY.enter);
  await terminal.answer("(2)", KEY.enter);
  await terminal.answer("instead", "A page", KEY.enter);
  await terminal.answer("How bad", "high", KEY.enter);
  await terminal.answer("Create this issue?", KEY.enter);
  expect(await terminal.exit()).toBe(0);
  expect(gh.input()).toBe("Nothing shows\n\n## Steps\n\n1. Log in\n\n## Expected\n\nA page\n\n## Severity\n\nhigh");
});

test("a cancel keeps what was typed", async () => {
  const terminal = new Terminal(scrum(), ["issue", "-t", "bug", "Blank"], { columns: 200 });
  await terminal.answer("What goes wrong", "Half a tho", KEY.interrupt);
  expect(await terminal.exit()).toBe(130);
  expect(keptText(terminal.text())).toContain("Blank\n\nHalf a tho");
});

test("a required text is not offered for skipping", async () => {
  const terminal = new Terminal(scrum(), ["issue", "-t", "bug", "Blank"]);
  await terminal.answer("Type an answer", KEY.interrupt);
  expect(await terminal.exit()).toBe(130);
});
