import { expect, test } from "bun:test";
import { symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import load from "@commitlint/load";
import { settingOfTuple } from "../../../src/config/importers/commitlint/notation.ts";
import { exemptByScript, loadSettings } from "../../../src/config/load.ts";
import { DEFAULT_CONVENTION } from "../../../src/convention/presets.ts";
import { createLinter } from "../../../src/lint/linter.ts";
import { folderWith, settingsOf } from "../support.ts";

const CONVENTIONAL = '"extends": ["@commitlint/config-conventional"]';
const limited = (most: number) => `{ "rules": { "header-max-length": [2, "always", ${most}] } }`;

async function passes(files: Record<string, string>, message: string) {
  const settings = await settingsOf(files);
  await exemptByScript(settings, [message]);
  return createLinter(settings, settings.convention ?? DEFAULT_CONVENTION).check({ message }).passes;
}

test("files are tried in commitlint's order", async () => {
  const scripts = (endings: string[]) =>
    [".commitlintrc", "commitlint.config"].flatMap((s) => endings.map((e) => `${s}.${e}`));
  const data = ["package.json", "package.yaml", ...["", ".json", ".yaml", ".yml"].map((e) => `.commitlintrc${e}`)];
  const names = [...data, ...scripts(["js", "cjs", "mjs"]), ...scripts(["ts", "cts", "mts"])];
  const textOf = (name: string) => {
    if (name.startsWith("package")) return `{ "commitlint": ${limited(50)} }`;
    return data.includes(name) ? limited(50) : `export default ${limited(50)}`;
  };
  for (const [at, name] of names.entries()) {
    const { layers, config } = await settingsOf(
      Object.fromEntries(names.slice(at).map((each) => [each, textOf(each)])),
    );
    expect([basename(layers[0]?.files[0] ?? ""), config.rules?.["header-max-length"]?.value]).toEqual([name, 50]);
  }
});

test("a manifest without the key, a broken one and an empty file are passed over", async () => {
  const manifests = ['{ "scripts": { "commitlint": "commitlint" } }', "{ broken"];
  for (const manifest of manifests) {
    expect((await settingsOf({ "package.json": manifest, ".commitlintrc": "\n" })).layers).toEqual([]);
  }
});

test("the nearest file counts, above the repository too, and a named one replaces it", async () => {
  const top = folderWith({
    ".commitlintrc": limited(30),
    "repo/a/.commitlintrc": limited(40),
    "repo/x.js": `module.exports = ${limited(60)}`,
  });
  const root = join(top, "repo");
  const limit = async (directory: string, config?: string) =>
    (await loadSettings({ directory, root, config })).layers.map(
      (layer) => layer.config.rules?.["header-max-length"]?.value,
    );
  expect([await limit(root), await limit(join(root, "a")), await limit(join(root, "a"), "../x.js")]).toEqual([
    [30],
    [40],
    [60],
  ]);
});

test.each<Record<string, string>>([
  { ".commitlintrc.json": `{ ${CONVENTIONAL} }` },
  { ".commitlintrc.yml": "extends: '@commitlint/config-angular'\nrules:\n  scope-case: [0]\n  type-empty: [1, never]" },
  {
    "commitlint.config.cjs": `'use strict';
      const { RuleConfigSeverity: _ } = { RuleConfigSeverity: 0 }, MOST = 0x48, areas = ['api', "u\\u0069"];
      const base = Object.freeze({ 'body-empty': [1, \`never\`] }); // why
      module.exports = { extends: ['./a', './b.json'], helpUrl: 'https://example.invalid',
        rules: { ...base, ['scope-enum']: [2, 'always', [...areas, /* and */ 'deps']], 'header-max-length': [2, 'always', MOST],
          'body-max-length': [2, 'always', Infinity] } };`,
    "a.js": `module.exports = { ${CONVENTIONAL}, parserPreset: { parserOpts: { issuePrefixes: ['AB-'] } } }`,
    "b.json": '{ "rules": { "type-enum": [2, "always", ["feat"]] } }',
  },
  {
    "commitlint.config.ts": `import { RuleConfigSeverity as Level, type UserConfig } from "@commitlint/types";
      type Area = "api";
      const rules = { "scope-enum": [Level.Warning, "always", ["api"] as const] } satisfies UserConfig["rules"];
      const config: UserConfig = { rules, parserPreset: { parserOpts: { headerPattern: /^\\[(\\w+)\\] (.+)$/, headerCorrespondence: ["type", "subject"] } } };
      export { config as default };`,
  },
])("reads %j as commitlint does", async (files) => {
  const root = folderWith(files);
  symlinkSync(join(import.meta.dir, "../../../node_modules"), join(root, "node_modules"));
  const [{ config, warnings }, theirs] = await Promise.all([
    loadSettings({ directory: root, root }),
    load({}, { cwd: root }),
  ]);
  const tuples = Object.entries(theirs.rules).map(([name, [level, when, value]]: [string, unknown[]]) => [
    name,
    settingOfTuple([level, when, value === Number.POSITIVE_INFINITY ? "Infinity" : value]),
  ]);
  expect([config.rules, warnings]).toEqual([Object.fromEntries(tuples), []]);
  const parser = theirs.parserPreset?.parserOpts as { headerPattern?: RegExp; issuePrefixes?: string[] };
  expect(config.lint?.parser?.headerPattern).toBe(parser.headerPattern?.source);
  expect(config.lint?.parser?.issuePrefixes ?? ["#"]).toEqual(parser.issuePrefixes ?? ["#"]);
});

test("an installed config is found by its short name and its exports", async () => {
  const { config } = await settingsOf({
    ".commitlintrc": "extends: [team, '@team']",
    "node_modules/commitlint-config-team/package.json":
      '{ "exports": { ".": { "types": "x.d.ts", "import": "./lib/x.js" } } }',
    "node_modules/commitlint-config-team/lib/x.js": `export default ${limited(50)}`,
    "node_modules/@team/commitlint-config/package.json": "{}",
    "node_modules/@team/commitlint-config/index.js": 'module.exports = { rules: { "body-empty": [2, "never"] } }',
  });
  expect(Object.keys(config.rules ?? {})).toEqual(["header-max-length", "body-empty"]);
});

test.each([
  ["(m) => m.includes('[skip]')", "oops [skip]", "oops s"],
  ["function (m) { return m.startsWith('WIP') || /^v\\d+$/im.test(m); }", "oops\nV2", "a WIP"],
])("ignores: [%s] needs no trust", async (ignore, exempt, checked) => {
  const files = { "commitlint.config.js": `export default { ${CONVENTIONAL}, ignores: [${ignore}] }` };
  expect([await passes(files, exempt), await passes(files, checked)]).toEqual([true, false]);
});

test.each([
  ["export default { rules: {\n'scope-enum': [2, 'always', scopes()] } }", ":2: rules.scope-enum is computed"],
  ["export default async () => ({})", "the config is computed"],
  [`const c = { ${CONVENTIONAL}, rules: {} }; c.rules['body-empty'] = [2, 'never']; export default c`, "is computed"],
  [
    "const t = ['a']; const n = t.push('b'); export default { rules: { 'type-enum': [2, 'always', t] } }",
    "is computed",
  ],
  [`import f from './f.js'; const c = { ${CONVENTIONAL} }; const _ = f(c); export default c`, "is computed"],
  [`import more from './more.js'; export default { ${CONVENTIONAL}, ...more }`, "is computed"],
  [`export default { ${CONVENTIONAL}, ignores: [(m) => !m.includes('x')] }`, "ignores is computed"],
  [
    `const a = ['x'], ${[..."bcdefghijklmnopqrstuvwxyz"].map((n, at) => `${n} = [${`...${"abcdefghijklmnopqrstuvwxyz"[at]},`.repeat(9)}]`)}; export default { extends: z }`,
    "is computed",
  ],
  ["export default { extends: ['gone'] }", "commitlint-config-gone, but it is not installed"],
  ["export default {}", "sets no rules"],
  ["export default { plugins: ['x'], rules: { 'x/y': [2, 'always'] } }", "x/y is a plugin's rule"],
  [
    "export default { plugins: [{ rules: { 'body-empty': () => [true] } }], rules: { 'body-empty': [2, 'never'] } }",
    "body-empty is a plugin's",
  ],
  [`export default { ${CONVENTIONAL}, parserPreset: { parserOpts: { headerPattern: /(?!x)/ } } }`, "look-ahead"],
])("lint stops at %s", async (script, cause) => {
  const settings = await settingsOf({ "commitlint.config.js": script });
  expect(exemptByScript(settings, [])).rejects.toThrow(cause);
});

test.each<Record<string, string>>([
  {
    "commitlint.config.js": `export default { ${CONVENTIONAL}, prompt: make(), rules: { 'scope-enum': [0, 'always', scopes()] } }`,
  },
  {
    ".commitlintrc": `{ "extends": ["@commitlint/config-conventional", "./a.js"], "rules": { "scope-enum": [0] } }`,
    "a.js": "export default { rules: { 'scope-enum': () => [] } }",
  },
  {
    ".commitlintrc": `{ ${CONVENTIONAL}, "plugins": ["x"], "rules": { "x/y": [2, "always"] } }`,
    ".gitmit.yaml": "rules: { x/y: off }",
  },
])("code that decides nothing is no obstacle: %j", async (files) => {
  expect([await passes(files, "fix: trim"), await passes(files, "trim")]).toEqual([true, false]);
});

test.each<[Record<string, string>, string]>([
  [{ ".commitlintrc.yml": "rules:\n  type-empty: [3, never]" }, ".commitlintrc.yml:2: rules.type-empty must be a list"],
  [{ "package.json": '{\n"commitlint": {\n"rules": [] } }' }, "package.json:3: rules must be a table"],
  [
    { "commitlint.config.js": "export default {\n rules: {\n a: [1 2] } }" },
    "commitlint.config.js:3: not valid JavaScript",
  ],
  [{ ".commitlintrc.json": '{ "extends": "./.commitlintrc.json" }' }, "goes round in a cycle"],
  [{ ".gitmit.yaml": "rules:\n  type-empty: [2]" }, ".gitmit.yaml:2: rules.type-empty must be a list"],
])("a broken file stops: %j", (files, cause) => {
  expect(settingsOf(files)).rejects.toThrow(cause);
});

test.each<[Record<string, string>, string]>([
  [
    { ".commitlintrc": "rules:\n  type-enun: [2, always]" },
    ':2: there is no rule "type-enun" (did you mean type-enum?)',
  ],
  [{ ".gitmit.yaml": "rules:\n  subject-mod: error" }, "did you mean subject-mood?"],
  [{ ".gitmit.yaml": "rules:\n  header-max-length: [2, always, long]" }, ":2: the value of header-max-length must be"],
  [{ ".commitlintrc": `{ ${CONVENTIONAL}, "ruls": {} }` }, "Did you mean rules?"],
])("a slip warns: %j", async (files, warning) => {
  expect((await settingsOf(files)).warnings).toEqual([expect.stringContaining(warning)]);
});

test("another tool gives the format, and commitlint narrows it", async () => {
  const { convention, config } = await settingsOf({
    ".git-com.yaml":
      "type: { destination: title, type: select, options: [feat, fix, wip], after-string: ': ' }\nsubject: { destination: title, type: text }",
    ".commitlintrc": `{ ${CONVENTIONAL}, "rules": { "header-max-length": [2, "always", 50] } }`,
  });
  expect(convention?.fields.map(({ name }) => name)).toEqual(["type", "subject"]);
  expect(convention?.fields[0]?.options?.map(({ value }) => value)).toEqual(["feat", "fix"]);
  expect([convention?.headerLimit, config.lint?.dialect]).toEqual([50, "commitlint"]);
});

test("prompt descriptions reach the menus", async () => {
  const { convention } = await settingsOf({
    ".commitlintrc": `{ ${CONVENTIONAL}, "prompt": { "questions": { "type": { "enum": { "fix": { "description": "Mends" } } } } } }`,
  });
  expect(convention?.fields[0]?.options?.find(({ value }) => value === "fix")?.description).toBe("Mends");
});
