import { expect, test } from "bun:test";
import { Repo } from "../support/repo.ts";

function changed() {
  return new Repo({ "src/a.ts": "export const a = 1;\n" }).stage({ "src/a.ts": "export const a = 2;\n" });
}

test.each([
  ["bugfix: stop x", "fix: stop x"],
  ["Fix(api): stop x", "fix(api): stop x"],
  ["fix(api):stop x", "fix(api): stop x"],
  ["feature! (api) : drop x", "feat(api)!: drop x"],
])("lint, propose and commit all read %j as %j", (written, header) => {
  const repo = changed();
  const report = repo.gitmit(["lint", "-", "--format", "json"], { stdin: written }).stdout;
  expect(report).toContain(JSON.stringify(header));
  expect(repo.gitmit(["propose", "--summary", "-m", written]).stdout).toBe(`${header}\n`);
  expect(repo.gitmit(["commit", "--yes", "-m", written]).code).toBe(0);
  expect(repo.lastMessage()).toBe(header);
});

test.each(["note: something", "http: retry"])("%j has no known type, and stays the subject", (hint) => {
  expect(changed().gitmit(["propose", "--summary", "--type", "fix", "-m", hint]).stdout).toBe(`fix: ${hint}\n`);
});
