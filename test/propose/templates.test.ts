import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { COMMIT_TYPES } from "../../src/convention/types.ts";
import { fill } from "../../src/propose/subject/fill.ts";
import { LIBRARY } from "../../src/propose/subject/library.ts";

const templates = LIBRARY.flatMap((file) => Object.values(file).flat());

test("the library holds every file of the folder, and over 100 templates", () => {
  expect(LIBRARY).toHaveLength(readdirSync("templates").filter((name) => name.endsWith(".json")).length);
  expect(templates.length).toBeGreaterThan(100);
});

test("templates name only known types, and every type but revert has one of its own", () => {
  const named = new Set(templates.flatMap((template) => template.types ?? []));
  expect([...named].sort()).toEqual(COMMIT_TYPES.filter((type) => type !== "revert").sort());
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
