import { describe, expect, test } from "bun:test";
import { appendFileSync, chmodSync, copyFileSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { commitWith, edit, install, read, snapshot, stagedRepo, statusOf, writeProgram } from "../support/hooks.ts";
import { BINARY, type Repo, temporaryFolder } from "../support/repo.ts";

const HOOK = ".git/hooks/commit-msg";
const GOOD = "feat: add evictOldest";
const hooksOf = (repo: Repo) => snapshot(join(repo.root, ".git"));

describe("an earlier hook", () => {
  test("keeps its name, neighbours, arguments and exit code", () => {
    const repo = stagedRepo();
    const uses = '. "$(dirname "$0")/lib.sh"; cat "$(dirname "$0")/../../README.md"; echo "$(basename "$0") $1"';
    writeProgram(repo, HOOK, `${uses}; exit $CODE`);
    install(repo).write({ ".git/hooks/lib.sh": "echo library\n" });
    expect(commitWith(repo, GOOD, { CODE: "0" }).stderr).toStartWith(
      "library\n# Cache\ncommit-msg .git/COMMIT_EDITMSG\n",
    );
    expect(repo.run([HOOK, ".git/COMMIT_EDITMSG"], { env: { CODE: "7" } }).code).toBe(7);
    expect(commitWith(repo, "oops", { CODE: "0" }).code).toBe(1);
    expect(statusOf(repo, "commit-msg")).toMatchObject({ runs: true, chained: ".git/hooks.gitmit/commit-msg" });
  });

  test("comes back byte for byte, be it a link or not executable; a second install changes nothing", () => {
    const repo = stagedRepo();
    writeProgram(repo, ".git/hooks/dispatch", 'echo "ran $(basename "$0")"');
    symlinkSync("dispatch", join(repo.root, HOOK));
    repo.write({ ".git/hooks/prepare-commit-msg": Buffer.from("exit 1 # \xff\r\n", "latin1") });
    const before = hooksOf(repo);
    expect(repo.gitmit(["hook", "install", "--dry-run"]).stdout).toContain("would install");
    expect(hooksOf(repo)).toEqual(before);
    const installed = hooksOf(install(repo));
    expect(hooksOf(install(repo))).toEqual(installed);
    expect(statusOf(repo, "commit-msg").chained).not.toBeNull();
    repo.gitmit(["hook", "uninstall", "--dry-run"]);
    expect(hooksOf(repo)).toEqual(installed);
    expect(commitWith(repo, GOOD)).toMatchObject({ code: 0, stderr: expect.stringContaining("ran commit-msg") });
    expect(repo.gitmit(["hook", "uninstall"]).code).toBe(0);
    expect(hooksOf(repo)).toEqual(before);
  });

  test("is not replaced when other hooks link to it", () => {
    const repo = stagedRepo();
    writeProgram(repo, HOOK, "true");
    symlinkSync("commit-msg", join(repo.root, ".git/hooks/pre-commit"));
    expect(repo.gitmit(["hook", "install"]).stderr).toContain('gitmit hook run commit-msg "$@"');
    expect(read(repo, HOOK)).toBe("#!/bin/sh\ntrue\n");
  });
});

test("a script that the user edited is neither rewritten nor removed", () => {
  const repo = install(stagedRepo());
  appendFileSync(join(repo.root, HOOK), "echo mine\n");
  expect(install(repo).gitmit(["hook", "uninstall"]).code).toBe(1);
  expect(read(repo, HOOK)).toEndWith("echo mine\n");
});

test("a script that the user replaced survives, and so does the one before it", () => {
  const repo = stagedRepo();
  writeProgram(repo, HOOK, "echo first");
  writeProgram(install(repo), HOOK, "echo second");
  expect(repo.gitmit(["hook", "uninstall"]).stdout).toContain("kept as .git/hooks.gitmit/commit-msg");
  install(repo).gitmit(["hook", "uninstall"]);
  expect([read(repo, HOOK), read(repo, `${HOOK}.1`)]).toEqual(["#!/bin/sh\necho second\n", "#!/bin/sh\necho first\n"]);
});

test("status says when a hook will not run, and install mends it", () => {
  const repo = install(stagedRepo());
  chmodSync(join(repo.root, HOOK), 0o644);
  expect(repo.gitmit(["hook"]).stdout).toMatch(/^commit-msg: .*will not run.*\npre-push: not installed/m);
  expect(statusOf(install(repo), "commit-msg").runs).toBe(true);
});

test("the executable is found without PATH, then on PATH; without it only lint fails", () => {
  const [repo, folder, env] = [stagedRepo(), join(temporaryFolder(), "it's $HOME `x`"), { PATH: "/usr/bin:/bin" }];
  mkdirSync(folder);
  copyFileSync(BINARY, join(folder, "gitmit"));
  repo.run([join(folder, "gitmit"), "hook", "install"]);
  expect([commitWith(repo, "oops", env).code, commitWith(repo, GOOD, env).code]).toEqual([1, 0]);
  expect(statusOf(repo, "commit-msg").runs).toBe(true);
  rmSync(join(folder, "gitmit"));
  expect(commitWith(repo, GOOD, env)).toMatchObject({ code: 1, stderr: expect.stringContaining("cannot find gitmit") });
  expect(repo.run(["git", "commit", "--allow-empty", "--no-verify", "-m", GOOD], { env }).code).toBe(0);
  const bin = temporaryFolder();
  symlinkSync(BINARY, join(bin, "gitmit"));
  expect(commitWith(repo, GOOD, { PATH: `${bin}:${env.PATH}` }).code).toBe(0);
});

describe("core.hooksPath", () => {
  test("a shared folder is changed only with --shared", () => {
    const repo = stagedRepo();
    writeProgram(repo, join(repo.home, "hooks/commit-msg"), "echo shared");
    repo.git("config", "--global", "core.hooksPath", "~/hooks");
    const before = snapshot(repo.home);
    expect(repo.gitmit(["hook", "install", "--yes"])).toMatchObject({ code: 1, stdout: "" });
    expect(snapshot(repo.home)).toEqual(before);
    expect(commitWith(install(repo, "--shared"), "oops")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^shared/),
    });
    repo.gitmit(["hook", "uninstall", "--shared"]);
    expect(snapshot(repo.home)).toEqual(before);
  });

  test("a folder in the work tree gets no path of this machine, and its own hooks stay", () => {
    const repo = stagedRepo();
    repo.git("config", "core.hooksPath", ".githooks");
    writeProgram(repo, ".githooks/pre-push", "true");
    expect(read(install(repo), ".githooks/commit-msg")).not.toContain(BINARY);
    expect(edit(repo, ["commit"], "oops")).toMatchObject({ code: 1, seen: expect.stringContaining("evictOldest") });
    expect(repo.gitmit(["hook", "install", "pre-push"]).stderr).toContain("Add this to .githooks/pre-push");
    repo.gitmit(["hook", "uninstall"]);
    expect(repo.run(["git", "config", "gitmit.executable"]).code).toBe(1);
  });

  test.each([
    [".husky/_", "Run npx husky"],
    ["/dev/null", "Git runs no hooks here"],
  ])("no success is reported for %s, where nothing would run", (path, advice) => {
    const repo = stagedRepo();
    repo.git("config", "core.hooksPath", path);
    expect(repo.gitmit(["hook", "install"])).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(advice) });
  });
});

