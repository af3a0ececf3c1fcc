import { expect, test } from "bun:test";
import { Repo, temporaryFolder } from "../support/repo.ts";
import { goBack, merged, pushed, stateOf, twoCommits } from "../support/rewrite.ts";
import { KEY, Terminal } from "../support/terminal.ts";

function after(repo: Repo, ...args: string[]) {
  repo.git(...args);
  return repo;
}

const dirty = (repo: Repo) =>
  repo.stage({ "a.txt": "staged\n", "new.txt": "n\n" }).write({ "a.txt": "unstaged\n", "loose.txt": "l\n" });
const hidden = (repo: Repo) => after(repo, "update-index", "--assume-unchanged", "a.txt").write({ "a.txt": "h" });
const HARD = ["rollback", "--hard", "--yes"];

const CASES: [string, () => Repo][] = [
  ["a clean tree", twoCommits],
  ["uncommitted changes", () => dirty(twoCommits())],
  ["a first commit", () => new Repo({ "a.txt": "a\n" })],
  ["a first commit with changes", () => dirty(new Repo({ "a.txt": "a\n" }))],
  ["a merge", () => dirty(merged())],
  ["a detached HEAD", () => dirty(after(twoCommits(), "switch", "-q", "--detach"))],
  ["a deleted file", () => twoCommits().write({ "b.txt": null })],
  ["an untracked file in the way", () => twoCommits().write({ "old.txt": "mine\n" })],
  ["an ignored folder in the way", () => twoCommits().write({ ".gitignore": "old*\n", "old.txt/in/x": "mine\n" })],
  ["a file that left the index", () => after(twoCommits(), "rm", "-q", "--cached", "a.txt")],
  ["a hidden change", () => hidden(twoCommits().commit("fix: add c", { c: "c" }))],
];

for (const mode of ["--soft", "--hard"]) {
  test.each(CASES)(`${mode} and the way back, with %s`, (_name, make) => {
    const repo = make();
    const before = stateOf(repo);
    const headOf = (name: string) => repo.run(["git", "rev-parse", "-q", "--verify", name]).stdout;
    const [parent, staged] = [headOf("HEAD~"), repo.git("ls-files", "-s")];
    const { code, stderr } = repo.gitmit(["rollback", mode, "--yes"]);
    expect([code, headOf("HEAD")]).toEqual([0, parent]);
    if (mode === "--soft") expect(repo.git("ls-files", "-s")).toBe(staged);
    else expect(repo.git("status", "--porcelain", "-uno")).toBe("");
    repo.git("reflog", "expire", "--expire=now", "--all");
    repo.git("prune");
    goBack(repo, stderr);
    expect(stateOf(repo)).toBe(before);
  });
}

test("the message is the draft, and backups pile up", () => {
  const repo = twoCommits();
  repo.gitmit(["rollback"]);
  expect(repo.gitmit(["commit", "--draft", "--yes"]).code).toBe(0);
  expect(repo.lastMessage()).toBe("feat: add b\n\nBecause.");
  repo.gitmit(["rollback"]);
  expect(repo.git("for-each-ref", "--format=%(refname:lstrip=3)", "refs/gitmit")).toBe("1-rollback\n2-rollback");
});

function shallow() {
  const repo = twoCommits();
  const clone = temporaryFolder();
  repo.git("clone", "-q", "--depth=1", `file://${repo.root}`, clone);
  return repo.write({ ".git/shallow": repo.run(["cat", `${clone}/.git/shallow`]).stdout });
}

test.each<[string, () => Repo, string[], number]>([
  ["Would roll back", twoCommits, ["rollback", "--hard", "--dry-run"], 0],
  ["Confirm it with --yes", twoCommits, ["rollback", "--hard"], 64],
  ["already pushed to origin/main", () => pushed(twoCommits()), HARD, 1],
  ["no commits yet", () => new Repo(), HARD, 3],
  ["git bisect is under way", () => after(twoCommits(), "bisect", "start"), HARD, 1],
  ["nowhere to go back to", () => after(twoCommits(), "switch", "-q", "--detach", "HEAD~"), HARD, 1],
  ["repository of its own", () => after(twoCommits(), "init", "-q", "old.txt"), HARD, 1],
  ["--unshallow", shallow, HARD, 1],
])("changes nothing: %s", (said, make, args, code) => {
  const repo = make();
  const before = stateOf(repo);
  const result = repo.gitmit(args);
  expect(result.stdout + result.stderr).toContain(said);
  expect([result.code, stateOf(repo), repo.git("for-each-ref", "refs/gitmit")]).toEqual([code, before, ""]);
});

test("--allow-pushed goes ahead", () => {
  expect(pushed(twoCommits()).gitmit(["rollback", "--allow-pushed"]).stdout).toContain("Rolled back");
});

test.each([
  ["y", 0, "chore: start"],
  ["n", 130, "feat: add b"],
])("a terminal offers hard, and confirms: %s", async (key, code, header) => {
  const repo = twoCommits();
  const terminal = new Terminal(repo, ["rollback"]);
  await terminal.answer("Soft", KEY.down, KEY.enter);
  await terminal.answer("Discard", key, KEY.enter);
  expect([await terminal.exit(), repo.git("log", "-1", "--format=%s")]).toEqual([code, header]);
});

test("a reset that git refuses leaves everything as it was", () => {
  const repo = hidden(twoCommits());
  const before = stateOf(repo);
  expect(repo.gitmit(HARD)).toMatchObject({ code: 1, stderr: expect.stringContaining("The commit stands") });
  expect(stateOf(repo)).toBe(before);
});
