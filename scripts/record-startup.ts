// Rewrites scripts/startup.order, which lays the executable out so that a usual run touches few pages of it.
// An old file still applies, so run this only after large changes to what `propose` runs.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compile, STARTUP_ORDER } from "./compile.ts";

const home = mkdtempSync(join(tmpdir(), "gitmit-order-"));
const [recorder, cwd] = [join(home, "recorder"), join(home, "project")];
const env = { PATH: process.env.PATH, HOME: home };

function run(command: string[], more: Record<string, string> = {}): void {
  const { success, stderr } = Bun.spawnSync(command, { cwd, env: { ...env, ...more } });
  if (!success) throw new Error(`${command.join(" ")} failed: ${stderr}`);
}

function stage(step: number): void {
  const guard = step % 2 === 0 ? "" : "  // Skip an empty list.\n  if (!list) return 0;\n";
  const files = {
    "package.json": `{\n  "workspaces": ["packages/*"],\n  "dependencies": {\n    "yaml": "^2.${step}.0"\n  }\n}\n`,
    "packages/core/package.json": '{ "name": "core" }\n',
    "packages/core/src/sum.ts": `export function sum(list: number[]) {\n${guard}  return add${step}(list);\n}\n`,
    "packages/core/src/sum.test.ts": `it("should not fail on a list of ${step} items", () => {\n  sum([]);\n});\n`,
    "cmd/run.go": `package cmd\n\n// Run${step} starts the job.\nfunc Run${step}() error {\n\treturn nil\n}\n`,
    "README.md": `# Project\n\n## Step ${step}\n\nText.\n`,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  run(["git", "add", "."]);
}

try {
  mkdirSync(cwd);
  writeFileSync(join(home, ".gitconfig"), "[user]\n\tname = A\n\temail = a@example.invalid\n");
  compile(recorder, { record: true });
  run(["git", "init"]);
  for (let step = 0; step < 11; step++) {
    stage(step);
    // The cache is warm and one commit behind, as in daily use.
    run([recorder, "propose", "--summary"]);
    run(["git", "commit", "--message", `fix(core): take step ${step}`]);
  }
  stage(11);
  run([recorder, "propose", "--summary"], { BUN_AOT_ORDER_OUT: STARTUP_ORDER });
} finally {
  rmSync(home, { recursive: true, force: true });
}
