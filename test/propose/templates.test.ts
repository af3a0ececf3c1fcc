import { expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { COMMIT_TYPES } from "../../src/convention/types.ts";
import { fill } from "../../src/propose/subject/candidates.ts";
import { LIBRARY } from "../../src/propose/subject/library.ts";

const templates = Object.values(LIBRARY).flat();

test("the library holds every file of the folder, and over 100 templates", () => {
  const files = readdirSync("templates").filter((name) => name.endsWith(".json"));
  const kinds = files.flatMap((name) => Object.keys(JSON.parse(readFileSync(`templates/${name}`, "utf8"))));
  expect(Object.keys(LIBRARY).sort()).toEqual(kinds.sort());
  expect(templates.length).toBeGreaterThan(100);
});

test("templates name only known types, and every type but revert has one of its own", () => {
  const named = new Set(templates.flatMap((template) => template.types ?? []));
  expect([...named].sort()).toEqual(COMMIT_TYPES.filter((type) => type !== "revert").sort());
});

test("the templates of a kind each have an id of their own", () => {
  const ids = Object.entries(LIBRARY).flatMap(([kind, each]) => each.map(({ id }) => `${kind}/${id}`));
  expect([...new Set(ids)]).toEqual(ids);
});

test("no template claims a bug with the verb correct", () => {
  expect(templates.filter(({ subject }) => /\bcorrect\b/.test(subject))).toEqual([]);
});

test("no template ends in a preposition or a full stop", () => {
  expect(templates.filter(({ subject }) => /(\b(in|to|of|for|from|with)|\.)$/.test(subject))).toEqual([]);
});

test.each([
  ["all values", { name: "parse", file: "a.ts" }, "move parse to a.ts"],
  ["a missing value", { name: "parse" }, undefined],
  ["the same word twice", { name: "parse", file: "Parse" }, undefined],
  ["a control character", { name: "a\x07", file: "a.ts" }, undefined],
  ["a value that looks like a placeholder", { name: "{file}", file: "$&" }, "move {file} to $&"],
])("filling with %s", (_, slots, expected) => {
  expect(fill("move {name} to {file}", slots)).toBe(expected as string);
});
