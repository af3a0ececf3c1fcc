import { describe, expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { History } from "../support/history.ts";
import { BINARY, Repo, temporaryFolder } from "../support/repo.ts";
import { Terminal } from "../support/terminal.ts";

describe("releases", () => {
  test("a commit belongs to the first tag that holds it, whatever its date", () => {
    const repo = new History().add("feat: start").on("switch", "-qc", "topic").add("feat: late");
    repo.on("switch", "-qc", "never").add("feat: unmerged", "@v9.0.0");
    repo.on("switch", "-q", "main").add("fix: early", "@v1.0.0").on("merge", "-q", "--no-edit", "topic").add("@v1.1.0");
    expect(repo.subjects()).toEqual({ "v1.1.0": ["late"], "v1.0.0": ["start", "early"] });
    expect(repo.changelog().stderr).toBe("Left out 1 commit: 1 merge.\n");
    expect(repo.changelog("--next-version").code).toBe(3);
  });

  test("of several tags the highest version names it, and its day is the tagger's in any time zone", () => {
    const repo = new History().add("feat: a", "@nightly", "@v1.0.0-rc.1").on("tag", "-am", "inner", "inner");
    repo.on("tag", "-am", "outer", "v1.0.0", "inner").add("fix: b", "@latest", "@v1.0.1");
    for (const TZ of ["Pacific/Kiritimati", "UTC"]) {
      const { stdout } = repo.gitmit(["changelog"], { env: { TZ } });
      expect(stdout.match(/^v.*/gm)).toEqual(["v1.0.1 (2024-01-04)", "v1.0.0 (2024-01-03)"]);
    }
  });

  test("ranges", () => {
    const repo = new History().add("feat: a", "@v1.0.0", "feat: b", "@v1.1.0", "fix: c");
    expect(repo.subjects("-f", "v1.0.0", "-t", "v1.1.0")).toEqual({ "v1.1.0": ["b"] });
    expect(repo.subjects("--from", "v1.0.0")).toEqual({ unreleased: ["c"], "v1.1.0": ["b"] });
    expect(repo.subjects("--unreleased", "--tag", "v1.1.1")).toEqual({ "v1.1.1": ["c"] });
    expect(repo.changelog("-f", "HEAD", "--format", "json")).toMatchObject({ code: 3, stdout: "[]\n" });
    const [json, yaml] = ["json", "yaml"].map((format) => repo.changelog("--format", format).stdout);
    expect(Bun.YAML.parse(yaml as string)).toEqual(JSON.parse(json as string));
  });

  test("a monorepo's package", () => {
    const repo = new History();
    const change = (path: string, message: string) => repo.stage({ [path]: message }).add(message);
    change("a/x", "feat: one");
    change("b/x", "feat: two").add("@a@1.0.0", "@b@3.0.0");
    change("a/x", "fix: three");
    change("b/x", "feat!: four").add("@b@4.0.0");
    const flags = ["--path", "a", "--tag-prefix", "a@"];
    expect(repo.subjects(...flags)).toEqual({ unreleased: ["three"], "a@1.0.0": ["one"] });
    expect(repo.changelog("--next-version", ...flags).stdout).toBe("a@1.0.1\n");
    expect(repo.changelog("-C", "a", "--next-version", "--path", ".", "--tag-prefix", "a@").stdout).toBe("a@1.0.1\n");
    expect(repo.changelog().stderr).toContain("--tag-prefix can be a@, b@");
    expect(repo.changelog("--next-version")).toMatchObject({ code: 64, stdout: "" });
  });
});

test("a revert cancels its commit within a release only, and a second revert brings it back", () => {
  const repo = new History();
  const feature = (name: string) => repo.stage({ [name]: name }).add(`feat: ${name}`);
  const revert = () => repo.on("revert", "--no-edit", "HEAD");
  feature("old").add("@v1.0.0");
  revert();
  feature("gone");
  revert();
  expect(repo.changelog("--next-version").stdout).toBe("v1.0.1\n");
  feature("back");
  revert();
  revert();
  expect(repo.subjects("--unreleased")).toEqual({ unreleased: ["back", 'Revert "feat: old"'] });
  expect(repo.changelog().stderr).toBe("Left out 4 commits: 4 that cancel out.\n");
});

test("commits outside a configured convention are counted, and listed by --permissive", () => {
  const repo = new History().add("fix: trim\nsecond line", "oops", "odd: type");
  repo.write({ ".gitmit.yaml": "extends: conventional\n" });
  expect(repo.subjects()).toEqual({ unreleased: ["trim"] });
  expect(repo.changelog().stderr).toBe("Left out 2 commits: 2 outside the convention (see --permissive).\n");
  expect(repo.subjects("--permissive")).toEqual({ unreleased: ["trim", "type", "oops"] });
});

test("plain text survives as a tag's message", () => {
  const repo = new History().add("feat!: a\n\nBREAKING CHANGE: b\n# c", "fix: #1 is back");
  repo.write({ ".gitmit.yaml": 'changelog:\n  headingPrefix: "# "\n' });
  const { stdout } = repo.changelog("--tag", "v1.0.0");
  repo.run(["git", "tag", "-aF-", "v1.0.0"], { stdin: stdout });
  expect(stdout).toContain("# c");
  expect(repo.git("tag", "-l", "--format=%(contents)")).toBe(stdout.trimEnd());
});

test("a shallow clone is warned of, and gets no version that would be a guess", () => {
  const repo = new History().add("feat: a", "@v1.0.0", "feat: b", "fix: c");
  const cloned = (depth: string, ...args: string[]) => {
    const cwd = temporaryFolder();
    repo.git("clone", "-q", "--depth", depth, `file://${repo.root}`, cwd);
    return repo.gitmit(["changelog", ...args], { cwd });
  };
  expect(cloned("1")).toMatchObject({ code: 0, stderr: expect.stringContaining("git fetch --unshallow") });
  expect(cloned("1", "--next-version")).toMatchObject({ code: 64, stdout: "" });
  expect(cloned("3", "--next-version")).toEqual({ code: 0, stdout: "v1.1.0\n", stderr: "" });
});

test("a slow reader gets every byte, and one that leaves causes no error", () => {
  const repo = new History();
  const message = `fix: ${"word ".repeat(100)}`;
  const commit = `commit refs/heads/main\ncommitter A <a@example.invalid> 1 +0000\ndata ${message.length}\n${message}\n`;
  repo.run(["git", "fast-import", "--quiet"], { stdin: commit.repeat(2200) });
  const shell = (rest: string) => repo.run(["sh", "-c", `"$0" changelog ${rest}`, BINARY]);
  shell("> out");
  const whole = readFileSync(join(repo.root, "out"), "utf8");
  expect(whole.length).toBeGreaterThan(2 ** 20);
  expect(shell("| (sleep 1; cat)").stdout === whole).toBe(true);
  expect(shell("| head -1")).toEqual({ code: 0, stdout: "Unreleased\n", stderr: "" });
});

test("a terminal is shown progress while git is slow, and none of it stays", async () => {
  const repo = new History().add("feat: a");
  const folder = temporaryFolder();
  const slowGit = `#!/bin/sh\n[ "$2" = rev-list ] && sleep 0.3\nexec "${Bun.which("git")}" "$@"\n`;
  writeFileSync(join(folder, "git"), slowGit, { mode: 0o755 });
  const terminal = new Terminal(repo, ["changelog"], { env: { PATH: `${folder}:${repo.env.PATH}` } });
  await terminal.waitFor("Features");
  expect(await terminal.exit()).toBe(0);
  expect(terminal.raw).toContain("Reading commits: 1");
  expect(terminal.text()).toStartWith("Unreleased\n");
});

test("bad usage says what is wrong", () => {
  expect(new History().changelog()).toMatchObject({ code: 3, stderr: "gitmit: There are no commits yet.\n" });
  const repo = new History().add("feat: a", "@v1.0.0", "fix: b");
  const cases: [string[], string][] = [
    [["--from", "nope"], "--from nope: there is no such"],
    [["--to=--all"], "--to --all: there is no such"],
    [["--tag", "v1.0.0"], "exists already"],
    [["--tag="], "--tag needs a value"],
    [["--markdown", "--org"], "exclude each other"],
    [["--prerelease", "rc"], "needs --next-version"],
    [["--next-version", "--prerelease", "a b"], "one word"],
    [["--prepend", "log.json"], "Markdown, Org or plain"],
    [["--prepend", "log.md", "--tag", "spring"], "must be a version"],
    [["--prepend", ".git"], "is not a file"],
  ];
  for (const [args, text] of cases) {
    expect(repo.changelog(...args)).toEqual({ code: 64, stdout: "", stderr: expect.stringContaining(text) });
  }
});

test("a group that is printed in several pieces is still one list", () => {
  const repo = new Repo();
  const commit = (n: number) =>
    `commit refs/heads/main\ncommitter A <a@example.invalid> ${n + 1} +0000\ndata <<E\nfix: case ${n}\nE\n`;
  repo.run(["git", "fast-import"], { stdin: Array.from({ length: 401 }, (_, n) => commit(n)).join("") });
  const [json = "", yaml = ""] = ["json", "yaml"].map(
    (format) => repo.gitmit(["changelog", "--format", format]).stdout,
  );
  expect(JSON.parse(json)[0].groups[0].commits).toHaveLength(401);
  expect(json).toBe(`${JSON.stringify(Bun.YAML.parse(yaml), null, 2)}\n`);
});
