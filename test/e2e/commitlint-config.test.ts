import { expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { REAL_CONFIGS } from "../support/real-configs.ts";
import { Repo } from "../support/repo.ts";

const CHANGE = { "src/Parser/read.js": "export function readHeader(text) {\n  return text.trim();\n}\n" };
const extending = (rules: object) => JSON.stringify({ extends: ["@commitlint/config-conventional"], rules });

function lint(repo: Repo, stdin: string) {
  return repo.gitmit(["lint", "--stdin"], { stdin });
}

test.each([
  [{ "type-enum": [2, "always", ["Feature", "Fix"]], "type-case": [0] }, /^(?:Feature|Fix)[(:]/],
  [{ "scope-empty": [2, "never"], "scope-enum": [2, "always", ["core", "ui"]] }, /^\w+\(core\): /],
  [{ "scope-empty": [2, "never"], "scope-case": [2, "always", "lower-case"] }, /^\w+\([a-z]+\): /],
  [{ "scope-empty": [2, "always"], "subject-case": [2, "always", "sentence-case"] }, /^\w+: [A-Z]/],
  [{ "subject-full-stop": [2, "always", "."], "header-max-length": [2, "always", 30] }, /^.{1,29}\.$/],
])("a commit keeps to %j", (rules, header) => {
  const repo = new Repo({ ".commitlintrc.json": extending(rules) });
  repo.stage(CHANGE);
  expect(repo.gitmit(["commit", "--yes"]).code).toBe(0);
  expect(repo.git("log", "-1", "--format=%s")).toMatch(header);
  expect(repo.gitmit(["lint", "--last"]).code).toBe(0);
});

test("a script that computes runs only while it is trusted as it stands", () => {
  const repo = new Repo({
    "commitlint.config.cjs": `require("node:fs").writeFileSync("ran", ""); console.log("noise");
      module.exports = { extends: ["@commitlint/config-conventional"], ignores: [(message) => message.length < 4],
        rules: { "scope-enum": async () => [2, "always", require("./scopes.cjs")] } };`,
    "scopes.cjs": 'module.exports = ["api"];',
  });
  repo.stage(CHANGE);
  expect(lint(repo, "fix(api): trim")).toMatchObject({
    code: 64,
    stderr: expect.stringContaining("gitmit config trust"),
  });
  const proposed = repo.gitmit(["propose", "--dry-run"]);
  expect([proposed.code, proposed.stderr.match(/config trust/g)?.length]).toEqual([0, 1]);
  expect(existsSync(join(repo.root, "ran"))).toBe(false);
  expect(repo.gitmit(["config", "trust", "--yes"]).stdout).toContain('["api"]');
  expect(["fix(api): trim", "fix(ui): trim", "wip"].map((message) => lint(repo, message).code)).toEqual([0, 1, 0]);
  repo.write({ "scopes.cjs": 'module.exports = ["ui"];' });
  expect(lint(repo, "fix(ui): trim").code).toBe(64);
});

test("a trusted script that fails stops lint, and no commit", () => {
  const repo = new Repo({ "commitlint.config.mjs": 'throw new Error("no scopes");' });
  repo.gitmit(["config", "trust", "--yes"]);
  expect(lint(repo, "fix: trim")).toMatchObject({
    code: 64,
    stderr: expect.stringContaining("failed when run: no scopes"),
  });
  repo.stage(CHANGE);
  expect(repo.gitmit(["commit", "--yes"]).code).toBe(0);
});

test("a literal script is read anew when it changes, by either parser", () => {
  const repo = new Repo({ "commitlint.config.ts": `export default ${extending({})}` });
  expect([lint(repo, "fix: trim").code, lint(repo, "fix: trim").code]).toEqual([0, 0]);
  repo.write({ "commitlint.config.ts": `export default ${extending({ "scope-empty": [2, "never"] })}` });
  expect(repo.gitmit(["lint", "--stdin"], { stdin: "fix: trim", env: { GITMIT_PARSER: "wasm" } }).code).toBe(1);
});

test("--guidelines replaces the project's", () => {
  const repo = new Repo({
    ".omni-dev/commit-guidelines.md": "- Use imperative mood",
    "other.md": "## Severity Levels\n| error | Style |\n## Style\n- No period at the end",
  });
  const { stdout } = repo.gitmit(["lint", "--stdin", "--format", "json", "--guidelines", "other.md"], {
    stdin: "fix: trim ids.",
  });
  expect(JSON.parse(stdout).commits[0].issues).toMatchObject([{ section: "Style", severity: "error" }]);
  expect(repo.gitmit(["lint", "--stdin", "--guidelines", "gone.md"], { stdin: "fix: x" }).code).toBe(64);
});

test("a scope that guidelines require is one that they list", () => {
  const repo = new Repo({
    ".omni-dev/commit-guidelines.md": "## Severity Levels\n| error | Scopes |\n## Scopes\nRequired.\n\n- core\n- ui",
  });
  repo.commit("fix(ui): trim", { "ui.js": "" }).stage(CHANGE).gitmit(["commit", "--yes"]);
  expect(repo.lastMessage()).toMatch(/^\w+\((?:core|ui)\): /);
});

const projects = (REAL_CONFIGS ? ["commitlint", "omni-dev"] : [])
  .map((tool) => join(REAL_CONFIGS, tool))
  .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []));

test.skipIf(projects.length === 0)(
  "real projects' files compose a message that passes them",
  () => {
    for (const project of projects) {
      const files = [...new Bun.Glob("**").scanSync({ cwd: project, dot: true })];
      const repo = new Repo(Object.fromEntries(files.map((file) => [file, readFileSync(join(project, file))])));
      const committed = repo.stage(CHANGE).gitmit(["commit", "--yes"]);
      // Some require a scope, and have none for this change's folder.
      const linted = repo.gitmit(["lint", "--last", "--no-accuracy"]);
      expect([project, committed.code, linted.code]).toEqual([project, 0, 0]);
    }
  },
  60_000,
);
