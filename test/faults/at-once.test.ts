import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BINARY, Repo } from "../support/repo.ts";
import { busyRepo, CALLS, CAN_TRACE, litterIn, refuseCommits } from "./support.ts";

/** Holds each run between its read and its write, so that the two do overlap. */
const SLOW = ["strace", "-o", "/dev/null", "-e", `inject=${CALLS.rename}:delay_enter=200000`];

function atOnce(repo: Repo, ...commands: string[][]) {
  const runs = commands.map(async (args) => {
    const command = [...(CAN_TRACE ? SLOW : []), BINARY, ...args];
    const child = Bun.spawn(command, { cwd: repo.root, env: repo.env, stderr: "ignore" });
    return { stdout: await child.stdout.text(), code: await child.exited };
  });
  return Promise.all(runs);
}

const read = (...path: string[]) => readFileSync(join(...path), "utf8");

test("two settings are both saved", async () => {
  const repo = busyRepo();
  await atOnce(repo, ["config", "set", "headerLimit", "60"], ["config", "set", "commit.signoff", "true"]);
  expect(Bun.YAML.parse(read(repo.root, ".gitmit.yaml"))).toEqual({ headerLimit: 60, commit: { signoff: true } });
  expect(litterIn(repo)).toEqual([]);
});

test("two repositories are both trusted", async () => {
  const files = { ".gitmit.yaml": "commit:\n  ciCommand: make\n" };
  const [repo, other] = [new Repo(files), new Repo(files)];
  await atOnce(repo, ["config", "trust", "--yes"], ["-C", other.root, "config", "trust", "--yes"]);
  const { repositories } = JSON.parse(read(repo.home, ".local/state/gitmit/trust.json"));
  expect(Object.keys(repositories).sort()).toEqual([repo.root, other.root].sort());
});

test("two changelog updates come to what one after the other would", async () => {
  const repo = new Repo({ "a.txt": "a\n" }).commit("feat: add apples");
  repo.git("tag", "v1.0.0");
  repo.commit("fix: mend pears");
  const released = ["changelog", "--prepend", "CHANGELOG.md", "--to", "v1.0.0"];
  const runs = await atOnce(repo, released, ["changelog", "--prepend", "CHANGELOG.md", "--unreleased"]);
  expect(runs.map(({ code }) => code)).toEqual([0, 0]);
  expect(
    read(repo.root, "CHANGELOG.md")
      .match(/apples|pears/g)
      ?.sort(),
  ).toEqual(["apples", "pears"]);
});

test("two proposals on a cold cache agree with one on a warm cache", async () => {
  const repo = busyRepo();
  const runs = await atOnce(repo, ["propose"], ["propose"]);
  const cache = read(repo.root, ".git/gitmit/history");
  const { stdout } = repo.gitmit(["propose"]);
  expect(runs).toEqual([0, 0].map((code) => ({ code, stdout })));
  // A damaged cache would have been written again.
  expect([read(repo.root, ".git/gitmit/history"), litterIn(repo)]).toEqual([cache, []]);
});

test("two commits that fail keep both messages", async () => {
  const repo = busyRepo();
  refuseCommits(repo);
  const runs = await atOnce(repo, ...["one", "two"].map((word) => ["commit", "--type", "fix", "-m", word, "--yes"]));
  expect(runs.map(({ code }) => code)).toEqual([1, 1]);
  const kept = ["draft", "draft.previous"].map((name) => read(repo.root, ".git/gitmit", name));
  expect(kept.sort()).toEqual(["fix: one\n", "fix: two\n"]);
});

test("a commit that succeeds leaves the draft that another run saved meanwhile", () => {
  const repo = busyRepo().write({ ".git/hooks/pre-commit": "#!/bin/sh\necho 'fix: other' > .git/gitmit/draft\n" });
  repo.run(["chmod", "+x", ".git/hooks/pre-commit"]);
  expect(repo.gitmit(["commit", "--type", "fix", "-m", "mine", "--yes"]).code).toBe(0);
  expect(read(repo.root, ".git/gitmit/draft")).toBe("fix: other\n");
});
