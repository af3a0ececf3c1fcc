import { afterAll, describe, expect, test } from "bun:test";
import { type Files, Repo, removeTemporaryFolders } from "../support/repo.ts";

afterAll(removeTemporaryFolders);

const FEATURE = { "src/api/users.ts": "export function listUsers() {\n  return [];\n}\n" };
const GUIDE = { "docs/guide.md": "# Guide\n\nRead this.\n" };
const SUBJECT = { name: "subject", required: true };

function repoWith(config: object, change: Files = FEATURE) {
  return new Repo({ ".gitmit.json": JSON.stringify(config) }).stage(change);
}

function proposed(repo: Repo, ...flags: string[]) {
  const { code, stdout, stderr } = repo.gitmit(["propose", ...flags]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return stdout.trimEnd();
}

const withType = (options: unknown[]) => ({
  format: "[{type}] {subject}",
  fields: [{ name: "type", required: true, options }, SUBJECT],
});
const withScope = (scope: object) => ({
  format: "{subject} <{scope}>",
  fields: [{ name: "scope", ...scope }, SUBJECT],
});

describe("the type is written in the convention's words", () => {
  test.each([
    ["by its value", ["fix", "add"], "feat", "[add]"],
    ["by what it means", ["fix", "add", { value: "+", means: ["feat"] }], "feat", "[+]"],
    ["by its description", ["fix", { value: "N", description: "A new feature" }], "feat", "[N]"],
    ["by its emoji", ["🎉", "✨", "🐛"], "feat", "[✨]"],
    ["as the nearest", ["fix", "add", "clean-up"], "docs", "[clean-up]"],
    ["as it was given", ["🎉", "✨", "🐛"], "🎉", "[🎉]"],
  ])("%s", (_, options, type, mark) => {
    expect(proposed(repoWith(withType(options)), "--type", type, "-m", "x")).toBe(`${mark} x`);
  });

  test("and a subject does not repeat it", () => {
    expect(proposed(repoWith({ extends: "bracketed" }))).toBe("[add]      listUsers");
  });

  test("and one that is not listed is refused", () => {
    const { code, stderr } = repoWith(withType(["fix", "add"])).gitmit(["--type", "addd"]);
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining("did you mean add?") });
  });

  test("and types that are written alike add up", () => {
    const { types } = JSON.parse(proposed(repoWith(withType(["fix", "add", "tidy"])), "--format", "json"));
    expect(types).toHaveLength(3);
    expect(types.reduce((sum: number, { confidence }: { confidence: number }) => sum + confidence, 0)).toBeCloseTo(1);
  });
});

test.each([
  [{ options: ["ui", "API"] }, / <API>$/],
  [{ options: ["ui", "users"] }, / <users>$/],
  [{ options: ["ui", "db"] }, /^[^<]+$/],
  [{ options: ["ui", "core"], required: true }, / <core>$/],
  [{ kind: "multi-select", options: ["ui", "user", "api"] }, / <user, api>$/],
])("the scope keeps to %j", (scope, header) => {
  expect(proposed(repoWith(withScope(scope)), "--summary")).toMatch(header);
});

test("the subject and a required body keep their rules", () => {
  const subject = { ...SUBJECT, firstLetter: "upper", maxLength: 14 };
  const body = { name: "body", kind: "multiline", required: true, firstLetter: "upper", finalDot: true };
  const message = proposed(repoWith({ format: "{subject}\n\n{body}", fields: [subject, body] }));
  expect(message).toMatch(/^[A-Z].{1,13}\n\nAdd listUsers\.$/);
});

test("a required field that nothing answers is left out, and stops --auto", () => {
  const repo = repoWith({ extends: "jira" });
  const notice = expect.stringContaining("ticket is required");
  expect(repo.gitmit(["-m", "list users"])).toEqual({ code: 0, stdout: "List users\n", stderr: notice });
  expect(repo.gitmit(["--auto"])).toEqual({ code: 1, stdout: "", stderr: notice });
  expect(repo.lastMessage()).toBe("chore: start");
  repo.git("switch", "--quiet", "--create", "feat/AB-12-users");
  expect(proposed(repo, "-m", "list users")).toBe("AB-12 List users");
});

test("what the user gives is kept where the convention has no place for it, or refused", () => {
  const repo = repoWith({ extends: "minimal" });
  expect(proposed(repo, "--breaking", "-m", "fix: x\n\nWhy.")).toBe("fix: x\n\nWhy.\n\nBREAKING CHANGE: x");
  expect(repo.gitmit(["--scope", "api"]).stderr).toContain("no place for a scope");
});

test("history in the configured convention teaches types and scopes", () => {
  const type = { name: "type", required: true, options: ["fix", "add", "docs", "tidy"] };
  const repo = repoWith({ format: "{subject} -- {type}/{scope}", fields: [type, { name: "scope" }, SUBJECT] }, {});
  for (let count = 0; count < 8; count++) repo.commit("x -- tidy/handbook", { "docs/guide.md": `Part ${count}.\n` });
  expect(proposed(repo.stage(GUIDE), "--summary")).toEndWith(" -- tidy/handbook");
});

test("where history has the ticket in the scope's place, a given scope moves it to a footer", () => {
  const repo = new Repo();
  for (let count = 0; count < 6; count++) repo.commit(`fix(AB-${count}): mend it`, { "src/a.ts": `${count}\n` });
  repo.stage(FEATURE).git("switch", "--quiet", "--create", "AB-12");
  expect(proposed(repo, "-m", "fix: x")).toBe("fix(AB-12): x");
  expect(proposed(repo, "-m", "fix: x", "--scope", "api")).toBe("fix(api): x\n\nRefs: AB-12");
});

test("types that the list lacks do not add up to a fix", () => {
  const repo = repoWith({ types: ["feat", "fix"] }, {}).stage({ "src/read.js": "export function readHeader() {}\n" });
  expect(proposed(repo, "--summary")).toStartWith("feat: add ");
});
