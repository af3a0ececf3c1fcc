import { describe, expect, test } from "bun:test";
import { analyseProject, chooseFilesToRead } from "../../../src/analysis/project/analyse.ts";
import { classify } from "../../../src/analysis/roles.ts";
import { factsOfEdit, line, projectFacts } from "./support.ts";

const WORKFLOW = ".github/workflows/ci.yml";
const NOTHING = { dependencies: [], versions: [], headings: [], jobs: [], notes: [], settings: [] };

test.each([
  ["package.json", '{"name":"a","version":"1.«0|1».0"}', ["a 1.0.0 1.1.0"]],
  ["Cargo.toml", '[workspace.package]\nversion = "1.«0|1».0"', ["1.0.0 1.1.0"]],
  ["pyproject.toml", '[tool.poetry]\nname = "a"\nversion = "1.«0|1»"', ["a 1.0 1.1"]],
  [
    "pom.xml",
    "<project><artifactId>a</artifactId><version>1.0«-SNAPSHOT|»</version></project>",
    ["a 1.0-SNAPSHOT 1.0"],
  ],
  ["Chart.yaml", "name: a\nversion: 1.«9|10»", ["a 1.9 1.10"]],
  ["VERSION", "1.«0|1».0", ["1.0.0 1.1.0"]],
  ["a/__init__.py", '__version__ = "1.«0|1»"', ["1.0 1.1"]],
  ["cmd/version.go", 'const Version = "v1.«0|1».0"', ["v1.0.0 v1.1.0"]],
  ["a/client.py", 'version = "1.«0|1»"', []],
  [".golangci.yml", 'version: "«1|2».0"', []],
])("own version in %s", async (path, marked, expected) => {
  const { versions } = await factsOfEdit(path, marked);
  expect(versions.map((version) => line(version.package, version.from, version.to))).toEqual(expected);
});

test.each([
  ["a.md", "# A\ntext\n«|## Use `a_b` [now](x) {#use}\nmore»", ["added 2 Use a_b now"]],
  ["a.md", "# A\n````sh\n```\n# «one|two»\n````\n<!--\n«|# Hidden»\n-->", ["edited 1 A"]],
  ["a.md", "# «Setup|Install»\nRun it.", ["renamed 1 Setup Install"]],
  ["a.md", "# «Old\nGone.|New\nUnrelated.»", ["added 1 New", "removed 1 Old"]],
  ["a.md", "«|# B\n## Options\nb\n»# A\n## Options\na", ["added 1 B", "added 2 Options"]],
  ["a.md", "C# tips\n---\n«a|b»", ["edited 2 C# tips"]],
  ["a.mdx", '---\ntitle: "Guide"\n# remark\n---\n«a|b»', ["edited 1 Guide"]],
  ["a.rst", "===\nTop\n===\n\n«|The ``x`` flag\n--------------\n\ntext»", ["added 2 The x flag"]],
  ["a.adoc", "= Top\n----\n«|== Code»\n----\n«|== Usage»", ["added 2 Usage", "edited 1 Top"]],
])("headings of %s, case %#", async (path, marked, expected) => {
  const { headings } = await factsOfEdit(path, marked);
  expect(headings.map(({ change, level, oldText, text }) => line(change, level, oldText, text))).toEqual(expected);
});

describe("jobs", () => {
  const reported = ({ jobs }) =>
    jobs.map(({ change, kind, name, job }) => line(change, kind, name, job && `in ${job}`));
  const steps = "name: CI\njobs:\n  a:\n    steps:\n      - run: make\n";
  const edited = ["edited workflow CI", "edited job a"];

  test.each([
    [WORKFLOW, `${steps}«|  lint:\n    steps: []»`, ["edited workflow CI", "added job lint"]],
    [WORKFLOW, `${steps}«|      - name: Test\n        run: x»`, [...edited, "added step Test in a"]],
    [WORKFLOW, `${steps}      - name: «Old|New»\n        run: x`, [...edited, "edited step New in a"]],
    [WORKFLOW, `${steps}«|# remark»`, []],
    [".gitlab-ci.yml", "stages: [a]\n«lint:\n  script: [x]|.base:\n  script: [y]»", ["removed job lint"]],
    [".circleci/config.yml", "jobs:\n  a:\n    steps: [«|checkout»]", ["edited job a", "added step checkout in a"]],
  ])("%s, case %#", async (path, marked, expected) => {
    expect(reported(await factsOfEdit(path, marked))).toEqual(expected);
  });

  test("a new workflow", async () => {
    expect(reported(await projectFacts({}, { [WORKFLOW]: steps }))).toEqual(["added workflow CI", "added job a"]);
  });
});

