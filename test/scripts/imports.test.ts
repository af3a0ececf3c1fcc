import { expect, test } from "bun:test";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importProblems, missingPurePaths } from "../../scripts/imports.ts";
import { temporaryFolder } from "../support/repo.ts";

const problemsOf = (files: Record<string, string>) => importProblems(new Map(Object.entries(files)));
const uses = (target: string) => `import { a } from "${target}";`;
const usesType = (target: string) => `import type {\n  A,\n} from "${target}";`;

test.each<[string, Record<string, string>]>([
  ["src/git/a.ts imports src/cli/b.ts", { "src/git/a.ts": uses("../cli/b.ts") }],
  ["src/git/a.ts imports src/lint/b.ts", { "src/git/a.ts": usesType("../lint/b.ts") }],
  ["src/git/a.ts imports src/ai/b.ts", { "src/git/a.ts": 'await import("../ai/b.ts");' }],
  ["src/git/a.ts imports src/config/b.ts", { "src/git/a.ts": uses("../config/b.ts") }],
  ["src/cli/a.ts imports scripts/b.ts", { "src/cli/a.ts": uses("../../scripts/b.ts") }],
  ["grammars/a.ts imports src/git/b.ts", { "grammars/a.ts": uses("../src/git/b.ts") }],
  ["src/config/a.ts imports src/lint/table.ts", { "src/config/a.ts": uses("../lint/table.ts") }],
  ["src/utils/a.ts is in no layer", { "src/utils/a.ts": "" }],
  ["src/git/a.ts > src/git/b.ts > src/git/a.ts", { "src/git/a.ts": uses("./b.ts"), "src/git/b.ts": uses("./a.ts") }],
  ["src/cli/a.ts imports src/commands/b.ts", { "src/cli/a.ts": uses("../commands/b.ts") }],
  ["src/commands/a.ts imports src/cli/main.ts", { "src/commands/a.ts": uses("../cli/main.ts") }],
  ["src/commands/pr/a.ts imports src/commands/init.ts", { "src/commands/pr/a.ts": usesType("../init.ts") }],
  ["src/commands/changelog/core/a.ts uses files", { "src/commands/changelog/core/a.ts": uses("node:fs") }],
  ["src/commands/a.ts prints", { "src/commands/a.ts": "console.log(1);" }],
  ["src/git/a.ts prints", { "src/git/a.ts": "console.log(1);" }],
  ["src/prompt/a.ts exits", { "src/prompt/a.ts": "process.exitCode = 1;" }],
  ["src/github/gh.ts starts git", { "src/github/gh.ts": 'Bun.spawn(["git", "push"]);' }],
  ["src/cli/a.ts starts a process", { "src/cli/a.ts": "Bun.spawnSync([program]);" }],
  ["src/cli/a.ts imports a prompt library", { "src/cli/a.ts": uses("@clack/core") }],
  ["src/cli/a.ts imports a model's library", { "src/cli/a.ts": 'await import("ollama/browser");' }],
  ["src/lint/a.ts uses files or the process", { "src/lint/a.ts": "process.env.HOME;" }],
  [
    "src/lint/a.ts > src/git/b.ts uses files or the process",
    { "src/lint/a.ts": uses("../git/b.ts"), "src/git/b.ts": uses("node:fs") },
  ],
])("finds %s", (problem, files) => {
  expect(problemsOf(files)).toEqual([expect.stringContaining(problem)]);
});

test.each<[string, Record<string, string>]>([
  ["a lower layer", { "src/cli/a.ts": `${uses("../git/b.ts")}\nconsole.log(1);` }],
  ["the entry point's commands", { "src/cli/main.ts": uses("../commands/table.ts") }],
  ["a command that builds on another", { "src/commands/amend.ts": uses("./commit/flags.ts") }],
  ["a cycle of types", { "src/git/a.ts": uses("./b.ts"), "src/git/b.ts": usesType("./a.ts") }],
  ["types from an impure file", { "src/lint/a.ts": usesType("../git/b.ts"), "src/git/b.ts": uses("node:fs") }],
  ["a comment", { "src/text/a.ts": "// Not console.log(1).\n/** Nor process.exit(). */" }],
])("allows %s", (_, files) => {
  expect(problemsOf(files)).toEqual([]);
});

test("each path that must be pure exists", () => {
  const paths = [...new Bun.Glob("src/**/*.ts").scanSync(join(import.meta.dir, "../.."))];
  expect(missingPurePaths(paths)).toEqual([]);
  expect(missingPurePaths([])).toContain("src/commands/changelog/core/");
});

test("the script fails on a tree with a problem", () => {
  const root = temporaryFolder();
  mkdirSync(join(root, "src/text"), { recursive: true });
  writeFileSync(join(root, "src/text/a.ts"), uses("../cli/b.ts"));
  const run = Bun.spawnSync([process.execPath, join(import.meta.dir, "../../scripts/imports.ts"), root]);
  expect(run.stderr.toString()).toContain("src/text/a.ts imports src/cli/b.ts");
  expect(run.exitCode).toBe(1);
});
