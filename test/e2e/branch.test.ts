import { expect, test } from "bun:test";
import { standInGh } from "../support/gh.ts";
import { Repo } from "../support/repo.ts";
import { KEY, Terminal } from "../support/terminal.ts";

const LOGIN = ["branch", "--type", "feat", "add", "login"];
const ISSUE = { number: 42, title: "Login fails", labels: [{ name: "bug" }] };
const current = (repo: Repo) => repo.git("branch", "--show-current");
const configured = (config: object) => new Repo({ ".gitmit.json": JSON.stringify(config), "a.txt": "a\n" });

test("a branch from a remote's does not track it", () => {
  const repo = configured({});
  repo.git("remote", "add", "origin", new Repo().root);
  repo.git("update-ref", "refs/remotes/origin/next", "HEAD");
  repo.git("config", "branch.autoSetupMerge", "always");
  repo.commit("chore: later");
  expect(repo.gitmit([...LOGIN, "--base", "origin/next"])).toMatchObject({ code: 0, stdout: "feat/add-login\n" });
  expect([current(repo), repo.lastMessage()]).toEqual(["feat/add-login", "chore: start"]);
  expect(repo.git("config", "--list")).not.toContain("branch.feat");
});

test("--dry-run creates nothing, and --no-switch stays", () => {
  const repo = configured({ branch: { format: "{team}/{type}/{description}" } });
  expect(repo.gitmit([...LOGIN, "--field", "team=Web UI", "--dry-run"]).stdout).toBe("web-ui/feat/add-login\n");
  expect(repo.gitmit([...LOGIN, "--no-switch"]).code).toBe(0);
  expect(repo.git("branch")).toBe("  feat/add-login\n* main");
});

test.each([
  [["branch"], 1, "Give it with --type"],
  [["b", "-t", "fix", "🎉"], 1, "no letter or digit"],
  [["b", "-t", "fix", "taken"], 1, "already exists"],
  [["b", "-t", "docs", "x"], 1, "beside the branch docs"],
  [["b", "-t", "fix", "x".repeat(300)], 1, "too long"],
  [[...LOGIN, "--field", "team=a"], 64, "has no {team}"],
  [[...LOGIN, "--base", "nowhere"], 64, "no such"],
  [["b", "--pick-issue"], 64, "--issue N"],
])("%j is refused", (args, code, message) => {
  const repo = configured({});
  for (const name of ["fix/taken", "docs"]) repo.git("branch", name);
  expect(repo.gitmit(args)).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
  expect(current(repo)).toBe("main");
});

test("before the first commit, the branch can only be switched to", () => {
  const repo = new Repo();
  expect(repo.gitmit([...LOGIN, "--no-switch"]).stderr).toContain("has no commit");
  expect(repo.gitmit(LOGIN).code).toBe(0);
  expect(current(repo)).toBe("feat/add-login");
});

test("uncommitted changes come along, or nothing is created", () => {
  const repo = configured({}).commit("chore: b", { "a.txt": "b\n" }).write({ "a.txt": "c\n" });
  expect(repo.gitmit([...LOGIN, "--base", "HEAD~"]).stderr).toContain("Your changes are untouched");
  expect(repo.gitmit(LOGIN).stderr).toContain("with your uncommitted changes");
  expect(repo.git("diff")).toContain("+c");
});

test.each(["ENV-12", "#12"])("propose and commit read %s back", (ticket) => {
  const repo = configured({ branch: { format: "{type}/{description}-{ticket}" } });
  repo.gitmit(["b", "-t", "fix", "--ticket", ticket, "7", "retries"]);
  repo.stage({ "b.txt": "b\n" });
  expect(repo.gitmit(["propose"]).stdout).toContain(`Refs: ${ticket}\n`);
  repo.gitmit(["commit", "--type", "fix", "--subject", "retry", "--yes"]);
  expect(repo.lastMessage()).toEndWith(`Refs: ${ticket}`);
});

test("Smart Commit's template is filled by the same flags", () => {
  const repo = new Repo({ ".smartcommitrc.json": '{"autoAdd": false, "useEmoji": true, "ciCommand": ""}' });
  expect(repo.gitmit([...LOGIN, "--ticket", "DEV-1"]).stdout).toBe("feat/DEV-1-add-login\n");
});

test("gh is started by --issue, and not by the config", () => {
  const repo = configured({ workflow: "scrum", ticketProvider: "github" });
  const gh = standInGh(repo, { output: JSON.stringify(ISSUE) });
  expect(repo.gitmit(LOGIN).stdout).toBe("feat/UNTRACKED_add-login\n");
  expect(gh.args()).toBeUndefined();
  expect(repo.gitmit(["b", "--issue", "42"]).stdout).toBe("fix/42_login-fails\n");
  expect(gh.args()).toEqual(["issue", "view", "42", "--json=number,title,labels"]);
});

test("the prompts search the bases, pick an issue and stay", async () => {
  const repo = configured({ workflow: "kanban", ticketProvider: "github" });
  const gh = standInGh(repo, { output: JSON.stringify([ISSUE]) });
  repo.git("branch", "develop");
  repo.commit("chore: later");
  const terminal = new Terminal(repo, ["branch"]);
  await terminal.answer("Where should it start?", "dev", KEY.enter);
  await terminal.waitFor("Is there a ticket?");
  expect(gh.args()).toBeUndefined();
  for (const question of ["Is there a ticket?", "#42 Login fails", "What kind", "in a few words"])
    await terminal.answer(question, KEY.enter);
  await terminal.answer("Switch to fix/42_login-fails?", "n", KEY.enter);
  expect(await terminal.exit()).toBe(0);
  expect([current(repo), repo.git("rev-parse", "fix/42_login-fails")]).toEqual([
    "main",
    repo.git("rev-parse", "develop"),
  ]);
});
