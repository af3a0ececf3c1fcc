import { describe, expect, test } from "bun:test";
import { configOf, layerOf } from "./support.ts";

const GIT_COM = "title: { type: text, destination: title }\n";
const COMET = '[output]\ntemplate = "{a}"\n[[field]]\nid = "a"\ntype = "text"\nprompt = "A"\n';
const TERMS = "subject: { type: string }\n";
const scopes = (name: string) => `scopes: [{ name: ${name} }]`;

describe("lookup", () => {
  test.each([
    ["git-com", { ".git-com.yml": "x", ".git-com.yaml": GIT_COM }, "project", "/.git-com.yaml"],
    ["Comet", { "~/.config/comet/.comet.toml": COMET }, "user", "/comet/.comet.toml"],
    ["git-consistent", { "git_consistent.yml": TERMS, "~/.gitcommit_template": "<subject>" }, "project", ".yml"],
    ["git-consistent", { "~/.git_consistent": TERMS, ".gitcommit_template": "<subject>" }, "user", "/.git_consistent"],
    ["Smart Commit", { "~/.smart-commit-config.json": "{}" }, "user", "/.smart-commit-config.json"],
    ["devflow", { ".devflow.json": "{}", ".devflow/config.json": "{}" }, "project", "/.devflow/config.json"],
    ["devflow", { "a/.devflow.json": "{}", ".devflow/config.json": "{}" }, "project", "/a/.devflow.json"],
    ["omni-dev", { "~/.omni-dev/scopes.yaml": scopes("a") }, "user", "/.omni-dev/scopes.yaml"],
    ["mx-workflow", { "scope-mappings.md": "File pattern | Scope\n-|-\n`a` | b" }, "project", "/scope-mappings.md"],
  ])("%s in %j", async (tool, files, level, ending) => {
    const layer = await layerOf(files, { from: "a/b", level });
    expect(layer).toMatchObject({ tool, owner: level === "user" ? "user" : "repository", warnings: [] });
    expect(layer?.files[0]).toEndWith(ending);
  });

  test("git-com is read at the root only", async () => {
    expect(await layerOf({ "a/.git-com.yaml": GIT_COM }, { from: "a" })).toBeUndefined();
  });

  test("a project's file leaves no room for the user's", async () => {
    const files = { ".git-com.yaml": GIT_COM, "~/.smart-commit-config.json": '{ "autoAdd": true }' };
    expect(await layerOf(files, { level: "user" })).toBeUndefined();
  });

  test("omni-dev takes the first file of each name", async () => {
    const order = ["a/.omni-dev/local", "a/.omni-dev", "~/.config/omni-dev", "~/.omni-dev"];
    const always = { "a/.omni-dev/commit-guidelines.md": "", ".omni-dev/scopes.yaml": scopes("outer") };
    for (const first of order.keys()) {
      const files = order.map((folder, at) => [`${folder}/scopes.yaml`, scopes(`s${at}`)]).slice(first);
      const config = await configOf({ ...always, ...Object.fromEntries(files) }, { from: "a/b" });
      expect(config?.scopes).toEqual([{ name: `s${first}` }]);
    }
  });

  test("a context folder turns omni-dev's search off", async () => {
    const files = { ".omni-dev/scopes.yaml": scopes("found"), "one/scopes.yaml": scopes("named"), "two/x": "" };
    expect((await configOf(files, { contextDir: "one" }))?.scopes).toEqual([{ name: "named" }]);
    expect(await configOf(files, { contextDir: "two" })).toBeUndefined();
  });
});

test.each([
  [".devflow.json", '{ "version": 1, "project": "x", "agents": [] }'],
  [".devflow.json", '{ "version": 1, "agents": [ }'],
  [".devflow/config.json", '{ "project": { "name": "x" }, "version": 1 }'],
  [".devflow/config.json", "[1]"],
  [".smartcommitrc.json", '{ "provider": "x", "model": "y", "useEmoji": true }'],
  [".comet.toml", '[server]\nport = 1\n[output]\nfolder = "x"\n'],
  [".git-com.yaml", "server: { port: 1 }"],
  ["git_consistent", "#!/bin/sh\nexec git consistent"],
  ["scope-mappings.md", "| Role | Scope |\n|-|-|\n| admin | write |"],
])("another program's %s is passed over: %s", async (name, text) => {
  expect(await layerOf({ [name]: text })).toBeUndefined();
});

