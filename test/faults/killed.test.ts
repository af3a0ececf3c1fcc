import { describe, expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Repo } from "../support/repo.ts";
import { busyRepo, CALLS, CAN_TRACE, COMMIT, litterIn, refuseCommits, withFault } from "./support.ts";

interface Write {
  args: string[];
  /** From the work tree, or after `~/` from the home folder. A `*` stands for the one file there. */
  file: string;
  files?: Record<string, string>;
  prepare?(repo: Repo): unknown;
  /** Takes back what a run did besides. */
  undo?(repo: Repo): unknown;
  code?: number;
  isCache?: boolean;
}

const OPTIONS = "fields:\n  type:\n    modifiable: true\n    options: [feat, fix]\n";
const backToStart = (repo: Repo) => repo.git("reset", "--soft", "start");

const WRITES: Record<string, Write> = {
  config: { args: ["config", "set", "headerLimit", "60"], file: ".gitmit.yaml", files: { ".gitmit.yaml": "# Ours\n" } },
  "new option": {
    args: ["commit", "--type", "tune", "-m", "raise the limit", "--yes"],
    file: ".gitmit.yaml",
    files: { ".gitmit.yaml": OPTIONS },
    undo: backToStart,
  },
  trust: {
    args: ["config", "trust", "--yes"],
    file: "~/.local/state/gitmit/trust.json",
    files: { ".gitmit.yaml": "commit:\n  ciCommand: make\n" },
  },
  changelog: {
    args: ["changelog", "--prepend", "CHANGELOG.md"],
    file: "CHANGELOG.md",
    files: { "CHANGELOG.md": "# Changelog\n\nBy hand.\n" },
  },
  hook: { args: ["hook", "install", "commit-msg"], file: ".git/hooks/commit-msg" },
  "message file": {
    args: ["lint", "--fix", "--edit", "message"],
    file: "message",
    files: { message: "fix: mend it.\n" },
  },
  draft: { args: COMMIT, file: ".git/gitmit/draft", prepare: refuseCommits, code: 1 },
  "rejected message": {
    args: ["hook", "run", "commit-msg", "message"],
    file: ".git/gitmit/rejected",
    files: { message: "Some words\n" },
    code: 1,
  },
  "kept rewording": {
    args: ["reword", "HEAD", "--yes"],
    file: ".git/gitmit/reword/*",
    prepare: (repo) => repo.write({ ".git/refs/heads/main.lock": "" }),
    code: 1,
  },
  "history cache": { args: ["propose"], file: ".git/gitmit/history", isCache: true },
  "script cache": {
    args: ["lint", "--edit", "message"],
    file: "~/.cache/gitmit/scripts/*",
    files: {
      "commitlint.config.js": "module.exports = { rules: { 'type-empty': [2, 'never'] } };\n",
      message: "fix: mend it\n",
    },
    isCache: true,
  },
};

function pathOf({ home, root }: Repo, file: string) {
  const path = file.startsWith("~/") ? join(home, file.slice(2)) : join(root, file);
  const folder = dirname(path);
  return path.endsWith("*") && existsSync(folder) ? join(folder, readdirSync(folder)[0] ?? "") : path;
}

const contentOf = (path: string) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);
const untracked = (repo: Repo) => repo.git("status", "--porcelain", "--untracked-files=all").match(/^\?\?.*/gm);

describe.skipIf(!CAN_TRACE)("killed at any step", () => {
  test.each(Object.entries(WRITES))(
    "the %s is old or new, and the next run works",
    (_, write) => {
      const { args, file, code = 0 } = write;
      const repo = busyRepo(write.files);
      repo.git("tag", "start");
      write.prepare?.(repo);
      const old = contentOf(pathOf(repo, file));
      expect(repo.gitmit(args)).toMatchObject({ code });
      const path = pathOf(repo, file);
      const written = contentOf(path);
      expect(written).not.toBe(old);
      const restore = () => {
        write.undo?.(repo);
        if (old === undefined) rmSync(path, { force: true });
        else writeFileSync(path, old);
      };

      const killedAt = new Set<string>();
      for (const step of ["write", "flush", "rename"] as const) {
        for (let count = 1; ; count++) {
          restore();
          if (withFault(repo, CALLS[step], `signal=KILL:when=${count}`, args).code !== null) break;
          killedAt.add(step);
          expect([old, written]).toContain(contentOf(path));
          expect(untracked(repo)).toBeNull();
          restore();
          expect([repo.gitmit(args).code, contentOf(path), litterIn(repo)]).toEqual([code, written, []]);
        }
      }
      expect([...killedAt]).toEqual(write.isCache ? ["write", "rename"] : ["write", "flush", "rename"]);
    },
    60_000,
  );

  test("an earlier draft outlives the saving of a new one", () => {
    const repo = busyRepo();
    refuseCommits(repo);
    for (const count of [1, 2, 3]) {
      repo.write({ ".git/gitmit/draft": "fix: earlier\n", ".git/gitmit/draft.previous": "" });
      expect(withFault(repo, CALLS.rename, `signal=KILL:when=${count}`, COMMIT).code).toBeNull();
      const kept = ["draft", "draft.previous"].map((name) => contentOf(join(repo.root, ".git/gitmit", name)));
      expect(kept).toContain("fix: earlier\n");
    }
  });

  test("what killed runs leave does not pile up, and cannot be staged", () => {
    const repo = busyRepo();
    for (const limit of ["60", "61", "62"])
      withFault(repo, CALLS.rename, "signal=KILL", ["config", "set", "headerLimit", limit]);
    expect(litterIn(repo)).toHaveLength(2);
    repo.git("add", "--all");
    expect(repo.git("status", "--porcelain")).toBe("M  a.txt");
  });
});
