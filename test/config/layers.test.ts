import { afterEach, describe, expect, test } from "bun:test";
import { join, relative } from "node:path";
import { conventionFor } from "../../src/config/convention.ts";
import { loadSettings } from "../../src/config/load.ts";
import { fieldFor } from "../../src/convention/model.ts";
import { PRESETS } from "../../src/convention/presets.ts";
import { render } from "../../src/convention/render.ts";
import { folderWith, settingsOf } from "./support.ts";

const { HOME } = process.env;
afterEach(() => {
  process.env.HOME = HOME;
  delete process.env.GITMIT_CONFIG;
});

const conventionOf = async (text: string) => (await settingsOf({ ".gitmit.yaml": text })).convention;

describe("the order", () => {
  test("is the named file, the named folder, the override, the nearest file, another tool's, the user's", async () => {
    const order = [
      "named.yaml",
      "context/.gitmit.yaml",
      "repo/.gitmit.local.yaml",
      "repo/app/.gitmit.yaml",
      "repo/.smartcommitrc.json",
      "home/.config/gitmit/config.yaml",
    ];
    const files = [...order, "repo/.gitmit.yaml", "repo/app/src/a"].map((path, n) => [
      path,
      `{"headerLimit": ${50 + n}}`,
    ]);
    const top = folderWith({ ...Object.fromEntries(files), "repo/.smartcommitrc.json": '{"autoAdd": true}' });
    Object.assign(process.env, { HOME: join(top, "home"), GITMIT_CONFIG: join(top, "named.yaml") });
    const request = { directory: join(top, "repo/app/src"), root: join(top, "repo"), contextDir: join(top, "context") };
    const { layers, config } = await loadSettings(request);
    expect(layers.map(({ files }) => relative(top, files[0]))).toEqual(order);
    expect(layers.map(({ owner }) => owner[0]).join("")).toBe("uurrru");
    expect(config).toMatchObject({ headerLimit: 50, commit: { autoAdd: true } });
    expect((await loadSettings({ ...request, config: "../.gitmit.yaml" })).config.headerLimit).toBe(53);
  });

  test("stops at the repository's root, and without one at the current folder", async () => {
    const directory = join(folderWith({ ".gitmit.yaml": "headerLimit: 50", "repo/a": "" }), "repo");
    expect((await loadSettings({ directory, root: directory })).layers).toEqual([]);
    expect((await loadSettings({ directory })).layers).toEqual([]);
  });

  test("merges tables by key, and replaces lists", async () => {
    const { config } = await settingsOf({
      ".gitmit.yaml": "types: [a, b]\nrules: {x: {value: 5}, y: off}",
      ".gitmit.local.yaml": "types: [c]\nrules: {x: warning}",
    });
    expect(config).toEqual({
      types: [{ value: "c" }],
      rules: { x: { severity: "warning", value: 5 }, y: { severity: "off" } },
    });
  });

  test("lets a whole convention replace the one below it", async () => {
    const { convention } = await settingsOf({
      ".gitmit.yaml": "extends: jira\ntypes: [x]",
      ".gitmit.local.yaml": "extends: minimal",
    });
    expect(convention).toEqual(PRESETS.get("minimal"));
  });
});

describe("extends", () => {
  test("takes presets, paths and packages, and the later wins", async () => {
    const { config } = await settingsOf({
      ".gitmit.yaml": "extends: [angular, '@team/commits', ./shared/base]\nbodyWidth: 3",
      "shared/base.yml": "extends: ../more.json\nbodyWidth: 2",
      "more.json": '{"headerLimit": 2}',
      "node_modules/@team/commits/package.json": '{"main": "index.js"}',
      "node_modules/@team/commits/.gitmit.yaml": "headerLimit: 1\ndefaultScope: team",
    });
    expect(config).toMatchObject({
      format: PRESETS.get("angular").format,
      bodyWidth: 3,
      headerLimit: 2,
      defaultScope: "team",
    });
  });

  test.each([
    ["./b.yaml", "cycle: .gitmit.yaml -> b.yaml -> .gitmit.yaml"],
    ["./code.js", "no code is run"],
    ["code", "no installed package with a YAML or JSON config"],
    ["angulr", "Did you mean angular?"],
    [`[${"minimal,".repeat(40)}]`, "limit of 32 files"],
  ])("refuses case %#", async (base, cause) => {
    const files = {
      "b.yaml": "extends: ./.gitmit.yaml",
      "code.js": "",
      "node_modules/code/package.json": '{"main": "a.js"}',
      "node_modules/code/a.js": "",
    };
    await expect(settingsOf({ ...files, ".gitmit.yaml": `extends: ${base}` })).rejects.toThrow(cause);
  });
});

