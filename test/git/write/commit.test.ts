import { expect, test } from "bun:test";
import { chmodSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { commit } from "../../../src/git/write/commit.ts";
import { Repo } from "../../support/repo.ts";
import { withEnvironment } from "../read-change.ts";

const leftovers = (repo: Repo) => readdirSync(join(repo.root, ".git")).filter((name) => name.startsWith("GITMIT"));

test("stores the message exactly, whatever the settings", async () => {
  const repo = new Repo({ a: "1\n" }).write({ a: "2\n" });
  repo.git("config", "commit.cleanup", "strip");
  repo.git("config", "i18n.commitEncoding", "ISO-8859-1");
  const message = 'fix: keep "é", `b` and $HOME\n\n# a heading  \n\n\n#12';
  expect(await withEnvironment(repo.env, () => commit(repo.root, message, { all: true, extraArguments: ["-q"] }))).toBe(
    true,
  );
  expect(repo.git("cat-file", "commit", "HEAD")).toEndWith(`\n\n${message}`);
  expect(repo.git("cat-file", "commit", "HEAD")).not.toContain("encoding");
  expect(leftovers(repo)).toEqual([]);
});

test("keeps git's comments out of a message that passes through the editor", async () => {
  const repo = new Repo().stage({ a: "1\n" });
  const options = { extraArguments: ["-q", "--edit"] };
  await withEnvironment({ ...repo.env, GIT_EDITOR: "true" }, () => commit(repo.root, "fix: a\n\n#12", options));
  expect(repo.lastMessage()).toBe("fix: a\n\n#12");
});

test("is false when a hook refuses", async () => {
  const repo = new Repo({ a: "1\n" }).stage({ a: "2\n" }).write({ ".git/hooks/pre-commit": "#!/bin/sh\nexit 1\n" });
  chmodSync(join(repo.root, ".git/hooks/pre-commit"), 0o755);
  expect(await withEnvironment(repo.env, () => commit(repo.root, "fix: a"))).toBe(false);
  expect(repo.lastMessage()).toBe("chore: start");
  expect(leftovers(repo)).toEqual([]);
});

test("refuses a blank message", async () => {
  await expect(commit(new Repo().stage({ a: "" }).root, " \n")).rejects.toMatchObject({ kind: "refused" });
});
