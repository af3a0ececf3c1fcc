import { describe, expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { REAL_CONFIGS } from "../support/real-configs.ts";
import { Repo } from "../support/repo.ts";

const FIXTURES = join(import.meta.dir, "../fixtures/importers");
const TOOLS = ["git-com", "git-consistent", "devflow", "omni-dev", "mx-workflow"];
const COMPOSE = ["commit", "--no-prompt", "--dry-run", "--lint"];
const CHANGE = { "src/cart.ts": "export function addItem(item: string) {\n  return [item];\n}\n" };

/** The folder's files are copied by content, as they may be read-only. */
function repoWith(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return new Repo(Object.fromEntries(paths.map((path) => [path.slice(folder.length + 1), readFileSync(path)])));
}

describe.each(readdirSync(FIXTURES))("%s", (fixture) => {
  for (const example of parse(readFileSync(join(FIXTURES, fixture, "cases.yaml"), "utf8"))) {
    test(example.name, () => {
      const { staged = CHANGE, branch, answers = {}, env, message, errors, scope } = example;
      const repo = repoWith(join(FIXTURES, fixture, "project")).stage(staged);
      if (branch) repo.git("switch", "--quiet", "--create", branch);
      if (scope) {
        expect(repo.gitmit(["propose"]).stdout).toContain(`(${scope})`);
        return;
      }
      const fields = Object.entries(answers).flatMap(([name, value]) => ["--field", `${name}=${value}`]);
      const { code, stdout, stderr } = repo.gitmit([...COMPOSE, ...fields], { env });
      for (const error of errors ?? []) expect(stderr).toContain(error);
      expect({ code, stdout }).toEqual(errors ? { code: 1, stdout: "" } : { code: 0, stdout: `${message}\n` });
    });
  }
});

describe("a file that gitmit cannot use", () => {
  test("stops with its file, line and cause", () => {
    const repo = new Repo({ ".git-com.yaml": "title:\n  type: text\n  destination: top\n" }).stage(CHANGE);
    const { code, stderr } = repo.gitmit(COMPOSE);
    expect(stderr).toContain('.git-com.yaml:3: title.destination must be one of title, body, not "top".');
    expect(code).toBe(64);
  });

  test("is passed over when it is another program's", () => {
    const repo = new Repo({ ".devflow.json": '{ "version": 2, "agents": [] }' }).stage(CHANGE);
    expect(repo.gitmit([...COMPOSE, "--type", "fix", "-m", "x"])).toMatchObject({ code: 0, stdout: "fix: x\n" });
  });
});

test("a new option of a modifiable list is saved by the commit, and not by a dry run", () => {
  const repo = repoWith(join(FIXTURES, "git-com-aligned/project")).stage(CHANGE);
  const answers = ["--no-prompt", "--field", "change-type=perf", "--field", "commit-title=x"];
  repo.gitmit(["commit", "--dry-run", ...answers]);
  expect(repo.git("diff")).toBe("");
  expect(repo.gitmit(["commit", ...answers]).code).toBe(0);
  expect(repo.git("diff", "--word-diff-regex=[^],]+|.")).toContain("[fix, add, refactor, clean-up{+, perf+}]");
});

describe.skipIf(!REAL_CONFIGS)("configs that people wrote", () => {
  const projects = TOOLS.flatMap((tool) =>
    existsSync(join(REAL_CONFIGS, tool)) ? readdirSync(join(REAL_CONFIGS, tool)).map((name) => [tool, name]) : [],
  );

  test.each(projects)("%s: %s loads without a warning, and the proposal answers it", (tool, name) => {
    const repo = repoWith(join(REAL_CONFIGS, tool, name)).stage(CHANGE);
    const shown = repo.gitmit(["config", "--format", "json"]);
    expect(shown.stderr).toBe("");
    expect(shown.stdout).toContain(tool);
    const { code, stdout, stderr } = repo.gitmit(COMPOSE);
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
    expect(stdout).toMatch(/^(?:\[add\] +|feat[^:]*: add |feat\(general\) add |Add )item\b/);
  });
});
