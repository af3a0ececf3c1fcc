import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { BINARY, Repo } from "../support/repo.ts";

/** A container can have strace and still forbid tracing. */
export const CAN_TRACE = Boolean(Bun.which("strace")) && Bun.spawnSync(["strace", "true"]).success;

/** By each of their names, which differ between processors. */
export const CALLS = {
  write: "write",
  flush: "fsync",
  rename: "?rename,?renameat,?renameat2",
  mkdir: "?mkdir,?mkdirat",
};

export const COMMIT = ["commit", "--type", "fix", "-m", "keep these words", "--yes"];
export const MESSAGE = "fix: keep these words";

/** Runs gitmit with a fault at some system calls. Git is spared, unless `options` has strace follow it. */
export function withFault(repo: Repo, calls: string, fault: string, args: string[], options: string[] = []) {
  const strace = ["strace", "-o", "/dev/null", ...options, "-e", `trace=${calls}`, "-e", `inject=${calls}:${fault}`];
  return repo.run([...strace, BINARY, ...args]);
}

/** Three commits, of which the last breaks the convention, and a staged change. */
export function busyRepo(files: Record<string, string> = {}) {
  return new Repo({ "a.txt": "a\n", ...files })
    .commit("feat: add b", { "b.txt": "b\n" })
    .commit("Added c.", { "c.txt": "c\n" })
    .stage({ "a.txt": "changed\n" });
}

export function refuseCommits(repo: Repo) {
  repo.write({ ".git/hooks/pre-commit": "#!/bin/sh\nexit 1\n" }).run(["chmod", "+x", ".git/hooks/pre-commit"]);
}

export function litterIn({ root, home }: Repo) {
  const paths = [root, home].flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }));
  return paths.filter((path) => /^(?:\.gitmit-|GITMIT_MSG)/.test(basename(path)));
}