describe("a convention", () => {
  test("changes one field of a preset and keeps the rest", async () => {
    const { fields } = await conventionOf("extends: angular\nfields:\n  subject: {maxLength: 50}");
    const preset = PRESETS.get("angular").fields;
    expect(fields).toEqual(preset.map((field) => (field.name === "subject" ? { ...field, maxLength: 50 } : field)));
  });

  test.each([
    ["format: '{type}({scope}): {subject}'", "fix(api): trim\n\nRefs: A-1"],
    ["extends: conventional\nformat: '[{ticket}] {subject}'", "[A-1] trim"],
    ["extends: minimal\nfooters: [team]\nfields: {team: {prefix: 'Team: '}}", "fix: trim\n\nTeam: red"],
    ["format: '{team}/{subject}'\nfields: {team: {options: [red]}, subject: }", "red/trim"],
  ])("is written by %j", async (text, message) => {
    const answers = { type: "fix", scope: "api", subject: "trim", ticket: "A-1", team: "red" };
    expect(render(await conventionOf(text), new Map(Object.entries(answers)))).toBe(message);
  });

  test("from history is narrowed by types and scopes, in its own spelling", async () => {
    const settings = await settingsOf({ ".gitmit.yaml": "types: [docs, wip]\nscopes: [api]" });
    const convention = conventionFor(settings, () => PRESETS.get("gitmoji"));
    const values = (meaning) => fieldFor(convention, meaning).options.map(({ value }) => value);
    expect(settings.convention).toBeUndefined();
    expect([convention.format, values("type"), values("scope")]).toEqual([
      PRESETS.get("gitmoji").format,
      ["📝", "wip"],
      ["api"],
    ]);
    expect(fieldFor(convention, "type").open).toBeFalsy();
  });
});

test("the original gitmit's keys are read without a warning", async () => {
  const original = {
    engine: "heuristic",
    ollama: { model: "m", url: "http://localhost:11434", temperature: 0.2 },
    topicMappings: { db: "storage" },
    keywordMappings: null,
    projectType: "go",
    keywords: { fix: { bug: 3 } },
    templates: { A: { db: "feat(db): add {item}" } },
    diffStatThreshold: 0.5,
    normalizeScoring: true,
    signalWeights: { branch: 0.35 },
    maxSubjectLength: 50,
    maxBodyLength: 0,
  };
  const { config, warnings, templates } = await settingsOf({ ".gitmit.json": JSON.stringify(original) });
  expect(warnings).toEqual([]);
  expect(Object.keys(config).sort()).toEqual(["headerLimit", "keywords", "templates", "topicMappings"]);
  expect(templates).toEqual([{ action: "A", topic: "db", type: "feat", scope: "db", subject: "add {item}" }]);
});

test.each(["ai: {url: 'http://localhost:1'}", "engine: ollama", "extends: ../home/.gitmit.yaml"])(
  "a repository cannot choose the AI back end with %s",
  async (text) => {
    const top = folderWith({ "repo/.gitmit.local.yaml": text, "home/.gitmit.yaml": "ai: {model: mine}" });
    process.env.HOME = join(top, "home");
    const { config, warnings } = await loadSettings({ directory: join(top, "repo"), root: join(top, "repo") });
    expect(config.ai).toEqual({ model: "mine" });
    expect(warnings).toEqual([expect.stringContaining("a repository cannot choose an AI back end")]);
  },
);