describe("hook managers", () => {
  test("husky's scripts go above its generated folder", () => {
    const repo = stagedRepo().write({ ".husky/_/h": 'sh -e ".husky/$(basename "$0")" "$@"\n' });
    repo.git("config", "core.hooksPath", ".husky/_");
    for (const name of ["prepare-commit-msg", "commit-msg"])
      writeProgram(repo, `.husky/_/${name}`, '. "$(dirname "$0")/h"');
    expect(read(install(repo), ".husky/commit-msg")).not.toContain(BINARY);
    expect([commitWith(repo, "oops").code, commitWith(repo, GOOD).code]).toEqual([1, 0]);
  });

  test("lefthook's config is explained, not edited", () => {
    const repo = stagedRepo().write({ "lefthook.yml": "pre-commit:\n" });
    const { code, stderr } = repo.gitmit(["hook", "install"]);
    expect([code, stderr]).toEqual([1, expect.stringContaining('run: gitmit hook run commit-msg "{1}"')]);
    expect(existsSync(join(repo.root, HOOK))).toBe(false);
  });

  test("lefthook's pre-push runs once its script exists and lefthook is set up", () => {
    const repo = stagedRepo().write({ "lefthook.yml": "pre-push:\n  scripts:\n    gitmit.sh:\n      runner: sh\n" });
    expect(statusOf(repo, "pre-push").installed).toBe(false);
    repo.write({ ".lefthook/pre-push/gitmit.sh": 'node_modules/.bin/gitmit hook run pre-push "$@"\n' });
    expect(statusOf(repo, "pre-push").problem).toContain("lefthook install");
    writeProgram(repo, ".git/hooks/pre-push", "call_lefthook");
    writeProgram(repo, "node_modules/.bin/gitmit", "true");
    expect(statusOf(repo, "pre-push").runs).toBe(true);
  });

  test("pre-commit's script stays, and gitmit's becomes its legacy hook", () => {
    const repo = stagedRepo();
    writeProgram(repo, HOOK, '# File generated by pre-commit\nexec "$0.legacy" "$@"');
    expect(statusOf(install(repo), "commit-msg")).toMatchObject({ path: `${HOOK}.legacy`, runs: true });
    expect(commitWith(repo, "oops").code).toBe(1);
  });
});

test.each([
  [["instal"], "Did you mean install?"],
  [["install", "pre-commit"], "Unknown hook pre-commit"],
  [["run"], "Usage"],
  [["run", "commit-msg"], "needs the message file"],
])("gitmit hook %j is a usage error", (args, text) => {
  expect(stagedRepo().gitmit(["hook", ...args])).toMatchObject({ code: 64, stderr: expect.stringContaining(text) });
});
