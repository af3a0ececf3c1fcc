import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { CorpusRepository } from "../../scripts/corpus/repositories.ts";
import { isStandardType, readHeader } from "./headers.ts";

/** A real commit, staged on its parent in a scratch repository. */
export interface StagedCommit {
  hash: string;
  header: string;
  cwd: string;
  env: Record<string, string>;
}

const ROBOT = /\bbot\b|bot@|dependabot|renovate|github-actions|release-please|semantic-release|autoupdat/i;

/** Robots may have written many commits for each that a person did. */
const LOG_PER_COMMIT = 20;

type Git = (...args: string[]) => string | undefined;

function gitIn(cwd: string, env: Record<string, string>): Git {
  return (...args) => {
    const result = Bun.spawnSync(["git", ...args], { cwd, env });
    return result.success ? result.stdout.toString().trim() : undefined;
  };
}

/** The newest commits that people wrote, oldest first, as hash, parent, name, address and header. */
function pickCommits(git: Git, { head, style }: CorpusRepository, count: number): string[][] {
  // A child's peak memory starts from its parent's, so the benchmark must not hold a whole log.
  const most = `--max-count=${LOG_PER_COMMIT * count}`;
  const log = git("log", most, "--no-merges", "--topo-order", "--format=%H%x00%P%x00%an%x00%ae%x00%s", head) ?? "";
  const isWanted = ([, parent, name, email, header = ""]: string[]): boolean =>
    Boolean(parent) &&
    !ROBOT.test(`${name} ${email}`) &&
    (style !== "conventional" || isStandardType(readHeader(header).type));
  return log
    .split("\n")
    .map((line) => line.split("\0"))
    .filter(isWanted)
    .slice(0, count)
    .reverse();
}

/** Where a clone lacks a file, an empty one stands in. */
function checkOut(git: Git, hash: string): boolean {
  if (git("read-tree", "-u", "--reset", hash) !== undefined) return true;
  const empty = git("hash-object", "-w", devNull) ?? "";
  const objects = git("rev-list", "--objects", "--no-walk", "--missing=print", hash) ?? "";
  for (const [, missing] of objects.matchAll(/^\?(\w+)/gm)) git("update-ref", `refs/replace/${missing}`, empty);
  return git("read-tree", "-u", "--reset", hash) !== undefined;
}

/** Stages each commit in turn, with its author as git's user. Without history, its parent is the only commit. */
export function* stageCommits(repository: CorpusRepository, count: number, history = true): Generator<StagedCommit> {
  const home = mkdtempSync(join(tmpdir(), "gitmit-bench-"));
  const cwd = join(home, "project");
  const env = { PATH: process.env.PATH ?? "", HOME: home };
  const git = gitIn(cwd, env);
  try {
    mkdirSync(cwd);
    git("init", "--initial-branch=main");
    writeFileSync(join(cwd, ".git/objects/info/alternates"), `${resolve(repository.gitDir, "objects")}\n`);
    for (const [hash = "", parent = "", name = "", email = "", header = ""] of pickCommits(git, repository, count)) {
      if (!checkOut(git, hash)) continue;
      git("config", "user.name", name);
      git("config", "user.email", email);
      const head = history ? parent : git("commit-tree", "-m", "chore: import", `${parent}^{tree}`);
      if (head && git("update-ref", "refs/heads/main", head) !== undefined && git("diff", "--cached", "--shortstat")) {
        yield { hash, header, cwd, env };
      }
    }
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

/** What was proposed for a commit: a line of a file of cases. */
export interface Case {
  repository: string;
  hash: string;
  written: string;
  proposed: string[];
  confidence: number;
}
