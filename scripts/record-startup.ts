// Rewrites scripts/startup.order, which lays the executable out so that a usual run touches few pages of it.
// An old file still applies, so run this only after large changes to what `propose` runs.
import { join } from "node:path";
import { compile, STARTUP_ORDER } from "./compile.ts";
import { Sandbox } from "./sandbox.ts";

const sandbox = new Sandbox();
const recorder = join(sandbox.home, "recorder");
const cwd = sandbox.repository("project");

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
  sandbox.stage(cwd, files);
}

await compile(recorder, { record: true });
for (let step = 0; step < 11; step++) {
  stage(step);
  // The cache is warm and one commit behind, as in daily use.
  sandbox.run(cwd, [recorder, "propose", "--summary"]);
  sandbox.run(cwd, ["git", "commit", "--message", `fix(core): take step ${step}`]);
}
stage(11);
sandbox.run(cwd, [recorder, "propose", "--summary"], { BUN_AOT_ORDER_OUT: STARTUP_ORDER });
