import { describe, expect, test } from "bun:test";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { preparedMessage } from "../../src/git/operation.ts";
import { authorEmail, openRepository } from "../../src/git/repository.ts";
import { Repo, temporaryFolder } from "../support/repo.ts";
import { countProcesses } from "./count-processes.ts";
import { readChange, withEnvironment } from "./read-change.ts";

/** On `main`, beside a branch `topic` that conflicts with it. */
function divergedRepo() {
  const repo = new Repo({ a: "base\n" });
  repo.git("checkout", "--quiet", "-b", "topic");
  repo.commit("#12 edit a", { a: "topic\n" }).git("checkout", "--quiet", "main");
  return repo.commit("fix: one", { a: "one\n" }).commit("fix: two", { a: "two\n" });
}

describe("openRepository", () => {
  test("finds everything without starting git, or else in one process, through a link to an inner folder", async () => {
    const repo = new Repo({ "a/b/c": "" });
    const link = join(temporaryFolder(), "link");
    symlinkSync(join(repo.root, "a/b"), link);
    const [gitDir, head] = [join(repo.root, ".git"), repo.git("rev-parse", "HEAD")];
    expect(await openRepository(link)).toEqual({ root: repo.root, gitDir, commonDir: gitDir, head, branch: "main" });
    expect(await countProcesses(() => openRepository(link))).toBe(0);
    repo.git("pack-refs", "--all");
    expect(await openRepository(link)).toEqual({ root: repo.root, gitDir, commonDir: gitDir, head, branch: "main" });
    expect(await countProcesses(() => openRepository(link))).toBe(1);
  });

  test.each([
    ["an orphan branch", ["checkout", "--orphan", "fix/new"], { head: undefined, branch: "fix/new" }],
    ["a detached HEAD", ["checkout", "--detach"], { head: expect.any(String), branch: undefined }],
    ["a rebase", ["rebase", "--merge", "main", "topic"], { branch: "topic" }],
    ["a rebase by patches", ["rebase", "--apply", "main", "topic"], { branch: "topic" }],
  ])("knows the branch during %s", async (_, args, expected) => {
    const repo = divergedRepo();
    repo.run(["git", ...args]);
    expect(await openRepository(repo.root)).toMatchObject(expected);
  });

  test("tells a linked work tree's directory from the shared one, whatever its name", async () => {
    const [repo, root] = [new Repo({ a: "" }), join(temporaryFolder(), "two\nlines")];
    repo.git("worktree", "add", "--quiet", "-b", "other", root);
    const gitDir = repo.git("-C", root, "rev-parse", "--absolute-git-dir");
    expect(await openRepository(root)).toMatchObject({ root, gitDir, commonDir: `${repo.root}/.git`, branch: "other" });
  });

  const repo = new Repo();
  repo.git("init", "--quiet", "--bare", "bare");
  mkdirSync(join(repo.home, "empty"));

  test.each([
    ["not in a git repository", repo.home, {}],
    ["is not a folder", join(repo.home, "absent"), {}],
    ["is a bare repository", join(repo.root, "bare"), {}],
    ["Cannot find git", repo.root, { PATH: join(repo.home, "empty") }],
    ["safe.directory", repo.root, { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" }],
  ])("says: %s", async (text, directory, variables) => {
    const failure = { kind: "cannot-start", message: expect.stringContaining(text) };
    await expect(withEnvironment(variables, () => openRepository(directory))).rejects.toMatchObject(failure);
    await expect(withEnvironment(variables, () => readChange(directory))).rejects.toMatchObject(failure);
  });
});

test("authorEmail follows git's order, and never fails", async () => {
  const repo = new Repo();
  const repository = await openRepository(repo.root);
  expect(
    await withEnvironment({ EMAIL: "" }, () => authorEmail({ ...repository, root: join(repo.root, "absent") })),
  ).toBeUndefined();
  repo.git("config", "user.email", "User@Example.invalid");
  expect(await authorEmail(repository)).toBe("user@example.invalid");
  repo.git("config", "author.email", "author@example.invalid");
  expect(await authorEmail(repository)).toBe("author@example.invalid");
  expect(await withEnvironment({ GIT_AUTHOR_EMAIL: "Env@x" }, () => authorEmail(repository))).toBe("env@x");
});

describe("preparedMessage", () => {
  test("starts no process when nothing is under way", async () => {
    const repository = await openRepository(new Repo({ a: "" }).root);
    expect(await countProcesses(async () => expect(await preparedMessage(repository)).toBeUndefined())).toBe(0);
  });

  test.each([
    ["merge", "#", ["merge", "topic"], /^Merge branch 'topic'$/],
    ["merge", ";", ["merge", "--cleanup=scissors", "topic"], /^Merge branch 'topic'$/],
    ["merge", "auto", ["merge", "topic"], /^Merge branch 'topic'$/],
    ["cherry-pick", "#", ["cherry-pick", "topic"], /^#12 edit a$/],
    ["revert", "#", ["revert", "HEAD~"], /^Revert "fix: one"\n\nThis reverts commit \w+\.$/],
    ["squash", "#", ["merge", "--squash", "topic"], /^Squashed commit of.*#12 edit a$/s],
  ])("gives that of a %s under comment character %s", async (operation, character, args, message) => {
    const repo = divergedRepo();
    repo.git("config", "core.commentChar", character);
    repo.run(["git", ...args]);
    repo.stage({ a: "resolved\n" });
    const prepared = await preparedMessage(await openRepository(repo.root));
    expect(prepared).toEqual({ operation, message: expect.stringMatching(message) });
  });

  test("refuses unresolved conflicts, as reading the change does", async () => {
    const repo = divergedRepo();
    repo.run(["git", "merge", "topic"]);
    const failure = { kind: "refused", message: expect.stringContaining("Unresolved conflicts in a.") };
    await expect(preparedMessage(await openRepository(repo.root))).rejects.toMatchObject(failure);
    await expect(readChange(repo.root)).rejects.toMatchObject(failure);
    await expect(readChange(repo.root, { kind: "all" })).rejects.toMatchObject(failure);
  });
});
