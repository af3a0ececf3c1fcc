import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import published from "../../gitmit.schema.json";
import { saveOption } from "../../src/config/edit/save-option.ts";
import { withoutSetting, withSetting } from "../../src/config/edit/setting.ts";
import { findKey, readValue } from "../../src/config/keys.ts";
import { jsonSchema } from "../../src/config/schema/publish.ts";
import { settingsOf } from "./support.ts";

async function set(text: string, name: string, value: string, path = "a.yaml") {
  const key = findKey(name);
  return withSetting(path, text, key.path, await readValue(key, value));
}

test.each([
  ["# top\nbodyWidth: 1 # why\n\ntypes: [007]\n", "bodyWidth", "72", '# top\nbodyWidth: 72 # why\n\ntypes: ["007"]\n'],
  ["# only a comment\n", "commit.sign", "yes", "# only a comment\n\ncommit:\n  sign: true\n"],
  ["commit:\n", "commit.sign", "no", "commit:\n  sign: false\n"],
  ["", "types", "feat, fix", "types: [feat, fix]\n"],
  ["", "format", "{subject}", 'format: "{subject}"\n'],
  ["", "topicMappings.main.go", "1.10", 'topicMappings:\n  main.go: "1.10"\n'],
  ["scopes:\n- api\n", "scopes.api.paths", "{a,b}/**", 'scopes:\n- name: api\n  paths: "{a,b}/**"\n'],
  ["scopes:\n  - api\n", "scopes.ui", "ui/**", "scopes:\n  - api\n  - name: ui\n    paths: [ui/**]\n"],
  ["rules:\n  x: warning\n", "rules.x.value", "5", "rules:\n  x:\n    severity: warning\n    value: 5\n"],
  ["fields:\n  - name: body\n", "fields.body.wrap", "60", "fields:\n  - name: body\n    wrap: 60\n"],
])("in %j, %s is set to %s", async (text, key, value, expected) => {
  expect(await set(text, key, value)).toBe(expected);
});

test("JSON keeps its comments and tabs", async () => {
  expect(await set('{\n\t// why\n\t"bodyWidth": 1\n}\n', "headerLimit", "50", "a.json")).toBe(
    '{\n\t// why\n\t"bodyWidth": 1,\n\t"headerLimit": 50\n}\n',
  );
});

test.each([
  ["# top\ncommit:\n  sign: true\nbodyWidth: 1\n", "commit.sign", "# top\n\nbodyWidth: 1\n"],
  ["scopes: [api, ui]\n", "scopes.api", "scopes: [ui]\n"],
  ["scopes:\n  api:\n    description: x\n", "scopes.api.description", "scopes:\n  api: {}\n"],
  ["bodyWidth: 1\n", "headerLimit", undefined],
])("from %j, %s is removed", async (text, key, expected) => {
  expect(await withoutSetting("a.yaml", text, key.split("."))).toBe(expected);
});

test("a new option is saved in the file's own encoding and line endings", async () => {
  const file = (more: string) =>
    Buffer.from(
      `\ufeff# ours\r\nfields:\r\n  scope:\r\n    modifiable: true\r\n    options:\r\n      - api\r\n${more}`,
      "utf16le",
    );
  const settings = await settingsOf({ ".gitmit.yaml": file("") });
  await saveOption(settings, "scope", "ui");
  expect(readFileSync(join(settings.root, ".gitmit.yaml"))).toEqual(file("      - ui\r\n"));
});

test("gitmit.schema.json is what `gitmit config schema` prints", () => {
  expect(published).toEqual(JSON.parse(JSON.stringify(jsonSchema())));
});

test("the manual has every key of a file and of a field", () => {
  const manual = readFileSync(join(import.meta.dir, "../../docs/configuration.md"), "utf8");
  const field = published.properties.fields.anyOf[0].additionalProperties;
  const keys = [...Object.keys(published.properties), ...Object.keys(field.properties)];
  expect(keys.filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});
