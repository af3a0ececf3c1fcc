import { expect, test } from "bun:test";
import { conventionProblems } from "../../src/config/check-convention.ts";
import { guessMeaning } from "../../src/config/importers/fields.ts";
import { answerProblems, completeAnswers, fieldProblems, readAnswer } from "../../src/convention/answers.ts";
import type { Answer, Field } from "../../src/convention/model.ts";
import { CONVENTIONAL } from "../../src/convention/presets.ts";
import { answers, convention, options } from "./conventions.ts";

const LIST = { options: options("api", "ui") };

test.each<[Partial<Field>, Answer, Answer, string]>([
  [{ required: true }, "x", " ", "is required"],
  [{ minLength: 3 }, "", "ab", "must have at least 3 characters, not 2"],
  [{ maxLength: 2 }, "😀😀", "abc", "must have at most 2 characters, not 3"],
  [{ pattern: "\\d" }, "a1", "a", "must match /\\d/"],
  [{ number: "integer" }, "12", "1a", "must be a whole number"],
  [{ number: "float" }, "1.5", "3", "must be a decimal number, such as 1.5"],
  [{ firstLetter: "lower" }, "élan", "2fa", "must start with a lower-case letter"],
  [{ firstLetter: "upper" }, "Élan", "a", "must start with a capital letter"],
  [{ finalDot: true }, "a.", "a", "must end with a dot"],
  [{ finalDot: false }, "a", "a.", "must not end with a dot"],
  [{ ascii: true }, "a", "é", "must have only ASCII characters"],
  [{}, "a", "a\nb", "must be one line"],
  [{ kind: "multiline" }, "a\n\tb", "a\x1b[2J", "must not contain control characters"],
  [{ kind: "confirm" }, false, "maybe", "must be yes or no"],
  [
    { kind: "select", meaning: "scope", ...LIST },
    "api, ui",
    "apy",
    'must be one of api, ui, not "apy" (did you mean api?)',
  ],
  [{ kind: "multi-select", limit: 1, open: true, ...LIST }, ["db"], ["api", "ui"], "takes at most 1 value, not 2"],
])("%j takes %j and not %j", (rules, good, bad, problem) => {
  expect(fieldProblems({ name: "x", ...rules }, good)).toEqual([]);
  expect(fieldProblems({ name: "x", ...rules }, bad)).toEqual([problem]);
});

test("all problems come at once, and the header counts as a whole", () => {
  expect(answerProblems(CONVENTIONAL, answers({ scope: "a", subject: "x".repeat(96) }))).toEqual([
    { field: "type", code: "missing", problem: "is required" },
    { field: "subject", code: "long-header", problem: "makes the header 101 characters long; the limit is 100" },
  ]);
});

test.each<[Partial<Field>, string, Answer]>([
  [{}, " a ", "a"],
  [{ kind: "multiline" }, "\n    code\r\nend\n", "    code\nend"],
  [{ kind: "confirm" }, "Yes", true],
  [{ kind: "confirm", yes: "!" }, "!", true],
  [{ kind: "confirm" }, "false", false],
  [{ kind: "multi-select" }, "b, a,b,", ["b", "a"]],
])("a flag for %j reads %j", (field, text, answer) => {
  expect(readAnswer({ name: "x", ...field }, text)).toEqual(answer);
});

test("defaults fill what has no answer, and leave an empty answer empty", () => {
  const each = convention("{a}{b}{breaking}", { a: { default: "1" }, b: { default: "2" }, sure: { kind: "confirm" } });
  expect(completeAnswers(each, answers({ b: "" }))).toEqual(answers({ a: "1", b: "", breaking: false, sure: true }));
});

test.each([
  [
    { ...convention("{subject}"), format: "{subjct}" },
    'the format names "subjct", which is not a field; did you mean "subject"?',
  ],
  [convention("text"), "the format has no {field} in it"],
  [convention("{a}", { a: { kind: "select" } }), 'field "a" is a select without options'],
  [convention("{a}", { a: { kind: "derived", from: "a" } }), 'field "a" repeats itself through "from"'],
  [convention("{a}", { a: { unless: "b" } }), 'field "a" names "b", which is not a field'],
  [convention("{a}", { a: { pattern: "(" } }), 'field "a" has a pattern that cannot be used'],
  [convention("{a}", { a: { pad: 1e9 } }), "padding of more than 200"],
])("an unusable convention: %#", (each, problem) => {
  expect(conventionProblems(each).map(({ text }) => text)).toEqual([expect.stringContaining(problem)]);
});

test.each([
  ["change-type", "type"],
  ["commit-title", "subject"],
  ["commit-description", "body"],
  ["description", "subject"],
  ["breaking_description", "breakage"],
  ["code-sections", "scope"],
  ["ticketNumber", "ticket"],
  ["issueLink", undefined],
] as const)("a field named %s means %s", (name, meaning) => {
  expect(guessMeaning(name)).toBe(meaning);
});
