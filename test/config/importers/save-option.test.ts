import { expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { saveForeignOption } from "../../../src/config/importers/table.ts";
import { temporaryFolder } from "../../support/repo.ts";

async function saved(content: string | Buffer, value: string) {
  const path = join(temporaryFolder(), ".git-com.yaml");
  writeFileSync(path, content);
  await saveForeignOption(
    { tool: "git-com", files: [path], config: {}, owner: "repository", warnings: [] },
    "a",
    value,
  );
  return readFileSync(path);
}

/** `«»` marks what is added. */
function versions(marked: string) {
  return [marked.replace(/«[^»]*»/, ""), marked.replace(/[«»]/g, "")] as const;
}

test.each([
  ["# top\na:\n    options:\n        - x   # why«\n        - new»\n\n    # more\nmeta_element_z: {b:   1}\n", "new"],
  ["a:\n  options:\n  - x«\n  - new»", "new"],
  ["a:\r\n  options:\r\n    - x«\r\n    - new»\r\nb: 1\r\n", "new"],
  ["a:\r  options:\r    - x«\r    - new»\rb: 1\r", "new"],
  ["a:\n  options:\n    -\n      x«\n    - new»\n", "new"],
  ["a: { options: [x, y«, new»] }\n", "new"],
  ["a:\n  options: [\n    x«,\n    new», # last\n  ]\n", "new"],
  ["a:\n  options: ['x'«, 'it''s'»]\n", "it's"],
  ['a:\n  options: ["x"«, "new"»]\n', "new"],
  ['a:\n  options: [x«, "b, c"»]\n', "b, c"],
  ['a:\n  options:\n    - 1«\n    - "no"»\n', "no"],
  ['a:\n  options:\n    - x«\n    - "#1: y"»\n', "#1: y"],
  ["a:\n  options: [x, 12]\n", "12"],
])("adds to %j and changes nothing else", async (marked, value) => {
  const [before, after] = versions(marked);
  expect((await saved(before, value)).toString()).toBe(after);
});

test.each([
  ["UTF-8 with a mark", (text: string) => Buffer.from(`\ufeff${text}`), "né"],
  ["UTF-16LE", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"), "né"],
  ["UTF-16BE", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(), "né"],
  ["a code page", (text: string) => Buffer.from(text, "latin1"), '"n\\u00e9"'],
])("keeps %s", async (_, encode, written) => {
  const [before, after] = versions(`a: # café\n  options:\n    - x«\n    - ${written}»\n`);
  expect(await saved(encode(before), "né")).toEqual(encode(after));
});

test.each([
  "b:\n  options: &both [x]\na:\n  options: *both\n",
  "a:\n  options: &both [x]\nb:\n  options: *both\n",
  "b:\n  options: [x]\n",
])("refuses a list that is not the element's own: %j", async (text) => {
  await expect(saved(text, "new")).rejects.toThrow("Add it by hand");
});
