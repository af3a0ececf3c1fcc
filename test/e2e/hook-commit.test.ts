import { describe, expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CHANGE, commitWith, edit, install, read, stagedRepo } from "../support/hooks.ts";
import { Repo, temporaryFolder } from "../support/repo.ts";

const hooked = () => install(stagedRepo());
const proposalOf = (repo: Repo) => repo.gitmit(["propose"]).stdout.trimEnd();

describe("prepare-commit-msg", () => {
  test.each([
    ["by default", [], [], "#"],
    ["with another comment character", ["-c", "core.commentChar=;"], [], ";"],
    ["with an automatic comment character", ["-c", "core.commentChar=auto"], [], "#"],
    ["above a diff", [], ["-v"], "#"],
    ["under --cleanup=scissors", [], ["--cleanup=scissors"], "#"],
    ["under commit.cleanup=scissors, above a diff", ["-c", "commit.cleanup=scissors"], ["-v"], "#"],
  ])("stores the proposal and none of its notes %s", (_, settings, flags, prefix) => {
    const repo = hooked();
    const proposal = proposalOf(repo);
    const { code, seen } = edit(repo, [...settings, "commit", ...flags]);
    expect(seen).toStartWith(`${proposal}\n\n${prefix}`);
    expect(seen).toContain(`\n${prefix} Alternatives:\n`);
    expect([code, repo.lastMessage()]).toEqual([0, proposal]);
  });

  test.each([["--cleanup=whitespace"], ["--cleanup=verbatim"], ["--no-edit"]])("adds no notes under %s", (flag) => {
    const repo = hooked();
    edit(repo, ["commit", "--no-verify", flag]);
    expect(repo.lastMessage()).toContain("evictOldest");
    expect(repo.lastMessage()).not.toMatch(/Alternatives|gitmit/);
  });

  test("notes what may break", () => {
    const repo = hooked().commit("feat: add evictOldest").stage({ "src/cache.ts": "export const size = 1;\n" });
    expect(edit(repo, ["commit"]).seen).toMatch(/^# Possibly breaking:\n# .*evictOldest/m);
  });

  test("sees what -a and a path commit", () => {
    const repo = hooked().write({ "README.md": "# Cache\n\n## Usage\n\nCall it.\n" });
    expect(edit(repo, ["commit", "../README.md"], undefined, join(repo.root, "src")).seen).toStartWith("docs");
    expect(edit(repo, ["commit"]).code).toBe(0);
    repo.write({ "src/cache.ts": `${CHANGE["src/cache.ts"]}export function warmUp() {}\n` });
    expect(edit(repo, ["commit", "-a"]).seen).toMatch(/^feat.*warmUp/);
  });

  test.each([
    [["-e", "-m", "feat: mine"], "feat: mine"],
    [["-e", "-F", "message"], "feat: from a file"],
    [["--amend"], "chore: start"],
    [["-c", "HEAD"], "chore: start"],
    [["--squash", "HEAD"], "squash! chore: start"],
  ])("leaves the message of %j alone", (flags, message) => {
    const repo = hooked().write({ message: "feat: from a file\n" });
    expect(edit(repo, ["commit", ...flags]).seen).not.toContain("evictOldest");
    expect(repo.lastMessage()).toBe(message);
  });

  test("leaves a merge, a squash, a rebase and the composer alone", () => {
    const repo = hooked();
    repo.git("checkout", "-qb", "topic");
    const message = 'feat: keep "a", `b` and $HOME';
    expect(repo.gitmit(["commit", "--type", "feat", "--scope", "", "-m", message.slice(6), "--yes"]).code).toBe(0);
    repo.git("rebase", "-f", "HEAD~1");
    expect(repo.lastMessage()).toBe(message);
    repo.git("checkout", "-q", "main");
    repo.git("merge", "--squash", "topic");
    expect(edit(repo, ["commit"]).seen).toStartWith("Squashed commit");
    repo.git("reset", "-q", "--hard", "topic~1");
    expect(edit(repo, ["merge", "--no-ff", "--edit", "topic"]).code).toBe(0);
    expect(repo.lastMessage()).toBe("Merge branch 'topic'");
  });

  test("keeps a template's text, and fills one that has only comments", () => {
    const repo = install(stagedRepo(), "prepare-commit-msg").write({
      text: "feat: \n\nWhy: caf\u00e9\n",
      advice: "# Say why.\n",
    });
    const { seen } = edit(repo, ["-c", "commit.template=text", "commit"]);
    expect(seen).toMatch(/^feat: ?\n\nWhy: café\n\n# gitmit proposes:\n# .*evictOldest/);
    expect(edit(repo, ["-c", "commit.template=advice", "commit"]).seen).toMatch(/^feat.*evictOldest[\s\S]*# Say why/);
  });

  test("does not block a commit under a broken config", () => {
    const repo = install(stagedRepo(), "prepare-commit-msg").write({ ".gitmit.yaml": "types: [" });
    const { code, seen } = edit(repo, ["commit"], "typed by hand");
    expect(seen).toMatch(/^# No proposal: .*\.gitmit\.yaml/m);
    expect([code, repo.lastMessage()]).toEqual([0, "typed by hand"]);
  });

  test("works on an unborn HEAD and an orphan branch", () => {
    const repo = install(new Repo()).stage({ ...CHANGE, ".gitmit.yaml": "extends: conventional\n" });
    for (const branch of ["x", "y"]) {
      expect(commitWith(repo, "oops").code).toBe(1);
      expect(edit(repo, ["commit"], "feat: add evictOldest").seen).toStartWith("oops\n");
      expect(repo.git("log", "--format=%s")).toBe("feat: add evictOldest");
      repo.git("checkout", "-q", "--orphan", branch);
    }
    expect(edit(repo, ["commit"]).seen).toContain("# Proposed by gitmit");
  });
});

describe("commit-msg", () => {
  test.each([[";"], ["auto"]])("ignores comments and the diff under core.commentChar=%s", (setting) => {
    const repo = hooked().stage({ [`${"p".repeat(120)}.txt`]: `${"x ".repeat(150)}\n` });
    expect(edit(repo, ["-c", `core.commentChar=${setting}`, "commit", "-v"], "fix: trim").code).toBe(0);
    expect(repo.lastMessage()).toStartWith("fix: trim");
  });

  test("rejects a comment that git would store, and offers it so that git keeps it", () => {
    const repo = hooked();
    expect(commitWith(repo, "#77 tweak")).toMatchObject({ code: 1, stderr: expect.stringContaining("#77 tweak") });
    expect(edit(repo, ["commit"]).seen).toStartWith(" #77 tweak\n");
  });

  test("leaves an empty message to git", () => {
    const { code, stderr } = edit(install(stagedRepo(), "commit-msg"), ["commit"]);
    expect([code, stderr]).toEqual([1, "Aborting commit due to empty commit message.\n"]);
  });

  test.if(Bun.which("setsid") !== null)("refuses without a terminal, and asks nothing", () => {
    const { code, stderr } = hooked().run(["setsid", "-w", "git", "commit", "-m", "oops"]);
    expect(code).toBe(1);
    expect(stderr).toContain("The message is kept");
  });

  test("keeps a rejected message until a commit succeeds", () => {
    const repo = hooked();
    const { stderr } = repo.run(["git", "commit", "-s", "-m", "oops", "-m", "A long story."]);
    expect(stderr).toContain(`git commit -e -F ${repo.root}/.git/gitmit/rejected`);
    expect(edit(repo, ["commit", "-s"], "feat: add evictOldest").seen).toStartWith("oops\n\nA long story.\n");
    expect(repo.lastMessage()).toBe(
      "feat: add evictOldest\n\nA long story.\n\nSigned-off-by: Test <test@example.invalid>",
    );
    expect(existsSync(join(repo.root, ".git/gitmit/rejected"))).toBe(false);
  });

  test("does not offer a rejected message after a commit that skipped the hook", () => {
    const repo = hooked();
    commitWith(repo, "oops");
    repo.git("commit", "--no-verify", "-m", "oops");
    expect(edit(repo.stage({ "a.md": "# A\n" }), ["commit"]).seen).toStartWith("docs");
  });

  test("keeps the message when the config is broken", () => {
    const repo = hooked().write({ ".gitmit.yaml": "types: [" });
    expect(commitWith(repo, "feat: mine").stderr).toMatch(/\.gitmit\.yaml[\s\S]*The message is kept/);
    expect(edit(repo, ["commit"]).seen).toStartWith("feat: mine\n");
  });

  test("leaves the draft of gitmit commit alone", () => {
    const repo = hooked().write({ ".git/gitmit/draft": "feat: composed\n" });
    for (const message of ["oops", "oops again", "feat: add evictOldest"]) commitWith(repo, message);
    expect(read(repo, ".git/gitmit/draft")).toBe("feat: composed\n");
  });

  test("names one kept message when gitmit itself commits", () => {
    const repo = hooked().write({ ".git/gitmit/draft": "oops\n" });
    expect(repo.gitmit(["--draft", "--auto"]).stderr.match(/is kept/g)).toHaveLength(1);
    expect(edit(repo, ["commit"]).seen).toStartWith("oops\n");
  });

  test("installs from a linked work tree, and keeps its messages apart", () => {
    const [repo, cwd] = [stagedRepo(), join(temporaryFolder(), "linked tree")];
    repo.git("worktree", "add", "-qb", "linked", cwd);
    expect(repo.gitmit(["hook", "install"], { cwd }).code).toBe(0);
    expect(repo.run(["git", "commit", "--allow-empty", "-m", "oops"], { cwd }).code).toBe(1);
    expect(edit(repo, ["commit"]).seen).toStartWith("feat");
    expect(edit(repo, ["commit", "--allow-empty"], undefined, cwd).seen).toStartWith("oops\n");
  });
});

test("gitmit offers the message that the hook rejected, over an older draft, until HEAD moves", () => {
  const repo = hooked().write({ ".git/gitmit/draft": "fix: an older draft\n" });
  expect(repo.run(["git", "commit", "-m", "evict the oldest"]).code).toBe(1);
  expect(repo.gitmit().stderr).toContain('kept from last time: "evict the oldest"');
  expect(repo.gitmit(["--draft"]).stdout).toBe("evict the oldest\n");
  expect(repo.gitmit(["commit", "--draft", "--dry-run", "--no-lint"]).stdout).toBe("evict the oldest\n");
  repo.git("commit", "--no-verify", "-m", "evict the oldest");
  expect(repo.gitmit(["--draft"]).stdout).toBe("fix: an older draft\n");
});
