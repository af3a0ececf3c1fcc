import { describe, expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { GO_HEADER, GO_PARSER, reportOf, summaryOf, withNewFunction, writeScript } from "../support/changes.ts";
import { Repo, temporaryFolder } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";

describe("without a terminal", () => {
  test("gitmit alone prints the message and commits nothing", () => {
    const repo = withNewFunction();
    expect(repo.gitmit()).toEqual({ code: 0, stdout: `${GO_HEADER}\n`, stderr: "" });
    expect(repo.lastMessage()).toBe("chore: start");
  });

  test("the result is the same from a subfolder and with -C", () => {
    const repo = withNewFunction();
    expect(repo.gitmit([], { cwd: join(repo.root, "internal") }).stdout).toBe(`${GO_HEADER}\n`);
    expect(repo.gitmit(["-C", repo.root, "propose", "--staged"], { cwd: repo.home }).stdout).toBe(`${GO_HEADER}\n`);
  });

  test("it reads the index, and the work tree only with --all", () => {
    const repo = withNewFunction().write({ "internal/parser/git.go": `${GO_PARSER}\nfunc Later() {\n}\n` });
    expect(summaryOf(repo)).toBe(GO_HEADER);
    expect(summaryOf(repo, "--all")).toContain("add Later");
    repo.gitmit(["--all", "--auto"]);
    expect(repo.git("status", "--porcelain")).toBe("");
  });

  test("suggestions are distinct, ranked and limited", () => {
    const headers = summaryOf(withNewFunction(), "-s", "--max-suggestions", "3").split("\n");
    expect(headers[0]).toBe(GO_HEADER);
    expect(new Set(headers).size).toBe(3);
  });

  test("--type and --scope override", () => {
    expect(summaryOf(withNewFunction(), "--type", "chore", "--scope", "log")).toStartWith(
      "chore(log): add ParseCommitHistory",
    );
    expect(summaryOf(withNewFunction(), "--scope", "")).toStartWith("feat: add ParseCommitHistory");
  });

  test("JSON and YAML give the same data", () => {
    const repo = withNewFunction();
    const report = reportOf(repo);
    expect(report).toMatchObject({
      message: GO_HEADER,
      type: "feat",
      scope: "parser",
      subject: "add ParseCommitHistory",
      parser: "native",
      symbols: [{ name: "ParseCommitHistory", kind: "function", change: "added", path: "internal/parser/git.go" }],
    });
    expect(report.confidence).toBeWithin(0.2, 1);
    expect(Bun.YAML.parse(repo.gitmit(["--format", "yaml"]).stdout)).toEqual(report);
  });

  test.each(["--explain", "--context", "--debug"])("%s gives the grounds", (flag) => {
    const { stdout } = withNewFunction().gitmit([flag]);
    for (const part of [
      "Type: feat, with",
      "\n  - ",
      "Parser: native",
      "Alternative types",
      "Files",
      "chance that each is kept",
    ]) {
      expect(stdout).toContain(part);
    }
  });

  test.each([
    [["--sumary"], "Unknown flag --sumary. Did you mean --summary?"],
    [["porpose"], "Unknown command porpose. Did you mean propose?"],
    [["--max-suggestions", "0"], '--max-suggestions takes a whole number from 1, not "0".'],
    [["--format", "xml"], '--format takes one of text, json, yaml, not "xml".'],
    [["--scope", "--auto"], "--scope needs a value: --scope SCOPE."],
    [["-i"], "--interactive needs a terminal. Use --suggestions to list the alternatives."],
  ])("%j is bad usage", (args, error) => {
    expect(withNewFunction().gitmit(args)).toEqual({ code: 64, stdout: "", stderr: `gitmit: ${error}\n` });
  });

  test("nothing staged exits 3, and no repository 64", () => {
    const repo = new Repo({ "a.txt": "a" });
    expect(repo.gitmit()).toMatchObject({ code: 3, stdout: "" });
    expect(repo.gitmit([], { cwd: temporaryFolder() })).toMatchObject({
      code: 64,
      stderr: expect.stringContaining("repository"),
    });
  });
});

describe("committing", () => {
  test("--auto commits through git and its hooks; --dry-run never does", () => {
    const repo = withNewFunction();
    writeScript(repo, ".git/hooks/commit-msg", 'printf "\\nHooked: yes\\n" >> "$1"');
    expect(repo.gitmit(["--auto", "--dry-run"]).stdout).toBe(`${GO_HEADER}\n`);
    expect(repo.lastMessage()).toBe("chore: start");
    expect(repo.gitmit(["--auto"]).code).toBe(0);
    expect(repo.lastMessage()).toBe(`${GO_HEADER}\n\nHooked: yes`);
  });

  test("a message that a hook refuses is kept and offered next time", () => {
    const repo = withNewFunction();
    writeScript(repo, ".git/hooks/pre-commit", "echo not today >&2; exit 1");
    expect(repo.gitmit(["--auto", "--scope", "mine"])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("not today"),
    });
    expect(repo.gitmit().stderr).toContain('A message is kept from last time: "feat(mine): add ParseCommitHistory');
    repo.write({ ".git/hooks/pre-commit": null });
    expect(repo.gitmit(["--draft", "--auto"]).code).toBe(0);
    expect(repo.lastMessage()).toStartWith("feat(mine): add ParseCommitHistory");
    expect(existsSync(join(repo.root, ".git/gitmit/draft"))).toBe(false);
  });

  test.each([
    ["merge", ["merge", "--no-ff", "--no-commit", "topic"], "Merge branch 'topic'"],
    ["revert", ["revert", "--no-commit", "HEAD"], 'Revert "docs: add b"'],
    ["cherry-pick", ["cherry-pick", "--no-commit", "topic"], "feat: add c"],
  ])("git's own message stands during a %s", (_, command, header) => {
    const repo = new Repo({ "a.txt": "a\n" });
    repo.git("checkout", "-qb", "topic");
    repo.commit("feat: add c", { "c.txt": "c\n" }).git("checkout", "-q", "main");
    repo.commit("docs: add b", { "b.txt": "b\n" }).git(...command);
    expect(summaryOf(repo)).toBe(header);
    expect(reportOf(repo).header).toBe(header);
    expect(repo.gitmit(["--auto"]).code).toBe(0);
    expect(repo.lastMessage()).toStartWith(header);
  });
});

