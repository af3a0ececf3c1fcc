import { expect, test } from "bun:test";
import { compilePattern, patternProblem } from "../../src/text/pattern.ts";

test.each([
  ["issue([0-9]+)", "i", "ISSUE12_x", ["ISSUE12", "12"]],
  ["(?i)dev-(?P<n>\\d+)", "", "DEV-3", ["DEV-3", "3"]],
  ["(?<key>[A-Z]+)-(x)?", "g", "a/AB-", ["AB-", "AB", undefined]],
  ["(?<=/)\\d+", "", "1/23", ["23"]],
  ["^\\p{Lu}[[:digit:]]", "", "É1", ["É1"]],
  ["^b", "", "ab", null],
])("/%s/%s on %s", (source, flags, text, match) => {
  expect(compilePattern(source, flags).exec(text)).toEqual(match);
  expect(compilePattern(source, flags).test(text)).toBe(match !== null);
});

test.each(["^(a+)+$", "(a|aa)*b", "(.*){30}b"])("/%s/ does not backtrack", (source) => {
  expect(compilePattern(source).exec(`${"a".repeat(4000)}!`)).toBeNull();
});

test.each([
  ["a(?!b)", "", "look-ahead"],
  ["(a)\\1", "", "back-references"],
  ["[a", "", "missing closing ]"],
  ["a", "q", "not a flag"],
  ["(?:a{1000}b?)c{1000}d{1000}", "", "repeats too much"],
])("/%s/%s is refused", (source, flags, problem) => {
  expect(patternProblem(source, flags)).toContain(problem);
  expect(() => compilePattern(source, flags)).toThrow(problem);
});
