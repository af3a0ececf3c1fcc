import { afterAll, describe, expect, test } from "bun:test";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MockModel } from "../support/model.ts";
import { Repo, removeTemporaryFolders } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";

afterAll(removeTemporaryFolders);

/** A topic branch on which each commit adds one function. */
function topic(...messages: string[]) {
  const repo = new Repo({ "README.md": "# Shop\n" });
  repo.git("switch", "--quiet", "--create", "topic");
  for (const [index, message] of messages.entries()) {
    repo.commit(message, { [`src/cart${index}.ts`]: `export function totalPrice${index}() {\n  return 1;\n}\n` });
  }
  return repo;
}

const headers = (repo: Repo) => repo.git("log", "--reverse", "--format=%s", "main..HEAD").split("\n");
const head = (repo: Repo) => repo.git("rev-parse", "HEAD");

describe("what is proposed", () => {
  test.each([
    ["Add the price of a cart", [], /^feat(\(\w+\))?: add the price of a cart$/],
    ["wip", [], /^feat.*totalPrice0/],
    ["fix stuff", [], /^feat.*totalPrice0/],
    ["fix(cart)!: stuff", ["--strict"], /^fix\(cart\)!: .*totalPrice0/],
    ["feat: add a price.", [], /^feat: add a price\.$/],
    ["feat: add a price.", ["--strict"], /^feat: add a price$/],
    ["feat: add a price.", ["--all"], /^feat: add a price$/],
    ["perf: cache the price", ["--all"], /^perf: cache the price$/],
    ["(v2) fix: round the price", [], /^fix: \(v2\) round the price$/],
    ["fixup! wip", ["--all"], /^fixup! wip$/],
    ['Revert "wip"', ["--all"], /^Revert "wip"$/],
  ])("%s %j", (message, flags, wanted) => {
    const repo = topic(message);
    expect(repo.gitmit(["reword", "--yes", ...flags]).code).toBe(0);
    expect(headers(repo)[0]).toMatch(wanted);
  });

  test("an author's type goes only when warnings are to be mended, and not in silence", () => {
    const repo = topic("docs:add the price of a cart");
    expect(repo.gitmit(["reword", "--dry-run"]).stdout).toContain("+ docs: add the price of a cart");
    repo.git("commit", "--amend", "--message", "docs: add the price of a cart");
    expect(repo.gitmit(["reword", "--dry-run", "--strict"]).stdout).toMatch(/changes from "docs" to "feat"\. \w/);
  });

  test("a commit with nothing better is left alone", () => {
    const repo = topic().commit("wip");
    expect(repo.gitmit(["twiddle", "--yes"]).stderr).toContain("Left alone");
    expect(headers(repo)).toEqual(["wip"]);
  });
});

describe("what changes nothing", () => {
  test.each([
    [["--dry-run"], 0, "- wip"],
    [[], 64, "--yes"],
    [["HEAD..HEAD", "--yes"], 3, "no commits"],
    [["nowhere..HEAD", "--yes"], 64, "knows no commit"],
  ])("%j", (args, code, text) => {
    const repo = topic("wip");
    const refs = repo.git("for-each-ref");
    const result = repo.gitmit(["reword", ...args]);
    expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringContaining(text)]);
    expect(repo.git("for-each-ref")).toBe(refs);
  });

  test("a range on another branch", () => {
    const repo = topic("wip");
    repo.git("switch", "--quiet", "main");
    expect(repo.gitmit(["reword", "main..topic", "--yes"]).stderr).toContain("not on the current branch");
  });

  test("a pushed commit, until it is allowed", () => {
    const repo = topic("wip");
    repo.git("update-ref", "refs/remotes/origin/topic", "HEAD");
    expect(repo.gitmit(["reword", "--yes"])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("already pushed"),
    });
    expect(repo.gitmit(["reword", "--yes", "--allow-pushed"]).stderr).toContain("Reworded 1 commit");
  });

  test("a merge under way", () => {
    const repo = topic("wip");
    writeFileSync(join(repo.root, ".git/MERGE_HEAD"), `${repo.git("rev-parse", "main")}\n`);
    expect(repo.gitmit(["reword", "--yes"])).toMatchObject({ code: 1, stderr: expect.stringContaining("under way") });
  });
});

test("later commits are carried along, and the backup leads back", () => {
  const repo = topic("wip", "more stuff", "fixup! wip");
  const before = head(repo);
  repo.git("tag", "v1", "HEAD~");
  const { stdout, stderr } = repo.gitmit(["reword", "HEAD~2", "--yes", "--format", "json"]);
  const data = JSON.parse(stdout);
  expect(data.commits).toMatchObject([{ oldMessage: "wip", newHash: repo.git("rev-parse", "HEAD~2") }]);
  expect(data.stillOnOldCommits).toEqual(["v1"]);
  expect(stderr).toContain("--autosquash");
  expect(headers(repo).slice(1)).toEqual(["more stuff", "fixup! wip"]);
  expect(repo.git("rev-parse", data.backup)).toBe(before);
});

