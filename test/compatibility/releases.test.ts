import { describe, expect, test } from "bun:test";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { COMMON_FLAGS, spellingsOf } from "../../src/cli/arguments.ts";
import { findCommand } from "../../src/commands/table.ts";
import { ASKS, enterToCommit } from "../support/compose.ts";
import { commitWith, edit, read, statusOf } from "../support/hooks.ts";
import { BINARY, type Repo, temporaryFolder } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";
import {
  EARLIER_HOOK,
  jsonKeys,
  MESSAGE,
  project,
  REJECTED,
  RELEASES,
  ROOT_MARK,
  SETTINGS,
  SUBJECT,
} from "./scenarios.ts";

const HOOKS = ["prepare-commit-msg", "commit-msg", "pre-push"];

async function wordsOf(name: string) {
  const entry = findCommand(name);
  if (!entry) return [];
  const { flags, operands } = (await entry.load()).command;
  const spelled = [...spellingsOf({ ...flags, ...COMMON_FLAGS })].flatMap(([spelling, { flag }]) => [
    `--${spelling}`,
    ...(flag.short ? [`-${flag.short}`] : []),
    ...(flag.choices ?? []).map((choice) => `--${spelling}=${choice}`),
  ]);
  return [...spelled, ...(operands?.actions ?? []), ...(operands?.targets ?? [])];
}

function withGitmitOnPath(repo: Repo) {
  const folder = temporaryFolder();
  symlinkSync(BINARY, join(folder, "gitmit"));
  repo.env.PATH = `${folder}:${repo.env.PATH}`;
  return repo;
}

describe.each(readdirSync(RELEASES))("release %s", (release) => {
  const recorded = (name: string) => JSON.parse(readFileSync(join(RELEASES, release, `${name}.json`), "utf8"));
  const stored: Record<string, Record<string, string>> = recorded("stored");

  /** The project, with the files that the release left there. */
  function restored(name: string) {
    const repo = project();
    for (const [path, text] of Object.entries(stored[name])) {
      const full = path.startsWith("~/") ? join(repo.home, path.slice(2)) : join(repo.root, path);
      mkdirSync(dirname(full), { recursive: true });
      writeFileSync(full, text.replaceAll(ROOT_MARK, repo.root), { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    }
    return repo;
  }

  test.each(Object.entries<string[]>(recorded("commands")))("%s keeps its flags and actions", async (names, words) => {
    for (const name of names.split(" ")) {
      const offered = await wordsOf(name);
      expect(words.filter((word) => !offered.includes(word))).toEqual([]);
    }
  });

  test("every JSON key is still printed", () => {
    const printed = jsonKeys();
    const lost = Object.entries<string[]>(recorded("json-keys")).flatMap(([line, keys]) =>
      keys.filter((key) => !printed[line]?.includes(key)).map((key) => `${line}: ${key}`),
    );
    expect(lost).toEqual([]);
  });

  test("its draft is committed whole", () => {
    const repo = restored("draft");
    expect(repo.gitmit(["commit", "--draft", "--yes"]).code).toBe(0);
    expect(repo.lastMessage()).toBe(`${MESSAGE}\n\nRefs: #12`);
  });

  test("its rejected message is offered whole", () => {
    expect(restored("rejected").gitmit(["--draft", "--dry-run"]).stdout).toBe(`${REJECTED}\n`);
  });

  test("its answers are continued", async () => {
    const repo = restored("answers");
    const terminal = await new Terminal(repo, ["commit"]).answer("Continue the answers", KEY.enter);
    expect(await enterToCommit(await terminal.waitFor(ASKS.type), "type")).toBe(0);
    expect(repo.lastMessage().split("\n")[0]).toBe(`feat: ${SUBJECT}`);
  });

  test("its unapplied rewordings are offered", () => {
    const [[path, text]] = Object.entries(stored.rewordings);
    const { stdout } = restored("rewordings").gitmit(["reword", "--dry-run"]);
    expect(stdout).toStartWith(basename(path).slice(0, 7));
    expect(stdout).toMatch(new RegExp(`\\+ ${RegExp.escape(text.trim())}\\s+\\(kept from last time\\)`));
  });

  test("what it trusted still runs", () => {
    const { code, stderr } = restored("trust").gitmit(["commit", "--yes"]);
    expect(stderr).toMatch(/^checked$/m);
    expect(code).toBe(0);
  });

  test.each([
    ["hooks", ".git/hooks"],
    ["committedHooks", ".githooks"],
  ])("its %s run, count as unedited, and are uninstalled", (name, folder) => {
    const repo = withGitmitOnPath(restored(name));
    repo.git("config", "core.hooksPath", folder);
    for (const hook of HOOKS)
      expect(statusOf(repo, hook)).toMatchObject({ installed: true, edited: false, runs: true });
    expect(edit(repo, ["commit"]).seen).toContain("Proposed by gitmit");
    expect(commitWith(repo, REJECTED).stderr).toContain("The message is kept");
    const remote = temporaryFolder();
    repo.git("init", "-q", "--bare", remote);
    expect(repo.run(["git", "push", remote, "HEAD"]).stderr).toContain("push with --no-verify");
    expect(repo.gitmit(["hook", "uninstall"]).code).toBe(0);
    for (const hook of HOOKS) expect(statusOf(repo, hook).installed).toBe(false);
  });

  test("the hook that it chained still runs, and gets its place back", () => {
    const repo = withGitmitOnPath(restored("hooks"));
    expect(commitWith(repo, MESSAGE).stderr).toContain("the earlier hook ran");
    repo.gitmit(["hook", "uninstall"]);
    expect(read(repo, ".git/hooks/commit-msg")).toBe(EARLIER_HOOK);
  });

  test("its backups stay, and a new one takes the next number", () => {
    const repo = restored("backups");
    const listed = () => repo.git("for-each-ref", "--format=%(refname) %(subject)", "refs/gitmit").split("\n");
    const before = listed();
    expect(before).toHaveLength(2);
    expect(repo.gitmit(["rollback", "--yes"]).code).toBe(0);
    expect(listed()).toEqual([...before, "refs/gitmit/backup/3-rollback Added a guide."]);
  });

  test("its config files are read whole", () => {
    const repo = restored("config");
    const { files, warnings } = JSON.parse(repo.gitmit(["config", "validate", "--format", "json"]).stdout);
    expect(files).toHaveLength(Object.keys(stored.config).length);
    expect(warnings).toEqual([]);
    for (const [key, value] of SETTINGS) expect(repo.gitmit(["config", "get", key]).stdout).toBe(`${value}\n`);
  });
});
