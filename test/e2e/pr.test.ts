import { expect, test } from "bun:test";
import { keptText, standInGh } from "../support/gh.ts";
import { Repo, temporaryFolder } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";

function onBranch(name: string, config: object = {}) {
  const repo = new Repo({ ".gitmit.json": JSON.stringify(config) });
  repo.git("switch", "--quiet", "--create", name);
  return repo.commit("feat: add login\n\nPeople asked.\n\nSigned-off-by: T <t@example.invalid>", {
    "src/login.ts": "export function login() {}\n",
  });
}

function pushed(repo: Repo) {
  const remote = temporaryFolder();
  repo.git("init", "--quiet", "--bare", remote);
  repo.git("remote", "add", "origin", remote);
  repo.git("push", "--quiet", "origin", "main", "HEAD");
  return repo;
}

test("the body holds what the commits and the diff say, and not what main gained since", () => {
  const repo = onBranch("feat/ENV-12-login", { ticketBaseUrl: "https://tracker.invalid/browse" });
  repo.commit("test: cover login\n\nCloses #7", { "test/login.test.ts": 'test("logs in", () => {});\n' });
  repo.git("switch", "--quiet", "main");
  repo.commit("docs: elsewhere", { "other.md": "x\n" }).git("switch", "--quiet", "-");
  const { title, body } = JSON.parse(repo.gitmit(["pr", "--format", "json"]).stdout);
  expect(title).toBe("feat: add login");
  expect(body.split("\n\n")).toEqual([
    "## Summary",
    "- feat: add login",
    "  People asked.",
    "- test: cover login",
    "## Changes",
    "- Added: `login`\n- 2 files: `src/login.ts`, `test/login.test.ts`",
    "## Ticket",
    "Closes #7\n[ENV-12](https://tracker.invalid/browse/ENV-12)",
    "## Test plan",
    "- Tests added: `logs in`",
  ]);
});

test.each([
  ["fix/42_x", { workflow: "scrum", ticketProvider: "github" }, true],
  ["fix/42_x", { workflow: "scrum" }, false],
  ["fix/42-retries", { workflow: "simple", ticketProvider: "github" }, false],
])("%s under %j closes its issue: %p", (name, config, closes) => {
  const { stdout } = onBranch(name, config).gitmit(["pr"]);
  expect(stdout.includes("Closes #42")).toBe(closes);
  expect(stdout).toContain("- [ ] I have read");
});

test("sections follow the config, and a breakage is told", () => {
  const repo = onBranch("x", { pullRequest: { sections: ["type", "Rollout", "summary"] } });
  repo.commit("fix!: expire tokens\n\nBREAKING CHANGE: log in again", { "b.txt": "b\n" });
  const { stdout } = repo.gitmit(["pr", "--closes", "9"]);
  expect(stdout).toContain("## Type of change\n\nfeat, fix, breaking change\n\n## Rollout\n\n## Summary");
  expect(stdout).toEndWith("**Breaking:** log in again\n\nCloses #9\n");
});

test("with no commits of its own there is nothing to describe", () => {
  expect(new Repo({ "a.txt": "a" }).gitmit(["pr"]).code).toBe(3);
  expect(new Repo().gitmit(["pr"]).code).toBe(3);
});

test("--create hands the text to gh, and never pushes", () => {
  const repo = pushed(onBranch("feat/login", { pullRequest: { sections: "summary", reviewers: "ada" } }));
  const gh = standInGh(repo);
  repo.commit("docs: more");
  const { code, stderr } = repo.gitmit(["pr", "--create"]);
  expect([code, stderr, gh.args()]).toEqual([1, expect.stringContaining("git push -u origin HEAD"), undefined]);
  expect(keptText(stderr)).toContain("People asked.");
  repo.git("reset", "--quiet", "HEAD~");
  expect(repo.gitmit(["pr", "--create", "--draft", "--reviewer", "bo"]).stdout).toBe("https://example.invalid/1\n");
  expect(gh.args()?.join(" ")).toBe(
    "pr create --title=feat: add login --body-file=- --base=main --head=feat/login --reviewer=ada --reviewer=bo --draft",
  );
  expect(gh.input()).toBe("## Summary\n\nPeople asked.");
});

test("at a terminal, it can be edited before it is created", async () => {
  const repo = pushed(onBranch("feat/login"));
  const gh = standInGh(repo);
  const terminal = new Terminal(repo, ["pr", "--create"], { env: { GIT_EDITOR: "printf 'Mine\\n\\nMy body\\n' >" } });
  await terminal.answer("Create this pull request?", KEY.down, KEY.enter);
  await terminal.answer(/My body\s+\? Create this/, KEY.enter);
  expect(await terminal.exit()).toBe(0);
  expect([gh.args()?.[2], gh.input()]).toEqual(["--title=Mine", "My body"]);
});

test("--ai opens the summary with the model's words, and falls back without them", async () => {
  const reply = { choices: [{ message: { content: "Adds a login function." }, finish_reason: "stop" }] };
  let status = 200;
  using server = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: () => Response.json(reply, { status }) });
  const repo = onBranch("feat/login");
  const screen = async () => {
    const terminal = new Terminal(repo, [
      "pr",
      "--ai",
      "--ai-provider",
      "openai",
      "--model",
      "m",
      "--ai-url",
      server.url.href,
    ]);
    expect(await terminal.exit()).toBe(0);
    return terminal.text();
  };
  expect(await screen()).toContain("## Summary\n\nAdds a login function.\n\nPeople asked.");
  status = 400;
  expect(await screen()).toContain("## Summary\n\nPeople asked.");
});

test("the summary does not just repeat the title", () => {
  const repo = new Repo({ "a.txt": "a\n" });
  repo.git("switch", "--quiet", "--create", "topic");
  repo.commit("feat: add b", { "b.txt": "b\n" });
  expect(repo.gitmit(["pr"]).stdout.match(/feat: add b/g)).toHaveLength(1);
  expect(repo.gitmit(["pr", "--title", "B"]).stdout).toContain("## Summary\n\nfeat: add b");
});