test.each(["ISO-8859-1", "EUC-JP"])("a message stays in %s", (encoding) => {
  const repo = topic("wip");
  const word = encoding === "EUC-JP" ? { bytes: "\xc6\xfc\xcb\xdc", text: "日本" } : { bytes: "caf\xe9", text: "café" };
  repo.write({ ".git/message": Buffer.from(`Add the ${word.bytes} price\n\n${word.bytes}\n`, "latin1") });
  repo.git("-c", `i18n.commitEncoding=${encoding}`, "commit", "--amend", "--quiet", "--file", ".git/message");
  repo.gitmit(["reword", "--yes"]);
  expect(repo.git("log", "-1", "--format=%e %B")).toMatch(
    new RegExp(`^${encoding} feat.*: add the ${word.text} price\n\n${word.text}$`),
  );
});

test.skipIf(!Bun.which("ssh-keygen")).each([true, false])("signatures, with commit.gpgsign %p", (signs) => {
  const repo = topic();
  const key = join(repo.home, "key");
  repo.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", key]);
  writeFileSync(`${key}.allowed`, `test@example.invalid ${repo.run(["ssh-keygen", "-y", "-f", key]).stdout}`);
  const config = {
    "gpg.format": "ssh",
    "user.signingKey": key,
    "gpg.ssh.allowedSignersFile": `${key}.allowed`,
    "commit.gpgsign": "true",
  };
  for (const entry of Object.entries(config)) repo.git("config", ...entry);
  repo.commit("Add a price", { "a.ts": "export const price = 1;\n" }).commit("chore: go on");
  repo.git("config", "commit.gpgsign", String(signs));
  const { stderr } = repo.gitmit(["reword", "--yes"]);
  expect(stderr).toContain("Reworded 1 commit");
  expect(repo.git("log", "-2", "--format=%G?")).toBe(signs ? "G\nG" : "N\nN");
  expect(stderr.includes("signature was dropped")).toBe(!signs);
});

test.each([
  ["feat: add totalPrice0 to the cart\n\nThe model's body.", [], /^feat: add totalPrice0 to the cart\n\nMy body\.$/, 1],
  [{ status: 400 }, [], /^feat.*totalPrice0.*\n\nMy body\.$/, 1],
  ["unused", ["--show-prompt"], /^wip\n/, 0],
])("--ai, with the reply %j and %j", async (reply, flags, wanted, requests) => {
  const repo = topic("wip\n\nMy body.");
  using model = new MockModel(reply);
  expect((await model.run(repo, ["reword", "--yes", ...flags])).code).toBe(0);
  expect(repo.lastMessage()).toMatch(wanted);
  expect(model.requests).toHaveLength(requests);
});

describe("on a terminal", () => {
  const env = { GIT_EDITOR: "echo 'fix: round the price' >" };

  test("skip, edit, and accept the rest", async () => {
    const repo = topic("wip", "tmp", "Add a third price", "Add a fourth price");
    const terminal = new Terminal(repo, ["reword"], { env });
    await terminal.answer("Commit 1 of 4", KEY.down, KEY.down, KEY.enter);
    await terminal.answer("Commit 2 of 4", KEY.down, KEY.enter);
    await terminal.answer(/\+ fix: round the price[\s\S]*Quit/, KEY.enter);
    await terminal.answer("Commit 3 of 4", KEY.down, KEY.down, KEY.down, KEY.enter);
    expect(await terminal.exit()).toBe(0);
    expect(headers(repo).join("\n")).toMatch(
      /^wip\nfix: round the price\n\S+: add a third price\n\S+: add a fourth price$/,
    );
  });

  test.each(["cancelled", "overtaken", "locked"])("an edit survives a run that is %s", async (end) => {
    const repo = topic("wip");
    const lock = join(repo.root, ".git/refs/heads/topic.lock");
    const terminal = new Terminal(repo, ["reword"], { env });
    await terminal.answer("Commit 1 of 1", KEY.down, KEY.enter);
    await terminal.waitFor(/\+ fix: round the price[\s\S]*Quit/);
    if (end === "overtaken") repo.commit("chore: go on");
    if (end === "locked") writeFileSync(lock, "");
    const before = head(repo);
    await terminal.answer("Quit", end === "cancelled" ? KEY.interrupt : KEY.enter);
    expect(await terminal.exit()).toBe(end === "cancelled" ? 130 : 1);
    expect(terminal.text()).toContain("messages are kept");
    expect(head(repo)).toBe(before);
    rmSync(lock, { force: true });
    expect(repo.gitmit(["reword", "--yes"]).stdout).toContain("kept from last time");
    expect(headers(repo)[0]).toBe("fix: round the price");
  });
});
