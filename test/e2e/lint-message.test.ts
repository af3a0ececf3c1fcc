import { describe, expect, test } from "bun:test";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BINARY, Repo, temporaryFolder } from "../support/repo.ts";

const SILENT = { code: 0, stdout: "", stderr: "" };
const SCISSORS = "# ------------------------ >8 ------------------------";
const CODE = { "src/retry.ts": "export function retryRequest(times: number) {\n  return times + 1;\n}\n" };
const README = { "README.md": "# Usage\n\nRun it.\n" };

/** A repository whose commit-msg hook lints strictly, and whose editor types `$TYPED` above git's template. */
function hooked() {
  const repo = new Repo({ "a.txt": "a\n" }).write({
    ".git/hooks/commit-msg": `#!/bin/sh\nexec '${BINARY}' lint --strict --edit "$1"\n`,
    ".git/editor": '#!/bin/sh\n{ printf "%s\\n" "$TYPED"; cat "$1"; } > "$1.new" && mv "$1.new" "$1"\n',
  });
  for (const script of ["hooks/commit-msg", "editor"]) chmodSync(join(repo.root, ".git", script), 0o755);
  repo.git("config", "core.editor", join(repo.root, ".git/editor"));
  return repo;
}

function commit(repo: Repo, args: string[], env: Record<string, string> = {}) {
  return repo.run(["git", "commit", "-q", "--allow-empty", ...args], { env });
}

describe("a file or standard input", () => {
  const repo = new Repo();
  const cwd = temporaryFolder();

  test.each([[["--stdin"]], [["-"]]])("%j needs no repository, and not even git", (args) => {
    const lint = (stdin: string) => repo.gitmit(["lint", ...args], { cwd, stdin, env: { PATH: cwd } });
    expect(lint("fix: trim the ids\n")).toEqual(SILENT);
    expect(lint("#77 tweak\nfix: trim the ids\n").code).toBe(1);
  });

  test("CRLF reads as LF", () => {
    const header = `fix: ${"trim ".repeat(18)}names`;
    repo.write({ message: `${header}\r\n\r\nwhy\r\n` });
    expect(header).toHaveLength(100);
    expect(repo.gitmit(["lint", "--edit", join(repo.root, "message")], { cwd })).toEqual(SILENT);
    expect(repo.gitmit(["lint", "-"], { stdin: `${header}\r\n\r\nwhy\r\n` })).toEqual(SILENT);
  });

  test.each([
    [["-"], "\n", 3, "holds no message"],
    [["-"], "a\0b", 64, "is not text"],
    [["-"], "a".repeat(1024 * 1024 + 1), 64, "limit of 1 MB"],
    [["--edit", "missing"], "", 64, "does not exist"],
    [["--edit", "."], "", 64, "cannot be read"],
    [["--edit"], "", 64, "--edit needs a file"],
  ])("bad input %#", (args, stdin, code, reason) => {
    expect(repo.gitmit(["lint", ...args], { cwd, stdin })).toEqual({
      code,
      stdout: "",
      stderr: expect.stringContaining(reason),
    });
  });

  test("--edit reads this work tree's own COMMIT_EDITMSG", () => {
    const main = new Repo({ "a.txt": "a\n" });
    const other = join(temporaryFolder(), "other");
    main.git("worktree", "add", "-q", other);
    main.git("-C", other, "commit", "--allow-empty", "-m", "oops");
    expect([main.root, other].map((cwd) => main.gitmit(["lint", "--edit"], { cwd }).code)).toEqual([0, 1]);
  });
});

