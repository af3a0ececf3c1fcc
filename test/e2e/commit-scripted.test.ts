import { describe, expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { GO_PARSER, withNewFunction, writeScript } from "../support/changes.ts";
import { commit, configured, OWN_FIELDS } from "../support/compose.ts";
import { Repo, temporaryFolder } from "../support/repo.ts";

const FIX = ["--type", "fix", "-m", "stop it"];
const draftOf = (repo: Repo) => readFileSync(join(repo.root, ".git/gitmit/draft"), "utf8");

describe("answers", () => {
  test.each([
    [["--yes"], "feat: add ParseCommitHistory"],
    [[...FIX, "--scope", "api", "--body", "Why."], "fix(api): stop it\n\nWhy."],
    [["-f", "type=fix", "--field", "subject=a=b"], "fix: a=b"],
    [["-m", "fix(api)!: stop it", "-m", "Why."], "fix(api)!: stop it\n\nWhy."],
    [[...FIX, "--breaking-desc", "no more"], "fix!: stop it\n\nBREAKING CHANGE: no more"],
    [[...FIX, "--ticket", "AB-1"], "fix: stop it\n\nRefs: AB-1"],
  ])("%j", (args, message) => {
    expect(commit(withNewFunction(), "--dry-run", ...args)).toEqual({ code: 0, stdout: `${message}\n`, stderr: "" });
  });

  test("a convention's own fields are flags, and meanings reach them too", () => {
    const repo = configured(OWN_FIELDS);
    const rest = ["--areas", "api", "--areas", "ui", "--tested", "--dry-run"];
    const message = "[fix] stop it\n\n- Cache it\n\nAreas: api, ui\nTested: yes\n";
    expect(commit(repo, "--kind", "fix", "--title", "stop it", "--notes", "- Cache it", ...rest).stdout).toBe(message);
    expect(commit(repo, ...FIX, "--body", "- Cache it", ...rest).stdout).toBe(message);
    expect(commit(repo, "--help").stdout).toContain("--[no-]tested");
    expect(commit(repo, "--titel", "x")).toMatchObject({ code: 64, stderr: expect.stringContaining("mean --title?") });
    const { fields } = JSON.parse(commit(repo, "--list-fields", "--format", "json").stdout);
    expect(fields[1]).toMatchObject({ name: "title", kind: "text", required: true, flag: "--title" });
  });

  test("every problem is told at once, and a missing answer names its flag", () => {
    const repo = configured(OWN_FIELDS);
    const { code, stderr } = commit(repo, "--title", "x".repeat(31), "--areas", "api,web", "-f", "note=x");
    expect(code).toBe(1);
    for (const part of ["at most 30", 'not "web"', "mean notes?", "kind is required. Give --kind"]) {
      expect(stderr).toContain(part);
    }
    expect(repo.lastMessage()).toBe("chore: start");
  });

  test("--answers reads YAML or JSON, from a file or standard input", () => {
    const repo = configured(OWN_FIELDS).write({ "a.json": '{"kind": "fix", "title": 12, "areas": ["ui", "db"]}' });
    expect(commit(repo, "--answers", "a.json", "--dry-run").stdout).toBe("[fix] 12\n\nAreas: ui, db\n");
    repo.gitmit(["c", "--answers", "-"], { stdin: "kind: add\ntitle: it\nnotes: null\nareas: db\n" });
    expect(repo.lastMessage()).toBe("[add] it\n\nAreas: db");
  });

  test("the ticket comes from the branch, even with nothing staged", () => {
    const repo = new Repo({ "a.txt": "a" });
    repo.git("checkout", "-qb", "fix/ENV-12-crash");
    expect(commit(repo, ...FIX, "--dry-run").stdout).toBe("fix: stop it\n\nRefs: ENV-12\n");
    expect(commit(repo, ...FIX).code).toBe(3);
    expect(commit(repo, "--type", "fix", "--yes", "--dry-run").code).toBe(3);
  });

  test.each([
    ["fix: stop it\n\nRefs: #12", ""],
    ["fix: stop it\n\nWhy.\n\nRefs: #12", ""],
    ["fix: stop it\n\nRefs: #12\nReviewed-by: A", ""],
    ["fix: stop it\n\nRefs: #123", "\n\nRefs: #12"],
  ])("the branch's ticket is written once: %j", (message, added) => {
    const repo = withNewFunction();
    repo.git("checkout", "-qb", "feat/12-cache");
    expect(commit(repo, "--yes", "-m", message).code).toBe(0);
    expect(repo.lastMessage()).toBe(message + added);
  });

  test("a new value of a modifiable list is saved, but not under --dry-run", () => {
    const repo = configured(OWN_FIELDS);
    commit(repo, "--kind", "tidy", "-m", "x", "--dry-run");
    expect(repo.git("diff", "--name-only")).toBe("");
    commit(repo, "--kind", "tidy", "-m", "x");
    expect(repo.git("diff", ".gitmit.json")).toContain("tidy");
  });
});

describe("staging", () => {
  const unstaged = () => new Repo({ "a.go": GO_PARSER }).write({ "a.go": `${GO_PARSER}// x\n`, "b c.md": "# B\n" });

  test.each([
    [["--all"], "a.go"],
    [["--auto-add"], "a.go\nb c.md"],
    [["--files", "b c.md"], "b c.md"],
  ])("%j commits its files, and changes nothing under --dry-run", (args, files) => {
    const repo = unstaged();
    const state = () => [readFileSync(join(repo.root, ".git/index")), repo.git("count-objects")];
    const before = state();
    const { stdout } = commit(repo, ...args, "--yes", "--dry-run");
    expect(state()).toEqual(before);
    expect(readdirSync(join(repo.root, ".git")).join()).not.toContain("staging");
    expect(commit(repo, ...args, "--yes").code).toBe(0);
    expect(`${repo.lastMessage()}\n`).toBe(stdout);
    expect(repo.git("show", "--name-only", "--format=")).toBe(files);
  });

  test("a bad answer or file stages nothing", () => {
    const repo = unstaged();
    expect(commit(repo, "--auto-add", "--type", "fix").code).toBe(1);
    expect(commit(repo, "--files", "a.go,nope", ...FIX).stderr).toContain("nope");
    expect(repo.git("diff", "--cached")).toBe("");
  });

  test("the first commit of a repository", () => {
    const repo = new Repo().write({ "a.txt": "a" });
    expect(commit(repo, "--amend", "--yes").code).toBe(3);
    expect(commit(repo, "--auto-add", ...FIX).code).toBe(0);
    expect(repo.lastMessage()).toBe("fix: stop it");
  });
});

describe("git", () => {
  test("shell characters are stored exactly, with a sign-off", () => {
    const repo = withNewFunction();
    commit(repo, "--type", "fix", "-m", 'keep "a", `b` and $HOME', "--signoff");
    expect(repo.lastMessage()).toBe('fix: keep "a", `b` and $HOME\n\nSigned-off-by: Test <test@example.invalid>');
  });

  test("a hook's refusal shows its reason and keeps the draft, for this work tree only", () => {
    const repo = withNewFunction();
    const other = join(temporaryFolder(), "other");
    repo.git("worktree", "add", "-q", other);
    writeScript(repo, ".git/hooks/pre-commit", "echo not today; exit 1");
    expect(commit(repo, ...FIX)).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("not today") });
    expect(draftOf(repo)).toBe("fix: stop it\n");
    expect(repo.gitmit(["commit", "--draft", "--dry-run"], { cwd: other }).code).toBe(3);
    expect(commit(repo, "--draft", "--yes", "--no-verify").code).toBe(0);
    expect(repo.lastMessage()).toBe("fix: stop it");
  });

  test.skipIf(!Bun.which("ssh-keygen"))("--sign signs with an SSH key", () => {
    const repo = withNewFunction();
    const key = join(repo.home, "throwaway");
    repo.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", key]);
    repo.git("config", "gpg.format", "ssh");
    repo.git("config", "user.signingkey", key);
    commit(repo, ...FIX, "--sign");
    expect(repo.git("cat-file", "commit", "HEAD")).toContain("SSH SIGNATURE");
  });

  test("--duet runs git-duet, or says that it is missing", () => {
    const repo = withNewFunction();
    expect(commit(repo, ...FIX, "--duet")).toMatchObject({ code: 64, stderr: expect.stringContaining("git-duet") });
    writeScript(repo, ".git/bin/git-duet-commit", 'exec git commit --author "Pair <pair@example.invalid>" "$@"');
    repo.gitmit(["commit", ...FIX, "--duet"], { env: { PATH: `${repo.root}/.git/bin:${repo.env.PATH}` } });
    expect(repo.git("log", "-1", "--format=%an %s")).toBe("Pair fix: stop it");
  });

  test("git's message for a merge stands, even under --lint", () => {
    const repo = new Repo({ "a.txt": "a\n" });
    repo.git("checkout", "-qb", "topic");
    repo.commit("feat: add c", { "c.txt": "c\n" }).git("checkout", "-q", "main");
    repo.git("merge", "--no-ff", "--no-commit", "topic");
    expect(commit(repo, "--yes", "--lint").code).toBe(0);
    expect(repo.lastMessage()).toBe("Merge branch 'topic'");
  });

  test("--amend changes only what is given", () => {
    const rest = "\n\nWhy.\n\nRefs: AB-1\nSigned-off-by: A <a@example.invalid>";
    const repo = new Repo({ "a.txt": "a" }).commit(`feat(api): add b${rest}`, { "b.txt": "b" });
    expect(commit(repo, "--amend", "--type", "fix").code).toBe(0);
    expect(repo.lastMessage()).toBe(`fix(api): add b${rest}`);
    expect(repo.git("rev-list", "--count", "HEAD")).toBe("2");
  });

  test("--lint checks a message that was written by hand, and --no-lint overrides the config", () => {
    const repo = configured({ commit: { lint: true } }).write({ ".git/gitmit/draft": "oops\n" });
    expect(commit(repo, "--draft")).toMatchObject({ code: 1, stderr: expect.stringContaining("form") });
    expect(commit(repo, "--draft", "--no-lint").code).toBe(0);
  });
});

