import { expect, test } from "bun:test";
import { findPackages, WORKSPACE_FILES } from "../../src/analysis/workspace.ts";

async function find(tree, paths, status = "modified") {
  const pick = (wanted) => new Map(Object.entries(tree).filter(([path]) => wanted.includes(path)));
  const reads = [];
  const files = paths.map((path) => ({ path, status }));
  const packages = await findPackages(files, pick(WORKSPACE_FILES), async (wanted) => {
    reads.push(wanted);
    return pick(wanted);
  });
  return { found: packages.map(({ name, folder }) => `${name} ${folder}`), reads };
}

const UI = { "packages/a/package.json": '{"name":"@acme/ui"}' };
const NPM = { "package.json": '{"workspaces":["packages/*"]}' };
const CHANGED = ["packages/a/src/x", "packages/a/test/x", "packages/b/x", "README.md"];

test.each([
  ["npm", { ...NPM, ...UI }, ["ui packages/a"]],
  ["yarn", { "package.json": '{"workspaces":{"packages":["./packages/a/"]}}', ...UI }, ["ui packages/a"]],
  ["Lerna", { "lerna.json": "{}", ...UI }, ["ui packages/a"]],
  ["Nx", { "nx.json": "{}", "packages/b/project.json": "{}" }, ["b packages/b"]],
  [
    "pnpm, with a negated glob",
    { "pnpm-workspace.yaml": "packages: [packages/**, '!**/test/**']", "packages/a/test/package.json": "{}", ...UI },
    ["ui packages/a"],
  ],
  [
    "nested members",
    { "pnpm-workspace.yaml": "packages: [packages/**]", "packages/a/test/package.json": "{", ...UI },
    ["ui packages/a", "test packages/a/test"],
  ],
  [
    "Cargo",
    {
      "Cargo.toml": '[workspace]\nmembers = ["packages/*"]\nexclude = ["packages/b"]',
      "packages/a/Cargo.toml": '[package]\nname = "core"',
      "packages/b/Cargo.toml": "",
    },
    ["core packages/a"],
  ],
  [
    "uv",
    { "pyproject.toml": '[tool.uv.workspace]\nmembers = ["packages/*"]', "packages/b/pyproject.toml": "" },
    ["b packages/b"],
  ],
  ["go.work", { "go.work": "go 1.22\nuse (\n\t.\n\t./packages/a // api\n)" }, ["a packages/a"]],
  ["Maven", { "pom.xml": "<project><modules><module>packages/b</module></modules></project>" }, ["b packages/b"]],
  [
    "Gradle",
    { "settings.gradle.kts": 'include(\n  ":packages:a",\n  ":packages:b"\n)' },
    ["a packages/a", "b packages/b"],
  ],
])("%s", async (_, tree, expected) => {
  const { found, reads } = await find(tree, CHANGED);
  expect(found).toEqual(expected);
  expect(reads.length).toBeLessThanOrEqual(1);
});

test.each([[{}], [{ "package.json": "{}" }], [{ "package.json": '{"workspaces":[' }]])(
  "without a workspace nothing more is read: %j",
  async (tree) => {
    expect(await find({ ...tree, ...UI }, CHANGED)).toEqual({ found: [], reads: [] });
  },
);

test("a deleted member goes by its folder", async () => {
  expect((await find(NPM, ["packages/old/package.json"], "deleted")).found).toEqual(["old packages/old"]);
});

test("thousands of folders cost one bounded read", async () => {
  const paths = Array.from({ length: 3000 }, (_, n) => `packages/a/src/${n}/x`);
  const { found, reads } = await find({ "pnpm-workspace.yaml": "packages: ['**']", ...UI }, paths);
  expect(found).toEqual(["ui packages/a"]);
  expect(reads.flat().length).toBeLessThanOrEqual(200);
});
