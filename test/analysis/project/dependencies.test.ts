import { expect, test } from "bun:test";
import { directionOf } from "../../../src/analysis/project/dependencies.ts";
import { factsOfEdit, line, projectFacts } from "./support.ts";

const told = ({ dependencies }) =>
  dependencies.map((d) => line(d.change, d.name, d.from, d.to, d.development && "dev", d.indirect && "indirect"));

const WORKFLOW = ".github/workflows/ci.yml";
const STEP = "jobs:\n  a:\n    steps:\n      - uses: ";
const SHAS = `«${"a1".repeat(20)}|${"b2".repeat(20)}»`;
const pom = (inside) => `<project><artifactId>app</artifactId>${inside}</project>`;
const artifact = (version) =>
  `<dependencies><dependency><groupId>g</groupId><artifactId>a</artifactId>${version}</dependency></dependencies>`;

test.each([
  ["package.json", '{"dependencies":{"a":"^1.«2|10».0"}}', ["bumped a 1.2.0 1.10.0"]],
  [
    "package.json",
    '{"devDependencies":{"«a|__proto__»":"~2.0.0"}}',
    ["added __proto__ 2.0.0 dev", "removed a 2.0.0 dev"],
  ],
  ["package.json", '{"«d|devD»ependencies":{"a":"1.0.0"}}', []],
  ["package.json", '{"dependencies":{"a":"«^|»1.0.0"}}', ["changed a ^1.0.0 1.0.0"]],
  ["package.json", '{"dependencies":{«|"a":"git+https://me:pw@host.invalid/a"»}}', ["added a"]],
  ["package.json", '{"pnpm":{"overrides":{"a":"«2|1».0.0"«|,"b":"1.0.0"»}}}', ["downgraded a 2.0.0 1.0.0 indirect"]],
  ["package.json", '{"packageManager":"pnpm@«9|10».0.0+sha512.ab"}', ["bumped pnpm 9.0.0 10.0.0 dev"]],
  ["pnpm-workspace.yaml", "catalog:\n  a: 1.«9|10»", ["bumped a 1.9 1.10"]],
  ["go.mod", "module m\nrequire (\n\tx.io/a v1.«0|1».0 // indirect\n)", ["bumped x.io/a v1.0.0 v1.1.0 indirect"]],
  ["go.mod", "module m\nrequire x.io/a«/v2 v2|/v3 v3».0.0", ["bumped x.io/a/v3 v2.0.0 v3.0.0"]],
  ["Cargo.toml", '[dependencies]\na = «"1.0"|{ version = "1.1" }»', ["bumped a 1.0 1.1"]],
  ["Cargo.toml", "[target.'cfg(unix)'.dev-dependencies]\n«|a = '2'»", ["added a 2 dev"]],
  [
    "pyproject.toml",
    "[project]\ndependencies = [\"«A_b|a-b»[x] >= «1|2».0; os_name == 'nt'\"]",
    ["bumped a-b 1.0 2.0"],
  ],
  ["pyproject.toml", '[dependency-groups]\nlint = ["a>=1,<«2|3»"]', ["changed a >=1,<2 >=1,<3 dev"]],
  ["pyproject.toml", '[tool.poetry.group.test.dependencies]\na = "^«1|2».0"', ["bumped a 1.0 2.0 dev"]],
  [
    "requirements-dev.txt",
    "-r base.txt\na==«1|2».0 \\\n  --hash=sha256:«a|b»\n«|b # why»",
    ["bumped a 1.0 2.0 dev", "added b dev"],
  ],
  ["setup.cfg", "[options]\ninstall_requires =\n  a>=«1|2».0\n  b", ["bumped a 1.0 2.0"]],
  ["setup.py", 'setup(install_requires=["a[x]>=«1|2».0", "b"])', ["bumped a 1.0 2.0"]],
  ["setup.py", 'setup(install_requires=«["a"]|REQUIRED»)', []],
  ["Pipfile", '[dev-packages]\na = "==«1|2».0"', ["bumped a 1.0 2.0 dev"]],
  ["pom.xml", pom(artifact("<version>1.«9|10»</version><scope>test</scope>")), ["bumped g:a 1.9 1.10 dev"]],
  [
    "pom.xml",
    pom(`<properties><v>«1|2».0</v></properties>${artifact(`<version>\${v}</version>`)}`),
    ["bumped g:a 1.0 2.0"],
  ],
  ["pom.xml", pom("<properties><junit.version>«4|5».0</junit.version></properties>"), ["bumped junit 4.0 5.0"]],
  [
    "build.gradle.kts",
    'testImplementation("g:a:«1|2».0")\n«|id("p.q") version "3.0"»',
    ["bumped g:a 1.0 2.0 dev", "added p.q 3.0 dev"],
  ],
  ["build.gradle", "implementation «'g:a:1.0'|libs.a»", []],
  ["gradle.properties", "kotlinVersion=«1|2».0", ["bumped kotlin 1.0 2.0"]],
  [
    "gradle/libs.versions.toml",
    '[versions]\nk = "«1|2».0"\n[libraries]\n«|a = "g:a:3.0"»',
    ["bumped k 1.0 2.0", "added g:a 3.0"],
  ],
  [
    "gradle/wrapper/gradle-wrapper.properties",
    "distributionUrl=d/gradle-8.«1|2»-bin.zip",
    ["bumped gradle 8.1 8.2 dev"],
  ],
  ["composer.json", '{"require-dev":{"v/a":"^«1|2».0"}}', ["bumped v/a 1.0 2.0 dev"]],
  ["Gemfile", 'group :test do\n  gem "a", "~> «1|2».0"\nend\n«|gem "b"»', ["bumped a 1.0 2.0 dev", "added b"]],
  [
    "Dockerfile",
    "FROM node:«20|22»-alpine AS a\nCOPY --from=r.io/b:1.«0|1» /b /b",
    ["bumped node 20-alpine 22-alpine", "bumped r.io/b 1.0 1.1"],
  ],
  ["compose.yaml", "services:\n  db:\n    image: postgres:«15|16»", ["bumped postgres 15 16"]],
  [".pre-commit-config.yaml", "repos:\n- repo: https://host.invalid/o/a\n  rev: v«1|2».0", ["bumped a v1.0 v2.0 dev"]],
  [WORKFLOW, `${STEP}o/a/init@v«3|4»`, ["bumped o/a v3 v4 dev"]],
  [WORKFLOW, `${STEP}o/a@${SHAS} # v4.«1|2».0`, ["bumped o/a v4.1.0 v4.2.0 dev"]],
  [WORKFLOW, `${STEP}o/a@${SHAS} # v4`, ["changed o/a a1a1a1a b2b2b2b dev"]],
])("%s, case %#", async (path, marked, expected) => {
  const facts = await factsOfEdit(path, marked);
  expect(told(facts)).toEqual(expected);
  expect(facts.settings.filter((setting) => setting.change === "changed")).toEqual([]);
  expect(facts.jobs).toEqual([]);
});