describe("what git will store is what is checked", () => {
  test.each([["#"], [";"], ["auto"]])("comments and the diff are left out under commentChar %s", (setting) => {
    const repo = hooked().stage({ [`${"p".repeat(120)}.txt`]: `${"x ".repeat(150)}\n` });
    repo.write({ ".git/hooks/commit-msg": `#!/bin/sh\nexec '${BINARY}' lint --no-accuracy --strict --edit "$1"\n` });
    repo.git("config", "core.commentChar", setting);
    expect(commit(repo, ["-v"], { TYPED: "oops" }).code).toBe(1);
    expect(commit(repo, ["-v"], { TYPED: "fix: trim the ids" })).toEqual(SILENT);
  });

  test("core.commentString counts too", () => {
    const repo = new Repo().write({ message: "// note\nfix: trim the ids\n" });
    expect(repo.gitmit(["lint", "--edit", "message"]).code).toBe(1);
    repo.git("config", "core.commentString", "//");
    expect(repo.gitmit(["lint", "--edit", "message"])).toEqual(SILENT);
  });

  test("without an editor git keeps a # line, unless commit.cleanup strips it", () => {
    const repo = hooked();
    const args = ["-m", "#77 tweak", "-m", "fix: trim the ids"];
    expect(commit(repo, args)).toMatchObject({ code: 1, stderr: expect.stringContaining("#77 tweak") });
    repo.git("config", "commit.cleanup", "strip");
    expect(commit(repo, args)).toEqual(SILENT);
  });

  test.each([["whitespace"], ["verbatim"], ["scissors"]])(
    "commit.cleanup=%s keeps a # line from the editor",
    (mode) => {
      const repo = hooked();
      repo.git("config", "commit.cleanup", mode);
      expect(commit(repo, [], { TYPED: "#77 tweak\nfix: trim the ids" }).stderr).toContain("✖ #77 tweak");
    },
  );

  test("the user's own GIT_EDITOR=: does not make git's template part of the message", () => {
    const repo = hooked().stage({ [`${"p".repeat(120)}.txt`]: "p\n" });
    expect(commit(repo, ["--amend"], { GIT_EDITOR: ":" })).toEqual(SILENT);
  });

  test.each([[[]], [["--signoff"]]])("an untouched template %j is left for git to abort", (args) => {
    expect(commit(hooked(), args)).toEqual({
      ...SILENT,
      code: 1,
      stderr: "Aborting commit due to empty commit message.\n",
    });
  });

  test("CRLF passes through --cleanup=verbatim", () => {
    const repo = hooked().write({ message: "fix: trim the ids\r\n\r\nwhy\r\n" });
    expect(commit(repo, ["--cleanup=verbatim", "-F", "message"])).toEqual(SILENT);
  });
});

describe("accuracy", () => {
  const WRONG = "docs: describe retryRequest";

  test("a stored commit is compared with its own diff", () => {
    const repo = new Repo({ "a.txt": "a\n" }).commit(WRONG, CODE).commit("docs: describe usage", README);
    const lint = (...args: string[]) => repo.gitmit(["lint", "HEAD~2..HEAD", ...args]);
    expect(lint()).toMatchObject({ code: 0, stdout: expect.stringContaining("2 commits checked: 1 warning.") });
    expect(lint("--strict").code).toBe(2);
    expect(lint("--strict", "--no-accuracy").code).toBe(0);
    repo.write({ ".commitlintrc.json": '{ "extends": ["@commitlint/config-conventional"] }' });
    expect(lint("--strict").code).toBe(0);
    expect(lint("--strict", "--accuracy").code).toBe(2);
  });

  test("a message file is compared with what is staged, and standard input with nothing", () => {
    const repo = hooked().stage(CODE);
    expect(commit(repo, ["-m", WRONG]).stderr).toContain("[type-matches-change]");
    expect(repo.gitmit(["lint", "--strict", "-"], { stdin: WRONG })).toEqual(SILENT);
  });

  test("--amend stages only part of the commit, which is not held against the message", () => {
    const repo = hooked().commit("feat: add retryRequest", CODE).stage(README);
    expect(commit(repo, ["--amend", "-m", "feat: add retryRequest for flaky hosts"])).toEqual(SILENT);
  });

  test("where the calling git cannot be seen, the last commit's header or date gives --amend away", () => {
    const repo = new Repo({ "a.txt": "a\n" }).commit("feat: add retryRequest", CODE).stage(README);
    const lint = (message: string, env = {}) =>
      repo.write({ message }).gitmit(["lint", "--strict", "-e", "message"], { env }).code;
    const GIT_AUTHOR_DATE = `@${repo.git("log", "-1", "--format=%at")} +0000`;
    expect(lint("feat: export retryRequest")).toBe(2);
    expect(lint("feat: export retryRequest", { GIT_AUTHOR_DATE })).toBe(0);
    expect(lint("feat: add retryRequest")).toBe(0);
  });

  test("a merge's message is not compared with what it brings in", () => {
    const repo = hooked();
    repo.git("checkout", "-qb", "topic");
    repo.commit("feat: add retryRequest", CODE).git("checkout", "-q", "main");
    expect(repo.run(["git", "merge", "-q", "--no-ff", "-m", WRONG, "topic"])).toEqual(SILENT);
    expect(repo.gitmit(["lint", "--last", "--strict"]).code).toBe(0);
  });

  test("the diff supplies a missing type", () => {
    const repo = hooked().stage(README);
    expect(commit(repo, ["-m", "say how to run it"]).stderr).toMatch(/> docs(\(readme\))?: say how to run it\n/);
  });
});

