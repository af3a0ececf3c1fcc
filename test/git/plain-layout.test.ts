import { describe, expect, test } from "bun:test";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { readPlainEmail, readPlainRepository } from "../../src/git/repository.ts";
import { Repo, temporaryFolder } from "../support/repo.ts";

const started = () => new Repo({ "src/deep/a.txt": "a\n" });

describe("the usual layout", () => {
  test("is read as git reports it, from any folder", () => {
    const repo = started();
    repo.git("checkout", "-qb", "fix/one");
    const gitDir = repo.git("rev-parse", "--absolute-git-dir");
    const expected = {
      root: repo.root,
      gitDir,
      commonDir: gitDir,
      head: repo.git("rev-parse", "HEAD"),
      branch: "fix/one",
    };
    expect(readPlainRepository(repo.root)).toEqual(expected);
    expect(readPlainRepository(join(repo.root, "src/deep"))).toEqual(expected);
  });

  test.each([
    ["a detached HEAD", ["checkout", "-q", "--detach"]],
    ["an orphan branch", ["checkout", "-q", "--orphan", "new"]],
    ["a packed branch", ["pack-refs", "--all"]],
    ["a work tree set elsewhere", ["config", "core.worktree", "../src"]],
    ["a bare repository", ["config", "core.bare", "true"]],
    ["an included config", ["config", "include.path", "more"]],
  ])("is left to git with %s", (_, command) => {
    const repo = started();
    repo.git(...command);
    expect(readPlainRepository(repo.root)).toBeUndefined();
  });

  test("is left to git in a linked work tree, in the git directory, and outside", () => {
    const repo = started();
    repo.git("worktree", "add", "-q", "linked");
    const folders = [
      join(repo.root, "linked/src"),
      join(repo.root, ".git/refs"),
      temporaryFolder(),
      join(repo.root, "gone"),
    ];
    expect(folders.map(readPlainRepository)).toEqual([undefined, undefined, undefined, undefined]);
  });
});

test.each([
  ["[user]\n\tname = A\n\temail = a@example.invalid\n", "a@example.invalid"],
  ['[user]\n\temail = "a@example.invalid" # work\n', undefined],
  ["[user]\n\tname = A\n[other]\n\temail = a@example.invalid\n", undefined],
  ["[user]\n\temail = a@example.invalid\n\temail = b@example.invalid\n", undefined],
  ["[user]\n\temail = a@example.invalid\n[author]\n\tname = B\n", undefined],
])("the address in %j is %p without git", (config, email) => {
  const repo = started();
  appendFileSync(join(repo.root, ".git/config"), config);
  expect(readPlainEmail(readPlainRepository(repo.root) as never)).toBe(email as string);
});
