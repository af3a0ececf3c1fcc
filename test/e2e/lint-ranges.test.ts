import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { BINARY, Repo, temporaryFolder } from "../support/repo.ts";

function topic(...messages: string[]) {
  const repo = new Repo({ "a.txt": "a\n" });
  repo.git("checkout", "-qb", "topic");
  for (const message of messages) repo.commit(message);
  return repo;
}

function checked(repo: Repo, args: string[], cwd?: string) {
  const { commits } = JSON.parse(repo.gitmit(["lint", "-o", "json", ...args], { cwd }).stdout);
  return commits.map(({ message }: { message: string }) => message);
}

function clone(repo: Repo, ...flags: string[]) {
  const cwd = join(temporaryFolder(), "clone");
  repo.git("clone", "-q", "--no-single-branch", ...flags, `file://${repo.root}`, cwd);
  return cwd;
}

describe("what is checked", () => {
  const repo = topic("fix: one", "fix: two", "fix: three");

  test.each([
    ["", ["fix: one", "fix: two", "fix: three"]],
    ["HEAD~2..HEAD", ["fix: two", "fix: three"]],
    ["HEAD~1", ["fix: two"]],
    ["HEAD ^HEAD~2", ["fix: two", "fix: three"]],
    ["--last", ["fix: three"]],
    ["--from HEAD~1", ["fix: three"]],
    ["--from main --to HEAD~1", ["fix: one", "fix: two"]],
    ["--to HEAD~2", ["chore: start", "fix: one"]],
  ])("lint %s", (args, expected) => {
    expect(checked(repo, args.split(" ").filter(Boolean))).toEqual(expected);
  });

  test("check is the same command, and a clean range takes one line", () => {
    expect(repo.gitmit(["check"])).toEqual({ code: 0, stdout: "3 commits checked: no problems.\n", stderr: "" });
  });

  test.each([
    [["nowhere..HEAD"], 'Git knows no commit or range "nowhere..HEAD"'],
    [["a.txt"], "For a message file, use --edit"],
    [["--from", ""], "name is empty"],
    [["--", "--all"], '"--all" is not a commit'],
    [["--last", "HEAD"], "A range and --last each say what to check"],
    [["--fix"], "Use it with --edit or --stdin"],
    [["--ignore-rule", "type-enun"], "Did you mean type-enum?"],
    [["--ignore-author", "("], "--ignore-author takes a regular expression"],
    [["--ignore-commit", "HEAD"], "--ignore-commit takes a hash"],
  ])("%j cannot start", (args, reason) => {
    expect(repo.gitmit(["lint", ...args])).toEqual({ code: 64, stdout: "", stderr: expect.stringContaining(reason) });
  });

  test("standard input is left alone, even a pipe that never writes", async () => {
    const child = Bun.spawn([BINARY, "lint"], { cwd: repo.root, env: repo.env, stdin: "pipe", stdout: "ignore" });
    expect(await child.exited).toBe(0);
  });
});

test("the main branch is the remote's default, then origin's, then a local one", () => {
  const repo = topic("fix: one", "fix: two", "fix: three");
  repo.git("update-ref", "refs/remotes/origin/master", "HEAD~2");
  expect(checked(repo, [])).toEqual(["fix: two", "fix: three"]);
  repo.git("update-ref", "refs/remotes/origin/trunk", "HEAD~1");
  repo.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/trunk");
  expect(checked(repo, [])).toEqual(["fix: three"]);
});

test("without a main branch, a range is asked for", () => {
  const repo = topic("fix: one");
  repo.git("branch", "-D", "main");
  expect(repo.gitmit(["lint"])).toMatchObject({ code: 64, stderr: expect.stringContaining("no main branch") });
});

test("an empty range says so, and passes only when allowed", () => {
  const repo = new Repo().commit("oops");
  const range = ["lint", "--from", "HEAD", "--to", "HEAD"];
  const said = expect.stringMatching(/0 commits were checked[\s\S]*--last/);
  expect(repo.gitmit(range)).toEqual({ code: 3, stdout: "", stderr: said });
  expect(repo.gitmit([...range, "--allow-empty"])).toEqual({ code: 0, stdout: "", stderr: said });
  expect(JSON.parse(repo.gitmit([...range, "-o", "json"]).stdout)).toMatchObject({
    commits: [],
    summary: { checked: 0 },
  });
});

