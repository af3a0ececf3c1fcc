import { expect, test } from "bun:test";
import { readCommits } from "../../../src/git/history/commits.ts";
import { Repo } from "../../support/repo.ts";

const read = (repo: Repo, revisions: string[], withAncestors = false) =>
  Array.fromAsync(readCommits(repo.root, { revisions, withAncestors }));
const messages = async (...args: Parameters<typeof read>) => (await read(...args)).map(({ message }) => message);

test("a commit stands for itself, unless there is a range or its ancestors are wanted", async () => {
  const repo = new Repo().commit("one").commit("two").commit("three");
  expect(await messages(repo, ["HEAD~1"])).toEqual(["two"]);
  expect(await messages(repo, ["HEAD~1"], true)).toEqual(["two", "one"]);
  expect(await messages(repo, ["HEAD~2..HEAD"])).toEqual(["three", "two"]);
  expect(await messages(repo, ["HEAD", "--not", "HEAD~2"])).toEqual(["three", "two"]);
});

test("messages come whole, however long or odd", async () => {
  const repo = new Repo();
  const given = ["", "#1 a\r\n\r\ncommit abc\r\n", `long\n\n${"ü🙂\n".repeat(60_000)}end`];
  for (const stdin of given) {
    repo.run(["git", "commit", "--allow-empty", "--allow-empty-message", "--cleanup=verbatim", "-F-"], { stdin });
  }
  expect(await messages(repo, ["HEAD"], true)).toEqual([given[2] as string, "#1 a\n\ncommit abc", ""]);
});

test("no setting changes what is read", async () => {
  const repo = new Repo({ ".mailmap": "Other <other@example.invalid> <test@example.invalid>\n" }).commit("fix: café");
  const before = await read(repo, ["HEAD"]);
  expect(before).toMatchObject([
    { hash: repo.git("rev-parse", "HEAD"), parents: [repo.git("rev-parse", "HEAD~1")], authorName: "Test" },
  ]);
  repo.git("notes", "add", "-m", "a note");
  repo.git("replace", "HEAD", "HEAD~1");
  const settings = {
    "i18n.logOutputEncoding": "UTF-16",
    "color.ui": "always",
    "log.decorate": "full",
    "core.abbrev": "5",
  };
  for (const [key, value] of Object.entries(settings)) repo.git("config", key, value);
  expect(await read(repo, ["HEAD"])).toEqual(before);
});

test("git's reason is given for a revision that it does not know", async () => {
  await expect(read(new Repo().commit("one"), ["nowhere"])).rejects.toThrow("bad revision 'nowhere'");
});