describe("--fix", () => {
  const fixed = (content: string | Buffer, ...args: string[]) => {
    const repo = new Repo().write({ message: content });
    const result = repo.gitmit(["lint", "--edit", "message", "--fix", ...args]);
    return { ...result, file: readFileSync(join(repo.root, "message"), "latin1") };
  };

  test.each([["\n"], ["\r\n"]])("keeps comments, the bytes after the scissors, and %j endings", (ending) => {
    const file = (...message: string[]) =>
      ["# above", ...message, "", "# below", SCISSORS, "+caf\xe9 ", ""].join(ending);
    expect(fixed(Buffer.from(file("Fix: trim the ids", "# within", "why"), "latin1"))).toEqual({
      ...SILENT,
      stderr: "Repaired the message: fix: trim the ids\n",
      file: file("fix: trim the ids", "", "why", "# within"),
    });
  });

  test("never wraps a word into a comment", () => {
    const repo = new Repo().write({ message: `fix: trim the ids\n\nsee ${"zone ".repeat(40)}\n` });
    repo.git("config", "core.commentChar", "z");
    expect(repo.gitmit(["lint", "--edit", "message", "--fix"]).stderr).toContain("Repaired");
    repo.git("commit", "--allow-empty", "--cleanup=strip", "-F", "message");
    expect(repo.lastMessage().match(/zone/g)).toHaveLength(40);
  });

  test("--dry-run prints the message and leaves the file", () => {
    expect(fixed("Fix: trim the ids\n", "--dry-run")).toEqual({
      ...SILENT,
      stdout: "fix: trim the ids\n",
      file: "Fix: trim the ids\n",
    });
  });

  test("what cannot be repaired still fails, and another encoding is left alone", () => {
    expect(fixed("tidy the loader\n")).toMatchObject({ code: 1, file: "tidy the loader\n" });
    expect(fixed(Buffer.from("Fix: trim caf\xe9\n", "latin1"))).toMatchObject({
      code: 64,
      file: "Fix: trim caf\xe9\n",
    });
  });

  test("with --stdin, standard output holds only the message", () => {
    const lint = (stdin: string) => new Repo().gitmit(["lint", "-", "--fix"], { stdin });
    expect(lint("Fix: trim the ids")).toEqual({ ...SILENT, stdout: "fix: trim the ids\n" });
    expect(lint("oops")).toEqual({ code: 1, stdout: "oops\n", stderr: expect.stringContaining("[format]") });
  });
});

test("--edit=FILE is --edit FILE", () => {
  const repo = new Repo().write({ good: "fix: trim the ids\n", bad: "trim the ids\n" });
  expect(["good", "bad"].map((file) => repo.gitmit(["lint", `--edit=${file}`]).code)).toEqual([0, 1]);
});
