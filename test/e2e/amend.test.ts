import { expect, test } from "bun:test";
import { Repo } from "../support/repo.ts";
import { goBack, merged, pushed, stateOf, twoCommits } from "../support/rewrite.ts";
import { KEY, Terminal } from "../support/terminal.ts";

test.each([
  [["amend", "--type", "fix"], "fix: add b", "c.txt"],
  [["amend", "--staged"], "feat: add b", ""],
  [["commit", "--amend", "-m", "add c"], "feat: add c", ""],
])("%j, and the way back", (args, header, staged) => {
  const repo = twoCommits().stage({ "c.txt": "c\n" }).write({ "a.txt": "unstaged\n" });
  const before = stateOf(repo);
  const { stderr } = repo.gitmit(args);
  expect([repo.lastMessage(), repo.git("diff", "--cached", "--name-only")]).toEqual([`${header}\n\nBecause.`, staged]);
  goBack(repo, stderr);
  expect(stateOf(repo)).toBe(before);
});

test.each([
  ["a first commit", () => new Repo({ a: "a" })],
  ["an empty commit", () => twoCommits().commit("chore: nothing")],
  ["a merge", merged],
])("only the message of %s changes", (_name, make) => {
  const repo = make();
  const rest = () => repo.git("log", "-1", "--format=%T %P %an %ad");
  const before = rest();
  repo.gitmit(["amend", "-m", "fix: say it better"]);
  expect([repo.lastMessage(), rest()]).toEqual(["fix: say it better", before]);
});

test.each([[["amend"]], [["commit", "--amend"]]])("%j refuses a pushed commit", (command) => {
  const repo = pushed(twoCommits());
  const args = [...command, "--type", "fix"];
  expect(repo.gitmit(args)).toMatchObject({ code: 1, stderr: expect.stringContaining("already pushed") });
  expect(repo.gitmit([...args, "--allow-pushed"]).code).toBe(0);
});

test("a refused text is kept, and --no-lint stores it", () => {
  const repo = twoCommits();
  const subject = "add b ".repeat(30).trim();
  expect(repo.gitmit(["amend", "-m", subject])).toMatchObject({ code: 1, stderr: expect.stringContaining("kept") });
  expect(repo.gitmit(["amend", "--draft"]).code).toBe(1);
  expect(repo.lastMessage()).toStartWith("feat: add b\n");
  repo.gitmit(["amend", "--draft", "--no-lint"]);
  expect(repo.lastMessage()).toBe(`feat: ${subject}\n\nBecause.`);
});

test.each([
  [[], 64],
  [["--edit"], 64],
  [["--staged"], 3],
  [["--type", "feat"], 3],
  [["--type", "fix", "--dry-run"], 0],
])("amend %j changes nothing", (args, code) => {
  const repo = twoCommits();
  const before = stateOf(repo);
  expect([repo.gitmit(["amend", ...args]).code, stateOf(repo)]).toEqual([code, before]);
});

test("--edit opens the editor", async () => {
  const repo = twoCommits();
  const terminal = new Terminal(repo, ["amend", "--edit"], { env: { GIT_EDITOR: "sed -i.old s/Because/Why/" } });
  expect([await terminal.exit(), repo.lastMessage()]).toEqual([0, "feat: add b\n\nWhy."]);
});

test("the questions start from the last message", async () => {
  const repo = twoCommits();
  const terminal = new Terminal(repo, ["amend", "--type", "fix", "--scope", "", "--body", "Why.", "--no-breaking"]);
  await terminal.answer("add b", "ee", KEY.enter);
  await terminal.answer("Which ticket", KEY.enter);
  await terminal.answer("Use this message?", KEY.enter);
  expect([await terminal.exit(), repo.lastMessage()]).toEqual([0, "fix: add bee\n\nWhy."]);
});

test("fields named edit and staged leave amend's flags alone", () => {
  const fields = ["subject", "edit", "staged"].map((name) => ({ name, kind: "text" }));
  const config = { format: "{subject} {edit} {staged}", fields };
  const repo = new Repo({ ".gitmit.json": JSON.stringify(config) }).stage({ "c.txt": "c\n" });
  const answers = ["--field", "subject=a", "--field", "edit=b", "--field", "staged=c"];
  expect(repo.gitmit(["amend", "--staged", "--yes", ...answers])).toMatchObject({ code: 0 });
  expect([repo.lastMessage(), repo.git("status", "--short")]).toEqual(["a b c", ""]);
  expect(repo.gitmit(["commit", "--list-fields"]).stdout).toContain("--field edit=VALUE");
});
