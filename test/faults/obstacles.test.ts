import { describe, expect, test } from "bun:test";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BINARY, type Repo, temporaryFolder } from "../support/repo.ts";
import { busyRepo, CALLS, CAN_TRACE, COMMIT, litterIn, MESSAGE, refuseCommits, withFault } from "./support.ts";

const READERS = ["propose", "lint HEAD~", "changelog", "report", "history add", "pr --base trunk"];
const INDEX_WRITERS = ["--auto", COMMIT, "amend -m words --type fix --yes", "rollback --hard --yes", "branch -t fix a"];
const REWRITERS = ["reword HEAD --yes", "rollback --yes", "rebase 1 --autostash --yes"];

const argsOf = (command: string | string[]) => (Array.isArray(command) ? command : command.split(" "));

/** A failure of at most two lines, with no code or stack in them. */
function expectClear({ code, stderr }: { code: number; stderr: string }, ...words: string[]) {
  const error = stderr.slice(stderr.indexOf("gitmit: "));
  expect(code).toBeGreaterThan(0);
  expect(error).toMatch(/^gitmit: .*\n(?:.*\n)?$/);
  expect(stderr).not.toMatch(/\bE[A-Z]{4,}\b|^ +at |fatal:/m);
  for (const each of words) expect(error).toContain(each);
}

describe("every command", () => {
  const repo = busyRepo();
  const bare = temporaryFolder();
  repo.git("branch", "trunk", "HEAD~2");
  repo.git("clone", "--quiet", "--bare", ".", bare);
  const commands = [...READERS, ...INDEX_WRITERS, ...REWRITERS, "hook install", "init --yes"].map((each) => [each]);

  test.each(commands)("%s names a missing git, and a bare repository", (command) => {
    expectClear(repo.gitmit(argsOf(command), { env: { PATH: repo.home } }), "Cannot find git. Install it");
    expectClear(repo.gitmit(argsOf(command), { cwd: bare }), bare, "work tree");
  });

  test.skipIf(!existsSync("/dev/full")).each(READERS)("%s says when its output fills the disk", (command) => {
    const result = repo.run(["sh", "-c", '"$@" > /dev/full', "sh", BINARY, ...argsOf(command)]);
    expectClear(result, "Cannot write the output. The disk is full.");
  });
});

describe("an index.lock", () => {
  const repo = busyRepo().write({ ".git/index.lock": "", "new.txt": "new\n" });
  const head = repo.git("rev-parse", "HEAD");
  const commands = [...INDEX_WRITERS, [...COMMIT, "--files", "new.txt"], "rebase 1 --autostash --yes"];

  test.each(commands.map((each) => [each]))("stops %s, and stays", (command) => {
    const lock = join(repo.root, ".git/index.lock");
    expectClear(repo.gitmit(argsOf(command)), lock, "remove the file if none is running");
    expect([repo.git("rev-parse", "HEAD"), existsSync(lock), litterIn(repo)]).toEqual([head, true, []]);
  });

  test("does not stop a proposal, nor lose a message", () => {
    expect(repo.gitmit(["propose"]).code).toBe(0);
    const draft = join(repo.root, ".git/gitmit/draft");
    expect(repo.gitmit(COMMIT).stderr).toContain(`The message is kept in ${draft}.`);
    expect(readFileSync(draft, "utf8")).toBe(`${MESSAGE}\n`);
  });
});

describe.skipIf(!CAN_TRACE).each([
  ["ENOSPC", CALLS.flush, "The disk is full."],
  ["EROFS", CALLS.mkdir, "The file system is read-only."],
  ["EACCES", CALLS.rename, "Permission is denied."],
])("%s", (error, calls, reason) => {
  const run = (repo: Repo, command: string | string[]) => withFault(repo, calls, `error=${error}`, argsOf(command));

  test.each([
    ["config set headerLimit 60", ".gitmit.yaml"],
    ["config reset --yes", ".gitmit.yaml.bak"],
    ["config trust --yes", "trust.json"],
    ["changelog --prepend CHANGELOG.md", "CHANGELOG.md"],
    ["hook install commit-msg", "hooks/commit-msg"],
    ["lint --fix --edit message", "message"],
  ])("%s names %s and changes nothing", (command, file) => {
    const repo = busyRepo({ ".gitmit.yaml": "commit:\n  ciCommand: make\n", message: "fix: mend it.\n" });
    expectClear(run(repo, command), `${file}. ${reason}`);
    expect([repo.git("status", "--porcelain"), litterIn(repo)]).toEqual(["M  a.txt", []]);
  });

  test("a draft that cannot be saved does not stop the commit", () => {
    const repo = busyRepo();
    expect([run(repo, COMMIT).code, repo.lastMessage()]).toEqual([0, MESSAGE]);
  });

  test.each([[COMMIT], ["hook run commit-msg message"]])("%s prints the message that it cannot keep", (command) => {
    const repo = busyRepo({ message: "keep these words\n" });
    refuseCommits(repo);
    const { code, stderr } = run(repo, command);
    expect(code).toBe(1);
    expect(stderr).toContain(reason);
    expect(stderr).toMatch(/here it is:\n\n(?:fix: )?keep these words\n$/);
    expect(stderr).not.toContain("is kept");
  });

  test("git's own failure to write is put the same way", () => {
    const repo = busyRepo();
    const lock = join(repo.root, ".git/refs/heads/main.lock");
    const result = withFault(repo, "openat", `error=${error}`, ["rollback", "--yes"], ["-f", "-P", lock]);
    expectClear(result, `${lock}. ${reason}`);
  });
});

test.each([
  ["2.17.1", "gitmit needs git 2.25 or newer, and this is 2.17.1."],
  ["2.25.0", "Git failed in"],
])("git %s refuses an option", (version, words) => {
  const [repo, folder] = [busyRepo(), temporaryFolder()];
  const script = `[ "$1" = --version ] && echo "git version ${version}" && exit\necho "error: unknown option" >&2\nexit 129`;
  writeFileSync(join(folder, "git"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  expectClear(repo.gitmit(["changelog"], { env: { PATH: folder } }), words);
});