test.each([
  ["bun.lock", '    "@s/a": ["@s/a@1.«0|1».0", "", {}, "sha512-«a|b»"],', "@s/a 1.0.0 1.1.0"],
  ["bun.lock", '        "a": "^1.«0|1».0",', "a 1.0.0 1.1.0"],
  ["package-lock.json", '  "resolved": "https://host.invalid/@s/a-2/-/a-2-1.«0|1».0.tgz",', "@s/a-2 1.0.0 1.1.0"],
  ["yarn.lock", '  resolution: "a@npm:1.«0|1».0"\n\n  resolution: "a-linux-x64@npm:1.«0|1».0"', "a 1.0.0 1.1.0"],
  ["pnpm-lock.yaml", "packages:\n  '@s/a@1.«0|1».0':", "@s/a 1.0.0 1.1.0"],
  ["pnpm-lock.yaml", "      a:\n        specifier: ^1\n        version: 1.«0|1».0\n\n  b@«2|3».0.0:", "a 1.0.0 1.1.0"],
  ["go.sum", "x.io/a v1.«0|1».0 h1:«a|b»\nx.io/a v1.«0|1».0/go.mod h1:c", "x.io/a v1.0.0 v1.1.0"],
  ["Cargo.lock", '[[package]]\nname = "a"\nversion = "1.«0|1».0"', "a 1.0.0 1.1.0"],
  ["uv.lock", 'version = 1\n[[package]]\nname = "a"\nversion = "1.«0|1»"', "a 1.0 1.1"],
  ["composer.lock", '  "name": "v/a",\n  "version": "v1.«0|1».0",', "v/a v1.0.0 v1.1.0"],
  ["Gemfile.lock", "    a (1.«0|1».0)", "a 1.0.0 1.1.0"],
])("only %s changed, case %#", async (path, marked, expected) => {
  expect(told(await factsOfEdit(path, marked))).toEqual([`bumped ${expected} indirect`]);
});

const needing = (version, rest = {}) => JSON.stringify({ ...rest, dependencies: version ? { a: version } : {} });

test.each([
  [
    "a move into a catalog",
    { "package.json": needing("^1.0.0"), "pnpm-workspace.yaml": "catalog: {}\n" },
    { "package.json": needing("catalog:"), "pnpm-workspace.yaml": "catalog:\n  a: ^1.0.0\n" },
  ],
  [
    "a move between kinds of manifest",
    { "requirements.txt": "a==1.0\n", "pyproject.toml": "[project]\n" },
    { "requirements.txt": null, "pyproject.toml": '[project]\ndependencies = ["a==1.0"]\n' },
  ],
  ["a deleted package", { "x/package.json": needing("1.0.0") }, { "x/package.json": null }],
  ["a fixture", { "fixtures/package.json": needing("1.0.0") }, { "fixtures/package.json": needing("2.0.0") }],
  [
    "a monorepo's release",
    { "a/package.json": needing("", { name: "a", version: "1.0.0" }), "b/package.json": needing("^1.0.0") },
    { "a/package.json": needing("", { name: "a", version: "1.1.0" }), "b/package.json": needing("^1.1.0") },
  ],
])("%s changes no dependency", async (_, before, after) => {
  expect(told(await projectFacts(before, after))).toEqual([]);
});

test.each([
  ["2.0.0-rc.9", "2.0.0-rc.10", "bumped"],
  ["2.0.0-rc.1", "2.0.0", "bumped"],
  ["2.0.0", "2.0.0b1", "downgraded"],
  ["v0.0.0-20240101000000-ffffffffffff", "v0.0.0-20250101000000-000000000000", "bumped"],
  ["20240101", "20250101", "bumped"],
  ["v4.1.0", "v4", "changed"],
  ["1.0.dev1", "1.0a1", "changed"],
  ["3-alpine", "3-slim", "changed"],
  ["9abcdef", "1abcdef", "changed"],
  ["main", "v1", "changed"],
])("%s to %s is %s", (from, to, direction) => {
  expect(directionOf(from, to)).toBe(direction);
});