const element = (lines: string) => ({ ".git-com.yaml": `${GIT_COM}x:\n  ${lines.replaceAll("; ", "\n  ")}\n` });
const term = (text: string) => ({ ".git_consistent": `${TERMS}x: ${text}`, ".gitcommit_template": "<subject>" });
const MULTI = "type: multi-select; options: [a]";

test.each([
  [{ ".git-com.yaml": "a: { type: text, destination: body }" }, ":1: no element has destination: title"],
  [element("destination: body"), ":2: x needs a type"],
  [element("type: text"), ":2: x needs a destination"],
  [element("type: confirmation; destination: body"), ":2: x is a confirmation"],
  [element("type: select; destination: body"), ":2: x needs options"],
  [element(`${MULTI}; destination: body`), ":2: x needs record-as"],
  [element(`${MULTI}; destination: title; record-as: list`), ":2: x cannot be a list in the title"],
  [element(`${MULTI}; destination: body; record-as: list; empty-selection-text: None`), "needs allow-empty"],
  [element('type: text; destination: title; after-string: "\\n"'), "cannot hold a line break"],
  [element('type: text; destination: body; format: "%d"'), ":5: x.format must hold one %s"],
  [{ ".comet.toml": COMET.replace("{a}", "{a} {b}") }, ":2: {b} is no field's id"],
  [{ ".comet.toml": COMET.replace("{a}", "a") }, ":4: the field a is not in the template"],
  [{ ".comet.toml": COMET.replace('"text"', '"select"') }, "is a select, which needs options"],
  [{ ".comet.toml": `${COMET}validate = { pattern = "(" }` }, ":7: field[0].validate.pattern cannot be used"],
  [{ ".comet.toml": `${COMET}oops` }, ":7: not valid TOML"],
  [{ ".git_consistent": TERMS }, "needs a .gitcommit_template"],
  [term("{ type: string, rules: { shout: true } }"), ":2: shout is not a rule"],
  [term("{ type: variable, origin: y }"), ":2: the origin y is not a term"],
  [term("{ type: branch }"), "needs a regExp"],
  [{ ".smartcommitrc.json": '{\n"autoAdd": 3 }' }, ":2: autoAdd must be true or false"],
  [{ ".devflow.json": '{\n"commitFormat": }' }, ":2: not valid JSON"],
  [{ ".devflow.json": '{ "commitFormat": "{title}" }' }, "unknown placeholder {title}"],
  [{ ".devflow.json": '{ "extends": "./gone.json" }' }, ":1: extends ./gone.json"],
  [{ ".omni-dev/scopes.yaml": "scopes:\n  - description: x" }, ":2: scopes[0].name is missing"],
  [{ "scope-mappings.md": "| File pattern | Scope |\n|-|-|\n| `a` | |" }, ":3: a row needs"],
])("a broken file stops: %j", async (files, cause) => {
  await expect(layerOf(files)).rejects.toMatchObject({ kind: "cannot-start", message: expect.stringContaining(cause) });
});

test.each([
  [element("type: text; destination: body; allow-emtpy: true"), "Did you mean allow-empty?"],
  [{ ".devflow.json": '{ "comitFormat": "{message}" }' }, "Did you mean commitFormat?"],
  [{ ".omni-dev/commit-rules.yaml": "require_scopes: true" }, "Did you mean require_scope?"],
  [{ "scope-mappings.md": "| File pattern | Scope |\n|-|-|\n| `a/*` | Use its name |" }, ":3: the scope is a sentence"],
])("a doubtful part warns: %j", async (files, warning) => {
  expect((await layerOf(files))?.warnings).toEqual([expect.stringContaining(warning)]);
});
