import { expect, test } from "bun:test";
import { Repo } from "../support/repo.ts";

/** A branch with one new file for each message, while main moves on. */
function branchOf(...messages: string[]) {
  const repo = new Repo({ "README.md": "# A\n" }).commit("docs: only on main", { "main.md": "m\n" });
  repo.git("switch", "-qc", "work", "HEAD~");
  for (const [position, message] of messages.entries()) {
    repo.commit(message, { [`src/f${position}.ts`]: `export function f${position}() {}\n` });
  }
  return repo;
}

const squash = (repo: Repo, ...args: string[]) => repo.gitmit(["--range", "main..HEAD", ...args]).stdout.trimEnd();

test.each([
  [
    ["test: cover retries", "feat(api): retry requests", "fixup! feat(api): retry requests", "WIP", "fix: typo"],
    "feat(api): retry requests\n\n- test: cover retries\n- feat(api): retry requests",
  ],
  [["fix: stop early\n\nIt hung.\n\nSigned-off-by: A <a@b>", "address review comments"], "fix: stop early\n\nIt hung."],
  [
    ["feat: add x\n\nCloses #4", "refactor!: drop y (AB-7)\n\nBREAKING CHANGE: use x\ninstead", "wip\n\nRefs: #9"],
    "refactor!: drop y\n\n- feat: add x\n- refactor!: drop y (AB-7)\n\nBREAKING CHANGE: use x\ninstead\nRefs: AB-7\nCloses #4\nRefs: #9",
  ],
  [["fix: stop early (AB-7)"], "fix: stop early\n\nRefs: AB-7"],
])("%j", (messages, expected) => {
  expect(squash(branchOf(...messages))).toBe(expected);
});

test("a commit that the range reverts says nothing", () => {
  const repo = branchOf("fix: stop early", "feat!: drop y\n\nBREAKING CHANGE: gone");
  repo.git("revert", "--no-edit", "HEAD");
  expect(squash(repo)).toBe("fix: stop early");
});

test("without a real commit, the diff from the merge base speaks", () => {
  const { files, subject } = JSON.parse(squash(branchOf("wip", "fixup! wip"), "--format", "json"));
  expect(files.map(({ path }: { path: string }) => path)).toEqual(["src/f0.ts", "src/f1.ts"]);
  expect(subject).toContain("f0");
});

test("flags win, and nothing is committed", () => {
  const repo = branchOf("feat: add x", "fix: mend y").stage({ other: "o" });
  expect(squash(repo, "--type", "perf", "--no-body")).toBe("perf: add x");
  expect(repo.lastMessage()).toBe("fix: mend y");
});

test.each([
  [["main..HEAD", "--auto"], 64],
  [["nowhere..HEAD"], 64],
  [["a..b..c"], 64],
  [["HEAD..HEAD"], 3],
])("--range %j stops", (args, code) => {
  expect(branchOf("feat: add x").gitmit(["--range", ...args])).toMatchObject({ code, stdout: "" });
});
