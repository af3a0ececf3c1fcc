import { expect } from "bun:test";
import { Repo, temporaryFolder } from "./repo.ts";

export function twoCommits() {
  return new Repo({ "a.txt": "a\n", "old.txt": "old\n" }).commit("feat: add b\n\nBecause.", {
    "a.txt": "a2\n",
    "b.txt": "b\n",
    "old.txt": null,
  });
}

/** Ends with a merge of the branch `side`. */
export function merged() {
  const repo = twoCommits();
  repo.git("switch", "-qc", "side", "HEAD~");
  repo.commit("feat: add side", { "side.txt": "s\n" }).git("switch", "-q", "main");
  repo.git("merge", "-q", "--no-edit", "side");
  return repo;
}

export function pushed(repo: Repo) {
  const remote = temporaryFolder();
  repo.git("init", "-q", "--bare", remote);
  repo.git("remote", "add", "origin", remote);
  repo.git("push", "-q", "origin", "main");
  return repo;
}

/** HEAD, the index, and every file on disk. */
export function stateOf(repo: Repo) {
  const files = "find . -name .git -prune -o -type f -exec cksum {} + | sort";
  return repo.run(["sh", "-c", `git rev-parse HEAD --symbolic-full-name HEAD; git ls-files -s; ${files}`]).stdout;
}

/** Runs the commands that were printed. */
export function goBack(repo: Repo, output: string) {
  const [, commands = "false"] = /^To get back: (.*)$/m.exec(output) ?? [];
  expect(repo.run(["sh", "-c", commands])).toMatchObject({ code: 0 });
}
