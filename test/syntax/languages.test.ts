import { describe, expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { canParse, LANGUAGES, languageOf } from "../../src/syntax/languages.ts";
import { ENGINES, FIXTURES, listing, openWith, readFixture, WHOLE } from "./support.ts";

test("every file in grammars/ is in the table and has a fixture", () => {
  const files = readdirSync(join(import.meta.dir, "../../grammars")).filter((name) => name.endsWith(".ts"));
  const names = files.map((name) => name.slice(0, -3)).sort();
  expect(LANGUAGES.map(({ name }) => name).sort()).toEqual(names);
  expect(FIXTURES.map((path) => languageOf(path)?.name).sort()).toEqual(names);
});

test.each([
  ["src/a.test.TS", true],
  ["App.svelte", true],
  ["README.md", false],
  ["go", false],
  ["a.constructor", false],
])("canParse(%p) is %p", (path, expected) => {
  expect(canParse(path)).toBe(expected);
});

const outliners = [await openWith("native", FIXTURES), await openWith("wasm", FIXTURES)];

describe.each(FIXTURES)("%s", (path) => {
  const text = readFixture(path);
  const expected = readFixture(`${path}.outline`).trimEnd().split("\n");

  test("has the outline beside it, the same from both engines", () => {
    const [native, wasm] = outliners.map((outliner) => outliner.outline(path, text, WHOLE));
    expect(outliners.map(({ engine }) => engine)).toEqual(ENGINES);
    expect(listing(native)).toEqual(expected);
    expect(native.hasErrors).toBe(false);
    expect(wasm).toEqual(native);
  });

  test("has tokens that spell out all of it", () => {
    const { tokens } = outliners[0].outline(path, text, WHOLE);
    const spelled = tokens.map((token) => token.text).join("");
    expect(spelled.replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
  });

  test("reads the same with Windows line ends", () => {
    expect(listing(outliners[0].outline(path, text.replaceAll("\n", "\r\n"), WHOLE))).toEqual(expected);
  });
});
