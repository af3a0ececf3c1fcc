import { describe, expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { GO_HEADER, summaryOf, withNewFunction, writeScript } from "../support/changes.ts";
import {
  ASKS,
  CLEAR,
  configured,
  enterToCommit,
  enterUntil,
  FINISH,
  OPEN_EDITOR,
  OWN_FIELDS,
  paste,
} from "../support/compose.ts";
import { BINARY, Repo } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";

const { enter, down } = KEY;

describe("composing", () => {
  test("Enter all the way commits the proposal, even when typed ahead", async () => {
    const repo = withNewFunction();
    const terminal = await new Terminal(repo, ["commit"]).answer(ASKS.type, enter.repeat(7));
    expect(await terminal.exit()).toBe(0);
    expect(terminal.text()).toContain("modified internal/parser/git.go");
    expect(repo.lastMessage()).toBe(GO_HEADER);
  });

  test("another type gets its own subject", async () => {
    const repo = withNewFunction();
    const header = summaryOf(repo, "--type", "fix");
    await enterToCommit(await new Terminal(repo, ["c"]).answer(ASKS.type, "fix", enter), "scope");
    expect(repo.lastMessage()).toBe(header);
  });

  test("with nothing staged it offers the files", async () => {
    const repo = new Repo({ "a.txt": "a" }).write({ "a.txt": "b", "new\x1b[31m.txt": "n", "z.txt": "z" });
    const terminal = new Terminal(repo, ["commit"]);
    await terminal.answer("new?[31m.txt", "z", " ", KEY.up, " ", enter);
    expect(await enterToCommit(terminal, "type")).toBe(0);
    expect(repo.git("status", "--porcelain")).toBe(" M a.txt");
  });

  test("a body is pasted or typed, then edited by a program that reads the terminal", async () => {
    const repo = withNewFunction();
    const editor = writeScript(repo, ".git/editor", 'echo editing; read line; echo "$line" >> "$1"');
    const terminal = await enterUntil(new Terminal(repo, ["c"], { env: { EDITOR: editor } }), "type", "body");
    await terminal.answer(ASKS.body, paste("One.\r\rTwo\t2."), enter, "`3` $HOME", OPEN_EDITOR);
    await terminal.answer("editing", "Four.\r");
    await terminal.answer("Enter accepts", FINISH);
    await enterToCommit(terminal, "ticket");
    expect(repo.lastMessage()).toBe(`${GO_HEADER}\n\nOne.\n\nTwo\t2.\n\`3\` $HOME\nFour.`);
  });

  test("the preview goes back to an answer, and a hand edit is linted", async () => {
    const repo = withNewFunction();
    const editor = writeScript(repo, ".git/editor", 'echo oops > "$1"');
    const terminal = await enterUntil(
      new Terminal(repo, ["c", "--lint"], { env: { EDITOR: editor } }),
      "type",
      "review",
    );
    await terminal.answer(ASKS.review, "change", enter);
    await terminal.answer("? Change which", "scope", enter);
    await terminal.answer(ASKS.scope, CLEAR, "log", enter);
    await terminal.answer("feat(log): add", "edit", enter);
    await terminal.answer("? The message needs a change", enter);
    await terminal.answer("? Change which", "type", enter);
    await terminal.answer(ASKS.type, "docs", enter);
    await terminal.answer("docs: oops", enter);
    expect(await terminal.exit()).toBe(0);
    expect(repo.lastMessage()).toBe("docs: oops");
  });

  test("Other…, a length limit, and a list with a limit", async () => {
    const repo = configured(OWN_FIELDS);
    const terminal = await new Terminal(repo, ["c"]).answer("Other…", "tidy", enter);
    await terminal.answer("Type a new value", enter);
    await terminal.answer("? Title", CLEAR, "x".repeat(31), enter);
    await terminal.answer("31/30", KEY.backspace, enter);
    await terminal.answer("? Notes", enter);
    await terminal.answer("? Areas", KEY.up, " ", down, " ", down, " ");
    await terminal.answer("at most 2", enter);
    await terminal.answer("? Tested", "y", enter);
    await terminal.answer(ASKS.review, enter);
    expect(await terminal.exit()).toBe(0);
    expect(repo.lastMessage()).toBe(`[tidy] ${"x".repeat(30)}\n\nAreas: api, ui\nTested: yes`);
  });

  test("the subject's limit and the header's are each their own, in the prompt and under --lint", async () => {
    const fields = [{ name: "subject", meaning: "subject", maxLength: 30 }];
    const repo = configured({ format: "refactor(scheduler): {subject}", fields, headerLimit: 100 });
    const terminal = await new Terminal(repo, ["c", "--lint"]).answer("? ", CLEAR, "x".repeat(30));
    await terminal.answer("30/30 · header 51/100", enter);
    await terminal.answer(ASKS.review, enter);
    expect(await terminal.exit()).toBe(0);
  });

  test("a repository's wish to push is only a question", async () => {
    const repo = configured({ commit: { push: true } });
    const terminal = await new Terminal(repo, ["c"]).answer(ASKS.type, enter.repeat(7));
    await terminal.answer("? Push?", "n", enter);
    expect(await terminal.exit()).toBe(0);
    expect(repo.lastMessage()).toBe(GO_HEADER);
  });

  test("--amend starts from the last message, and Enter keeps all of it", async () => {
    const message = "fix(api): stop it\n\nWhy.\n\nBREAKING CHANGE: gone\nReviewed-by: A <a@example.invalid>";
    const repo = new Repo({ "a.txt": "a" }).commit(message, { "b.txt": "b" });
    const terminal = await new Terminal(repo, ["c", "--amend", "--no-verify"]).answer("❯ fix", enter.repeat(8));
    expect(await terminal.exit()).toBe(0);
    expect(repo.lastMessage()).toBe(message);
  });
});

describe("the terminal", () => {
  test("only the message goes to standard output, and NO_COLOR leaves no colour", async () => {
    const repo = withNewFunction();
    const command = ["sh", "-c", '"$0" commit --dry-run > .git/out', BINARY];
    const terminal = new Terminal(repo, [], { command, env: { NO_COLOR: "1" } });
    expect(await enterToCommit(terminal, "type")).toBe(0);
    expect(readFileSync(join(repo.root, ".git/out"), "utf8")).toBe(`${GO_HEADER}\n`);
    expect(terminal.raw).not.toMatch(/\[3\dm/);
    expect(repo.lastMessage()).toBe("chore: start");
  });

  test("a narrow, short screen pages its list and edits wide characters", async () => {
    const repo = withNewFunction();
    const terminal = await new Terminal(repo, ["c"], { columns: 24, rows: 6 }).answer("1/13", KEY.up);
    await terminal.answer("❯ Other…", down);
    await terminal.waitFor("❯ feat");
    await enterUntil(terminal, "type", "subject");
    const subject = "解析器に履歴の読み込みを追加する";
    await terminal.answer(ASKS.subject, CLEAR, `${subject}👩‍👩‍👧`, KEY.backspace, "\x1b[D", "é");
    await terminal.waitFor("17 · header");
    expect(terminal.text().split(ASKS.subject)).toHaveLength(2);
    await enterToCommit(terminal, "subject");
    expect(repo.lastMessage()).toBe("feat(parser): 解析器に履歴の読み込みを追加すéる");
  });

  test.each([KEY.escape, KEY.interrupt])("%j restores it, and keeps no draft of a mere proposal", async (key) => {
    const repo = withNewFunction();
    const command = ["sh", "-c", '"$0" commit; echo "exit $?"; stty -a', BINARY];
    const terminal = await enterUntil(new Terminal(repo, [], { command }), "type", "body");
    await (await terminal.answer(ASKS.body, key)).exit();
    expect(terminal.text()).toMatch(/exit 130.* icanon .* echo /s);
    expect(terminal.raw.lastIndexOf("\x1b[?25h")).toBeGreaterThan(terminal.raw.lastIndexOf("\x1b[?25l"));
    expect(terminal.raw.lastIndexOf("\x1b[?2004l")).toBeGreaterThan(terminal.raw.lastIndexOf("\x1b[?2004h"));
    expect(existsSync(join(repo.root, ".git/gitmit/draft-answers.json"))).toBe(false);
  });
});

describe("drafts", () => {
  test.each(["SIGKILL", "SIGTERM"] as const)("words typed before a %s are offered next time", async (signal) => {
    const repo = withNewFunction();
    const first = await enterUntil(new Terminal(repo, ["c"]), "type", "body");
    await (await first.answer(ASKS.body, "Half a thou")).waitFor("Half a thou");
    first.child.kill(signal);
    await first.exit();
    await enterToCommit(await new Terminal(repo, ["c"]).answer("Continue the answers", enter), "type");
    expect(repo.lastMessage()).toBe(`${GO_HEADER}\n\nHalf a thou`);
    expect(readdirSync(join(repo.root, ".git/gitmit")).join()).not.toContain("draft");
  });

  test("a message that a hook refused is offered next time", async () => {
    const repo = withNewFunction();
    writeScript(repo, ".git/hooks/pre-commit", "echo not today; exit 1");
    expect(await enterToCommit(await new Terminal(repo, ["c"]).answer(ASKS.type, "perf", enter), "scope")).toBe(1);
    const terminal = await new Terminal(repo, ["c", "--no-verify"]).answer("Use the message", enter);
    expect(await enterToCommit(terminal, "review")).toBe(0);
    expect(repo.lastMessage()).toStartWith("perf");
  });

  test.each(["{broken", '{"version": 2, "answers": []}'])("%s is set aside", async (text) => {
    const repo = withNewFunction().write({ ".git/gitmit/draft-answers.json": text });
    expect(await enterToCommit(new Terminal(repo, ["c"]), "type")).toBe(0);
    const aside = readdirSync(join(repo.root, ".git/gitmit")).find((name) => name.includes("unreadable")) ?? "";
    expect(readFileSync(join(repo.root, ".git/gitmit", aside), "utf8")).toBe(text);
  });
});