test("a branch without commits has nothing to check, but its first message is checked", () => {
  const orphan = topic();
  orphan.git("checkout", "-q", "--orphan", "x");
  for (const repo of [new Repo(), orphan]) {
    repo.stage({ "b.txt": "b\n" }).write({ ".git/COMMIT_EDITMSG": "oops\n" });
    expect([[], ["--last"], ["--edit"]].map((args) => repo.gitmit(["lint", ...args]).code)).toEqual([3, 3, 1]);
  }
});

describe("a shallow clone", () => {
  const repo = topic("oops", "fix: trim the ids");

  test("never passes a range that it may hide part of", () => {
    const cwd = clone(repo, "--depth=1");
    for (const range of ["origin/main..origin/topic", "HEAD~2..HEAD"]) {
      const stderr = expect.stringMatching(/shallow[\s\S]*git fetch --unshallow/);
      expect(repo.gitmit(["lint", range], { cwd })).toEqual({ code: 64, stdout: "", stderr });
    }
  });

  test("is checked when it shows the whole range", () => {
    const cwd = clone(repo, "--depth=2");
    expect(checked(repo, ["origin/main..origin/topic"], cwd)).toEqual(["oops", "fix: trim the ids"]);
  });

  test("does not take the commit at its cut for one that adds every file", () => {
    const source = new Repo({ "a.ts": "export function a() {}\n" }).commit("docs: describe usage", {
      "README.md": "Usage\n",
    });
    const result = source.gitmit(["lint", "--last", "--strict"], { cwd: clone(source, "--depth=1") });
    expect(result).toEqual({ code: 0, stdout: "1 commit checked: no problems.\n", stderr: "" });
  });
});

describe("the house style", () => {
  const plain = (count: number) => Array.from({ length: count }, (_, index) => `Add the parser for format ${index}`);

  function lintAfter(history: string[], message: string) {
    const repo = new Repo();
    for (const each of [...history, message]) repo.git("commit", "-q", "--allow-empty", "-m", each);
    return repo.gitmit(["lint", "--last"]).code;
  }

  test("is learned from the commits before the range", () => {
    expect(lintAfter(plain(8), "Trim the ids")).toBe(0);
  });

  test("is not taught by the range itself", () => {
    const { stdout } = topic(...plain(8)).gitmit(["lint"]);
    expect(stdout).toContain("8 commits checked, 8 failed");
  });

  test.each([
    ["very short", plain(2)],
    ["short", plain(8)],
    ["mixed", plain(45).map((header, index) => (index % 4 === 0 ? `feat: parse format ${index}` : header))],
  ])("of a %s history does not pass oops", (_, history) => {
    expect(lintAfter(history, "oops")).toBe(1);
  });
});

describe("exemptions", () => {
  test("flags skip commits by author, message or hash, and turn rules off", () => {
    const repo = topic("tidy the loader");
    const lint = (...args: string[]) => repo.gitmit(["lint", ...args]).code;
    expect(lint("--ignore-author", "someone else")).toBe(1);
    expect(lint("--ignore-author", "test@example")).toBe(0);
    expect(lint("--ignore-message", "^tidy")).toBe(0);
    expect(lint("--ignore-commit", repo.git("rev-parse", "--short", "HEAD"))).toBe(0);
    expect(lint("--ignore-rule", "format")).toBe(0);
  });

  test("a fixup is skipped, until --no-fixups refuses it", () => {
    const repo = topic("fixup! fix: trim");
    expect(repo.gitmit(["lint"])).toMatchObject({ code: 0, stdout: expect.stringContaining("1 skipped") });
    expect(repo.gitmit(["lint", "--no-fixups"])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("[no-fixup]"),
    });
  });

  test("a stored commit's comment lines are part of its message", () => {
    expect(checked(topic("#77 tweak"), [])).toEqual(["#77 tweak"]);
  });
});
