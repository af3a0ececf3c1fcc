import { expect, test } from "bun:test";
import { install, read, stagedRepo, writeProgram } from "../support/hooks.ts";
import { type Repo, temporaryFolder } from "../support/repo.ts";

/** The remote has a bad message already. */
function pushing() {
  const [repo, remote] = [stagedRepo().commit("old and bad"), temporaryFolder()];
  repo.git("init", "-q", "--bare", remote);
  repo.git("remote", "add", "origin", remote);
  repo.git("push", "-q", "origin", "main", "main:spare");
  return { repo: install(repo, "pre-push"), remote };
}

const push = (repo: Repo, ...args: string[]) => repo.run(["git", "push", ...args]);

test.each([
  ["a branch", ["origin", "main"]],
  ["a new branch", ["origin", "main:topic"]],
  ["an annotated tag", ["origin", "v1"]],
  ["a deletion and a branch", ["origin", ":spare", "main"]],
])("lints only the new commits of %s", (_, args) => {
  const { repo } = pushing();
  repo.commit("oops").commit("fix: trim").git("tag", "-am", "v1", "v1");
  const { code, stdout, stderr } = push(repo, ...args);
  expect(code).toBe(1);
  expect(stdout + stderr).toContain("oops");
  expect(stdout + stderr).not.toContain("old and bad");
  repo.git("reset", "-q", "--hard", "origin/main");
  repo.commit("fix: trim").git("tag", "-fam", "v1", "v1");
  expect(push(repo, ...args).code).toBe(0);
});

test("passes what adds no commit, whatever is checked out", () => {
  const { repo } = pushing();
  repo.git("tag", "old");
  repo.git("tag", "blob", "HEAD:README.md");
  repo.commit("oops");
  expect(push(repo, "origin", ":spare", "old", "blob", "main~1:refs/heads/copy").code).toBe(0);
});

test("lints a forced push over a commit that was never fetched", () => {
  const { repo, remote } = pushing();
  const theirs = repo.git("-C", remote, "commit-tree", "-p", "main", "-m", "theirs", "main^{tree}");
  repo.git("-C", remote, "update-ref", "refs/heads/main", theirs);
  expect(push(repo.commit("oops"), "--force", "origin", "main").code).toBe(1);
  repo.git("commit", "--amend", "--allow-empty", "-m", "fix: trim");
  expect(push(repo, "--force", "origin", "main").code).toBe(0);
});

test("takes an address in place of a remote", () => {
  const { repo, remote } = pushing();
  expect(push(repo.commit("fix: trim"), remote, "main:one").code).toBe(0);
  expect(push(repo.commit("oops"), remote, "main:two").code).toBe(1);
});

test("hands its arguments and input to a chained hook, which can refuse", () => {
  const { repo, remote } = pushing();
  repo.gitmit(["hook", "uninstall"]);
  writeProgram(repo, ".git/hooks/pre-push", '{ echo "$@"; cat; } >.git/input; exit 7');
  expect(push(install(repo, "pre-push").commit("fix: trim"), "origin", "main").code).toBe(1);
  const [ours, theirs] = repo.git("rev-parse", "main", "origin/main").split("\n");
  expect(read(repo, ".git/input")).toBe(`origin ${remote}\nrefs/heads/main ${ours} refs/heads/main ${theirs}\n`);
});

test("refuses input that is not git's", () => {
  const { code, stderr } = stagedRepo().gitmit(["hook", "run", "pre-push", "origin", "url"], { stdin: "--all\n" });
  expect([code, stderr]).toEqual([64, expect.stringContaining("not what git gives")]);
});