describe("notes", () => {
  const reported = ({ notes }) => notes.map(({ category, packages, text }) => line(`${category}:`, ...packages, text));

  test.each([
    [
      ".changeset/x.md",
      '---\n"@s/a": patch\nb: minor\n---\n\nAdd `x`, e.g. for\nlists. More.',
      "minor: @s/a b Add x, e.g. for lists",
    ],
    [".changeset/x.md", "---\na: patch\n---\nfix(core): keep ids", "fix: a keep ids"],
    [".changes/x.md", '---\n"a": "patch:bug"\n---\n\nKeep ids.', "bug: a Keep ids"],
    ["news/12.bugfix.md", "Keep ids (#12, by @ann).", "bugfix: Keep ids"],
    ["newsfragments/+ids.feature", "Keep ``ids``.", "feature: Keep ids"],
  ])("%s, case %#", async (path, text, expected) => {
    expect(reported(await projectFacts({}, { [path]: text }))).toEqual([expected]);
  });

  test.each([
    ["## Unreleased\n### Fixed\n- Old\n«|- Keep [ids](x) ([#12])\n»", ["fixed: Keep ids"]],
    ["## 1.0.0\n«|* Keep ids by @ann in #12»", ["undefined: Keep ids"]],
    [
      "### Patch Changes\n«|- [#1](x) [`abc1234`](x) Thanks [@ann](x)! - Keep ids\n- Updated dependencies»",
      ["patch: Keep ids"],
    ],
    ["### Fixed\n- Keep «isd|ids»", []],
    ["### Added\n«- Moved\n|»- A\n- B\n### Fixed\n«|- Moved»", []],
  ])("changelog, case %#", async (marked, expected) => {
    expect(reported(await factsOfEdit("CHANGELOG.md", marked))).toEqual(expected);
  });
});

test.each([
  ["package.json", '{"name":"a"«|,"scripts":{"lint":"biome check"}»}', ["added scripts.lint biome check"]],
  ["tsconfig.json", '{// remark\n"a":{"strict":«false|true»,}}', ["changed a.strict false true"]],
  ["a.json", '{«"a":1,"b":2|"b":2,"a":1»}', []],
  [
    "a.yaml",
    "python: 3.«9|10»\nrun: use «3.9|3.10» now",
    ["changed python 3.9 3.10", "changed run use 3.9 now use 3.10 now"],
  ],
  ["a.toml", "list = [1«|, 2»]\n«day = 2020-01-01|»", ["changed list", "removed day 2020-01-01"]],
  ["tox.ini", "[flake8]\nmax = «80|100»", ["changed flake8.max 80 100"]],
  ["go.mod", "module m\ngo 1.«21|22»", ["changed go 1.21 1.22"]],
  [
    "Cargo.toml",
    '[dependencies]\na = { version = "1", optional = «false|true» }',
    ["changed dependencies.a.optional false true"],
  ],
  [
    WORKFLOW,
    "jobs:\n  a:\n    steps:\n    - id: s\n      with: {node: «20|22»}",
    ["changed jobs.a.steps.s.with.node 20 22"],
  ],
  ["a.yaml", "db:\n  password: «one|two»", ["changed db.password"]],
  ["secrets.yaml", "db: «one|two»", ["changed db"]],
  [".npmrc", "//host/:_authToken=«one|two»", ["changed //host/:_authToken"]],
  [".env", "DB=«one|two»", []],
])("settings of %s, case %#", async (path, marked, expected) => {
  const { settings } = await factsOfEdit(path, marked);
  expect(settings.map(({ change, key, from, to }) => line(change, key.join("."), from, to))).toEqual(expected);
});

const ALIASES = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join("\n");

test.each([
  ["package.json", '{"dependencies":{«"a":"1.0.0"}}|»'],
  ["package.json", '«{"dependencies":{"a":"1.0.0"}}|[]»'],
  ["Cargo.toml", '[dependencies]\na = «"1"|»'],
  ["go.mod", "module m\nrequire (\n«x.io/a v1.0.0\n)|»"],
  ["go.mod", "module m\n«require|requir» x.io/a v1.0.0"],
  ["pom.xml", "<project><version>«1|2».0</version>«</project>|»"],
  ["requirements.txt", "a«==| »1.0"],
  ["requirements.txt", "«|<<<<<<< ours\nb==1.0\n=======\n»a==1.0"],
  [WORKFLOW, "jobs:«\n  a: {}| [»"],
  ["a.yaml", `a0: &a0 «x|y»\n${ALIASES}`],
  ["a.yaml", "&a {b: *a, c: «1|2»}"],
  ["a.json", `{"a":${"[".repeat(500)}«1|2»${"]".repeat(500)}}`],
])("a malformed %s gives no facts, case %#", async (path, marked) => {
  expect(await factsOfEdit(path, marked)).toEqual(NOTHING);
});

describe("reading", () => {
  const changed = (path, addedLines = 1) =>
    classify({ path, status: "modified", content: "text", addedLines, removedLines: 0, hunks: [] });

  test("a file without a text gives no facts", async () => {
    expect(await analyseProject([changed("package.json"), changed("README.md")], new Map())).toEqual(NOTHING);
  });

  test("of thousands of documents only those that changed most are read, and they crowd out no manifest", () => {
    const documents = Array.from({ length: 3000 }, (_, n) => changed(`docs/${n}.md`, n + 1));
    const paths = chooseFilesToRead([...documents, changed("package.json")]).map((file) => file.path);
    expect(paths.length).toBeLessThan(20);
    expect(paths).toEqual(expect.arrayContaining(["docs/2999.md", "package.json"]));
  });

  test("a lock file is read only when nothing else changed", () => {
    expect(chooseFilesToRead([changed("composer.lock")])).toHaveLength(1);
    expect(chooseFilesToRead([changed("composer.lock"), changed("a.php")])).toEqual([]);
  });
});
