import { expect, test } from "bun:test";
import { configuredScope } from "../../../src/propose/scope/configured.ts";

/** `path:lines`. History would choose `learned`. */
function scopeOf(config, paths: string, learned = "learned") {
  const files = paths.split(" ").map((entry) => {
    const [path, lines = 1] = entry.split(":");
    return { path, addedLines: Number(lines), removedLines: 0 };
  });
  const overview = { facts: { files }, files, mainFiles: files };
  return configuredScope(overview, config, () => () => ({ scope: learned, reason: "" }))("fix").scope;
}

const rules = (byName) => Object.entries(byName).map(([name, paths]) => ({ name, paths: paths.split(" ") }));
const NESTED = rules({ api: "src/api/** !**/*.md", auth: "src/api/auth/**", ui: "src/ui/**" });

test.each([
  ["specific", NESTED, "src/api/auth/a.ts", "auth"],
  ["specific", NESTED, "src/api/auth/a.ts src/ui/a.ts src/ui/b.ts", "ui"],
  ["specific", NESTED, "src/api/a.ts:2 src/ui/a.ts:9", "ui"],
  ["specific", NESTED, "src/api/notes.md", ""],
  ["specific", rules({ docs: "docs", web: "{app,site}/*.ts" }), "docs/a/b.md", "docs"],
  ["specific", rules({ docs: "docs/", web: "{app,site}/*.ts" }), "site/a.ts site/deep/b.ts", "web"],
  ["specific", rules({ ci: "**/*.yml" }), ".github/workflows/a.yml", "ci"],
  ["majority", NESTED, "src/api/auth/a.ts src/api/b.ts", "api"],
  ["majority", NESTED, "src/ui/a.ts src/api/b.ts:9", "ui"],
  ["majority", rules({ route: "app/[id]/{a}?.ts" }), "app/[id]/{a}?.ts", "route"],
  ["majority", rules({ top: "src/*" }), "src/a/b.ts", ""],
  ["deepest", NESTED, "src/api/auth/a.ts src/ui/a.ts src/ui/b.ts", "auth"],
  ["deepest", NESTED, "src/ui/b.js src/api/a.js", "api, ui"],
  ["deepest", rules({ docs: "*.md", rust: "src/**/*.rs" }), "a/b.md", "docs"],
  ["deepest", rules({ docs: "*.md", rust: "src/**/*.rs" }), "src/a.rs a/b.md", "rust"],
  ["first", rules({ users: "*user*", tests: "*test*" }), "tests/user.test.ts", "users"],
  ["first", rules({ api: "*api*" }), "src/rapid.ts", "api"],
  ["first", rules({ deps: "package.json" }), "web/package.json", "deps"],
  ["first", rules({ docs: "man/*" }), "human/a.ts", ""],
  ["specific", rules({ slow: `${"*a".repeat(100)}b ${"**/*a*/".repeat(30)}b` }), `${"aaaaaaaa/".repeat(60)}c`, ""],
])("%s matching, case %#", (scopeMatching, scopes, paths, expected) => {
  expect(scopeOf({ scopes, scopeMatching }, paths)).toBe(expected);
});

test.each([
  [{}, "learned"],
  [{ scopes: NESTED, topicMappings: { db: "storage" } }, "storage"],
  [{ scopes: NESTED, defaultScope: "general" }, "general"],
  [{ scopes: [{ name: "Learned" }, { name: "db" }] }, "Learned"],
  [{ scopes: [{ name: "api" }, { name: "db" }] }, "db"],
  [{ scopes: [{ name: "api" }] }, ""],
  [{ scopes: [{ name: "api" }], defaultScope: "core" }, "core"],
])("when no glob matches, %j gives %j", (config, expected) => {
  expect(scopeOf(config, "lib/db/a.ts")).toBe(expected);
});
