import { describe, expect, test } from "bun:test";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { summaryOf, withNewFunction } from "../support/changes.ts";
import { Repo, temporaryFolder } from "../support/repo.ts";

const read = (repo: Repo, path: string) => readFileSync(join(repo.root, path), "utf8");
const failing = (code: number, text: string) => ({ code, stderr: expect.stringContaining(text) });

function withHistory(header: string, files = {}) {
  const repo = new Repo();
  for (let n = 0; n < 6; n++) repo.commit(`${header} ${n}`, { ...files, "net/a.txt": `${n}\n` });
  return repo;
}

test("a list of scopes leaves the house style in force", () => {
  const repo = withHistory("net: Tune step")
    .stage({ "net/a.txt": "x\n" })
    .write({ ".gitmit.yaml": "scopes: {wire: net}" });
  expect(repo.gitmit(["-m", "retry once"]).stdout).toBe("wire: Retry once\n");
});

test("a keyword speaks for its type", () => {
  expect(summaryOf(withNewFunction({ ".gitmit.yaml": "keywords: {perf: {history: 100000}}" }))).toStartWith("perf");
});

describe("gitmit config", () => {
  test("shows the source of each setting", () => {
    const repo = withHistory("net: Tune step").write({ ".gitmit.yaml": "fields: {subject: {maxLength: 40}}" });
    repo.gitmit(["config", "set", "--global", "commit.sign", "true"]);
    const { settings } = JSON.parse(repo.gitmit(["cfg", "--format", "json"]).stdout);
    expect(Object.fromEntries(settings.map(({ key, source }) => [key, source]))).toMatchObject({
      format: "history",
      "fields.subject": ".gitmit.yaml over history",
      "commit.sign": "~/.config/gitmit/config.yaml",
      bodyWidth: "default",
    });
    expect(repo.gitmit(["config", "get", "commit.sign"], { cwd: temporaryFolder() }).stdout).toBe("true\n");
  });

  test.each([
    [["headerLimit", "many"], "must be a whole number"],
    [["headerLimt", "5"], "Did you mean headerLimit?"],
    [["format", "{nothing}"], "Nothing was saved"],
    [["extends", "./.gitmit.yaml"], "cycle"],
    [["ai.model", "x"], "Add --global"],
  ])("set %j changes nothing", (args, cause) => {
    const repo = new Repo().write({ ".gitmit.yaml": "bodyWidth: 60\n" });
    expect(repo.gitmit(["config", "set", ...args])).toMatchObject(failing(64, cause));
    expect(read(repo, ".gitmit.yaml")).toBe("bodyWidth: 60\n");
  });

  test("set --local writes a file that git ignores, and --dry-run none", () => {
    const repo = new Repo();
    expect(repo.gitmit(["config", "set", "bodyWidth", "60", "--dry-run"]).stdout).toBe("bodyWidth: 60\n");
    repo.gitmit(["config", "set", "--local", "bodyWidth", "50"]);
    expect([read(repo, ".gitmit.local.yaml"), repo.git("status", "--short")]).toEqual(["bodyWidth: 50\n", ""]);
  });

  test("set does not write through a link that leaves the work tree", () => {
    const [repo, outside] = [new Repo(), join(temporaryFolder(), "other.yaml")];
    writeFileSync(outside, "");
    symlinkSync(outside, join(repo.root, ".gitmit.yaml"));
    expect(repo.gitmit(["config", "set", "bodyWidth", "60"])).toMatchObject(failing(64, "leads out of the work tree"));
  });

  test("reset removes even a broken file, only when told to, and keeps every backup", () => {
    const repo = new Repo().write({ ".gitmit.yaml": "a: [", ".gitmit.yaml.bak": "older" });
    expect(repo.gitmit(["config", "validate"])).toMatchObject(failing(64, ".gitmit.yaml:1: not valid YAML"));
    expect(repo.gitmit(["config", "reset"])).toMatchObject(failing(64, "--yes"));
    expect(repo.gitmit(["config", "reset", "--yes"]).code).toBe(0);
    expect([read(repo, ".gitmit.yaml.bak"), read(repo, ".gitmit.yaml.2.bak")]).toEqual(["older", "a: ["]);
    expect(existsSync(join(repo.root, ".gitmit.yaml"))).toBe(false);
  });

  test("a repository's command runs only while it is trusted as it stands", () => {
    const repo = new Repo({ ".gitmit.yaml": "commit: {ciCommand: echo 1 >> ran}" });
    let count = 0;
    const commit = () => repo.write({ a: `${count++}` }).run(["git", "add", "a"]) && repo.gitmit(["commit", "--yes"]);
    expect(commit()).toMatchObject(failing(64, "gitmit config trust"));
    expect(repo.gitmit(["config", "trust"])).toMatchObject({
      code: 64,
      stdout: expect.stringContaining("echo 1 >> ran"),
    });
    repo.gitmit(["config", "trust", "--yes"]);
    expect(commit().code).toBe(0);
    repo.write({ ".gitmit.local.yaml": "commit: {ciCommand: echo 2 >> ran}" });
    expect(commit().code).toBe(64);
    repo.gitmit(["config", "trust", "--yes"]);
    repo.gitmit(["config", "trust", "--revoke"]);
    expect([commit().code, read(repo, "ran")]).toEqual([64, "1\n"]);
  });
});

describe("gitmit init", () => {
  const workspace = { "package.json": '{"workspaces": ["apps/*"]}', "apps/web/package.json": '{"name": "@shop/site"}' };

  test("lists the workspace's packages and history's scopes", () => {
    const repo = withHistory("fix(net): tune step", workspace);
    expect(repo.gitmit(["setup", "--preset", "angular"]).code).toBe(0);
    expect(read(repo, ".gitmit.yaml")).toEndWith("\nextends: angular\nscopes:\n  site: [apps/web/**]\n  net: []\n");
  });

  test("neither waits without a terminal nor overwrites unasked", () => {
    const repo = new Repo();
    expect(repo.gitmit(["init"])).toMatchObject(failing(64, "--preset"));
    repo.write({ ".gitmit.json": '{"bodyWidth": 60}' });
    expect(repo.gitmit(["init", "--yes"])).toMatchObject(failing(64, "--force"));
    repo.gitmit(["init", "--preset", "jira", "--force"]);
    expect([".gitmit.json", ".gitmit.json.bak"].map((path) => JSON.parse(read(repo, path)))).toEqual([
      { extends: "jira" },
      { bodyWidth: 60 },
    ]);
  });

  test("converts another tool's config to one that gives the same settings", () => {
    const foreign = {
      commitFormat: "{type}[{ticket}]({scope}): {message}",
      scopes: [{ value: "git", description: "Git access", paths: ["**/*.go"] }],
    };
    const repo = withNewFunction({ ".devflow/config.json": JSON.stringify(foreign) });
    const values = () =>
      JSON.parse(repo.gitmit(["config", "--format", "json"]).stdout).settings.map(({ key, value }) => [key, value]);
    const before = [summaryOf(repo), Object.fromEntries(values())];
    expect(repo.gitmit(["init", "--convert"]).code).toBe(0);
    repo.write({ ".devflow/config.json": null });
    expect([summaryOf(repo), Object.fromEntries(values())]).toEqual(before);
    expect(before[0]).toStartWith("feat[UNTRACKED](git): ");
  });
});