describe("on a terminal", () => {
  test("Enter accepts and commits", async () => {
    const repo = withNewFunction();
    const terminal = await new Terminal(repo, []).answer("Accept and commit", KEY.enter);
    expect(await terminal.exit()).toBe(0);
    expect(repo.lastMessage()).toBe(GO_HEADER);
  });

  test("the next suggestion can be edited, then committed exactly", async () => {
    const repo = withNewFunction();
    const second = summaryOf(repo, "-s").split("\n")[1];
    const editor = writeScript(repo, ".git/editor", 'printf \'\\n#1 keeps "a", `b` and $HOME\\n\' >> "$1"');
    const terminal = new Terminal(repo, [], { env: { EDITOR: editor } });
    await terminal.answer("Suggestion 1 of", KEY.down, KEY.down, KEY.enter);
    await terminal.answer("Suggestion 2 of", KEY.up, KEY.enter);
    await terminal.answer("as you edited it", KEY.enter);
    expect(await terminal.exit()).toBe(0);
    expect(repo.lastMessage()).toBe(`${second}\n\n#1 keeps "a", \`b\` and $HOME`);
  });

  test("-i picks among the suggestions", async () => {
    const repo = withNewFunction();
    const second = summaryOf(repo, "-s").split("\n")[1];
    const terminal = await new Terminal(repo, ["-i"]).answer("Which message?", KEY.down, KEY.enter);
    await terminal.answer("Accept and commit", KEY.enter);
    expect(await terminal.exit()).toBe(0);
    expect(repo.lastMessage()).toBe(second);
  });

  test("a kept message comes first", async () => {
    const repo = withNewFunction().write({ ".git/gitmit/draft": "fix: my own words\n" });
    const terminal = await new Terminal(repo, []).answer("kept from last time", KEY.enter);
    expect(await terminal.exit()).toBe(0);
    expect(repo.lastMessage()).toBe("fix: my own words");
  });

  test.each([
    ["Quit", [KEY.up, KEY.enter]],
    ["Esc", [KEY.escape]],
    ["Ctrl-C", [KEY.interrupt]],
  ])("%s commits nothing and shows the cursor again", async (_, keys) => {
    const repo = withNewFunction();
    const terminal = await new Terminal(repo, []).answer("Accept and commit", ...keys);
    expect(await terminal.exit()).toBe(130);
    expect(repo.lastMessage()).toBe("chore: start");
    expect(terminal.raw.lastIndexOf("\x1b[?25h")).toBeGreaterThan(terminal.raw.lastIndexOf("\x1b[?25l"));
  });
});
