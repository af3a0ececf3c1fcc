import { describe, expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { definitionOn } from "../../src/analysis/code/hunk-symbols.ts";
import { lexLines } from "../../src/analysis/code/read-sides.ts";
import { canParse, isKeyword, LANGUAGES, languageOf, looksLikeFileName } from "../../src/syntax/languages.ts";
import { ENGINES, FIXTURES, listing, openWith, PLAIN_FIXTURES, readFixture, WHOLE } from "./support.ts";

test("every record in grammars/ is in the table", async () => {
  const folder = join(import.meta.dir, "../../grammars");
  const files = readdirSync(folder).filter((name) => name !== "shared.ts");
  const modules = await Promise.all(files.map((name) => import(join(folder, name))));
  expect(new Set(modules.flatMap((module) => Object.values(module).flat()))).toEqual(new Set(LANGUAGES));
});

test("every language has a fixture", () => {
  const namesOf = (paths) => paths.map((path) => languageOf(path)?.name).sort();
  const names = (languages) => languages.map(({ name }) => name).sort();
  expect(namesOf(FIXTURES)).toEqual(names(LANGUAGES.filter(({ grammar }) => grammar)));
  expect(namesOf(PLAIN_FIXTURES)).toEqual(names(LANGUAGES.filter(({ grammar }) => !grammar)));
});

test("no two languages claim an extension", () => {
  const extensions = LANGUAGES.flatMap((language) => language.extensions);
  expect([...new Set(extensions)]).toEqual(extensions);
});

test("a keyword is one only in its own language", () => {
  expect(isKeyword(languageOf("a.kt"), "fun")).toBe(true);
  expect(isKeyword(languageOf("a.go"), "fun")).toBe(false);
  expect(isKeyword(languageOf("Makefile"), "")).toBe(false);
});

test("a file's name is told from a member's", () => {
  expect(["src/list.ts", "App.kt", "list.push", "go"].filter(looksLikeFileName)).toEqual(["src/list.ts", "App.kt"]);
});

describe.each(PLAIN_FIXTURES)("%s", (path) => {
  const language = languageOf(path);
  const lines = readFixture(path).trimEnd().split("\n");
  const tokens = lexLines(lines, 1, language).flat();

  test("opens with a comment, if the language has any", () => {
    const comments = tokens.filter(({ kind }) => kind === "comment").map(({ text }) => text);
    expect(comments).toEqual(language.lineComment || language.blockComment ? [lines[0]] : []);
  });

  test("shows a definition, where the record has any", () => {
    expect(lines.some(definitionOn)).toBe(language.definitions !== undefined);
  });
});

test.each([
  ["src/a.test.TS", true],
  ["App.svelte", true],
  ["run.sh", true],
  ["run.zsh", false],
  ["site.scss", false],
  ["page.astro", false],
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
    const [native, wasm] = outliners.map((outliner) => outliner.parses(path) && outliner.outline(path, text, WHOLE));
    expect(outliners.map(({ engine }) => engine)).toEqual(ENGINES);
    expect(listing(native)).toEqual(expected);
    expect(native.hasErrors).toBe(false);
    expect(wasm).toEqual(languageOf(path).grammar().wasm ? native : false);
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
