import { expect, test } from "bun:test";
import type { Repo } from "../support/repo.ts";
import { goBack, merged, pushed, stateOf, twoCommits } from "../support/rewrite.ts";
import { KEY, Terminal } from "../support/terminal.ts";

const withFixup = () => twoCommits().commit("fixup! feat: add b", { "b.txt": "b2\n" });
const headers = (repo: Repo) => repo.git("log", "--format=%s").split("\n");

test.each(["2", "3", "HEAD~2", "--root"])("rebase %s, and the way back", (howFar) => {
  const repo = withFixup().write({ "a.txt": "unstaged\n" });
  const before = stateOf(repo);
  const { code, stderr } = repo.gitmit(["rebase-helper", howFar, "--autosquash", "--autostash", "--yes"]);
  expect([code, headers(repo)]).toEqual([0, ["feat: add b", "chore: start"]]);
  goBack(repo, stderr);
  expect(stateOf(repo)).toBe(before);
});

test.each([
  [[], "1"],
  [["--flatten"], "0"],
])("with %j, %s merges remain", (args, count) => {
  const repo = merged();
  expect(repo.gitmit(["rebase", "2", "--yes", ...args]).code).toBe(0);
  expect(repo.git("rev-list", "--merges", "--count", "HEAD")).toBe(count);
});

test.each<[string, () => Repo, string[], number]>([
  ["Would rebase 2 commits", withFixup, ["2", "--autosquash", "--dry-run"], 0],
  ["Say how far back", withFixup, [], 64],
  ["needs a terminal", withFixup, ["2"], 64],
  ["only 3 commits", withFixup, ["4", "-y"], 64],
  ["no commit after", withFixup, ["main", "-y"], 3],
  ["Uncommitted changes in a.txt", () => withFixup().write({ "a.txt": "x" }), ["2", "-y"], 1],
  ["already pushed", () => pushed(twoCommits()).commit("fix: more", { c: "c" }), ["2", "-y"], 1],
])("changes nothing: %s", (said, make, args, code) => {
  const repo = make();
  const before = stateOf(repo);
  const result = repo.gitmit(["rebase", ...args]);
  expect(result.stdout + result.stderr).toContain(said);
  expect([result.code, stateOf(repo), repo.git("for-each-ref", "refs/gitmit")]).toEqual([code, before, ""]);
});

test("a stop says how to go on, and only amend works during it", () => {
  const repo = twoCommits();
  const { stderr } = repo.gitmit(["rebase", "1", "-y"], { env: { GIT_SEQUENCE_EDITOR: "sed -i.old s/^pick/edit/" } });
  expect(stderr).toContain("The rebase has stopped");
  expect(repo.gitmit(["rollback"]).stderr).toContain("git rebase is under way");
  expect(repo.gitmit(["amend", "--type", "fix"]).code).toBe(0);
});

test("a terminal explains, offers the commits, and is handed to the editor", async () => {
  const repo = withFixup();
  const env = { GIT_EDITOR: "test -t 0 && test -t 1 && sed -i.old 2s/^pick/drop/" };
  const terminal = new Terminal(repo, ["rebase"], { env });
  await terminal.answer(/squash[\s\S]*oldest commit to change/, KEY.down, KEY.enter);
  expect([await terminal.exit(), headers(repo)]).toEqual([0, ["feat: add b", "chore: start"]]);
});