describe("the CI command", () => {
  test("needs trust; its failure keeps the draft; --no-ci skips it", () => {
    const repo = configured({ commit: { ciCommand: "touch ran; exit 1" } });
    expect(commit(repo, ...FIX)).toMatchObject({ code: 64, stderr: expect.stringContaining("config trust") });
    expect(existsSync(join(repo.root, "ran"))).toBe(false);
    repo.gitmit(["config", "trust", "--yes"]);
    expect(commit(repo, ...FIX).code).toBe(1);
    expect(existsSync(join(repo.root, "ran"))).toBe(true);
    expect(draftOf(repo)).toBe("fix: stop it\n");
    expect(commit(repo, ...FIX, "--no-ci").code).toBe(0);
  });
});

describe("pushing", () => {
  function withRemote(repo: Repo) {
    const remote = temporaryFolder();
    repo.git("init", "-q", "--bare", remote);
    repo.git("remote", "add", "origin", remote);
    repo.git("push", "-qu", "origin", "main");
    return () => repo.git("-C", remote, "log", "-1", "--format=%s", "main");
  }

  test("--push and the user's own config push; a repository's file does not", async () => {
    const repo = configured({ commit: { push: true } });
    const pushed = withRemote(repo);
    expect(commit(repo, ...FIX, "--yes").stderr).toContain("Not pushed");
    expect(pushed()).toBe("chore: start");
    commit(repo.stage({ "b.txt": "b" }), "-m", "fix: two", "--push");
    expect(pushed()).toBe("fix: two");
    await Bun.write(join(repo.home, ".gitmit.json"), '{"commit": {"push": true}}');
    commit(repo.stage({ ".gitmit.json": null }), "-m", "fix: three");
    expect(pushed()).toBe("fix: three");
  });

  test("a failed push says that the commit stands", () => {
    const repo = withNewFunction();
    expect(commit(repo, ...FIX, "--push")).toMatchObject({ code: 1, stderr: expect.stringContaining("commit stands") });
    expect(repo.lastMessage()).toBe("fix: stop it");
  });
});
