import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { conventionProblems } from "../../src/config/check-convention.ts";
import { completeAnswers } from "../../src/convention/answers.ts";
import { parse, parserOf } from "../../src/convention/message/strict.ts";
import type { Answer, Answers, Convention, Field } from "../../src/convention/model.ts";
import { CONVENTIONAL, PRESETS } from "../../src/convention/presets.ts";
import { headerOf, render } from "../../src/convention/render.ts";
import { answers, convention, TOOLS } from "./conventions.ts";

const WORDS = ["init()", "a[]", "$&", "{body}", "naïve", "日本語", "😀", "x:", "(a):", "!", "-", '"q"', "fix", "a,b"];
const joined = (part: fc.Arbitrary<string>, between: string) =>
  fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(between));
/** It starts with a plain word, as text that starts like a neighbouring field is ambiguous. */
const line = joined(fc.constantFrom(...WORDS), " ").map((words) => `keep ${words}`);
const indented = fc.tuple(fc.constantFrom("", "- ", "    "), line).map((parts) => parts.join(""));
const prose = fc.tuple(line, fc.constantFrom("\n", "\n\n"), joined(indented, "\n")).map((parts) => parts.join(""));
const digits = fc.nat(9999).map(String);

function valuesFor({ kind, meaning, number, options = [] }: Field): fc.Arbitrary<Answer> {
  const listed = options.map(({ value }) => value);
  if (kind === "confirm") return fc.boolean();
  if (kind === "select") return fc.constantFrom(...listed);
  if (kind === "multi-select") return fc.subarray(listed, { minLength: 1 });
  if (number || kind === "branch") return digits;
  if (meaning === "ticket") return digits.map((text) => `AB-${text}`);
  if (meaning === "scope") return fc.constantFrom("ui", "net/http", "a,b", "api, ui", "@x/y", "部品");
  if (meaning === "footer") return joined(fc.constantFrom("Closes #1", "Acked-by: A <a@example.com>"), "\n");
  return kind === "multiline" ? fc.oneof(line, prose) : line;
}

function answersFor({ fields }: Convention) {
  const own = fields.filter(({ kind }) => kind !== "derived");
  const values = own.map((field) => (field.required ? valuesFor(field) : fc.option(valuesFor(field), { freq: 2 })));
  return fc
    .tuple(...values)
    .map((all) => new Map(own.flatMap(({ name }, at) => (all[at] === null ? [] : [[name, all[at] as Answer]]))));
}

/** A no writes nothing, and so reads back as no answer. */
const written = (given: Answers | undefined) => Object.fromEntries([...(given ?? [])].filter(([, value]) => value));

test.each([...PRESETS, ...Object.entries(TOOLS)])("parsing a rendered %s message gives its fields back", (_, each) => {
  expect(conventionProblems(each)).toEqual([]);
  const read = parserOf(each);
  const property = fc.property(answersFor(each), (given) => {
    const complete = completeAnswers(each, given);
    const message = render(each, complete);
    expect(written(read(message))).toEqual(written(complete));
    expect(written(read(message.replaceAll("\n", "\r\n")))).toEqual(written(complete));
    expect(read(headerOf(message))?.get("subject")).toBe(given.get("subject"));
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

describe("a message that people wrote", () => {
  const FIX = { type: "fix", subject: "x" };
  test.each([
    [CONVENTIONAL, "wip(a)!:   x\n", { type: "wip", scope: "a", breaking: true, subject: "x" }],
    [CONVENTIONAL, "fix: x\nno blank line", { ...FIX, body: "no blank line" }],
    [CONVENTIONAL, "fix: x\n\nWhy.\n\nNote: y", { ...FIX, body: "Why.\n\nNote: y" }],
    [
      CONVENTIONAL,
      "fix: x\n\nWhy.\n\nRefs: #1\nAcked-by: A\nRefs: #2",
      { ...FIX, body: "Why.\n\nAcked-by: A", ticket: "#1, #2" },
    ],
    [CONVENTIONAL, "fix: x\n\nBREAKING-CHANGE:\na\n\nb\n\nRefs: #1", { ...FIX, breakage: "a\n\nb", ticket: "#1" }],
    [CONVENTIONAL, "fix: x\n\nWhy.\nBREAKING CHANGE: a", { ...FIX, body: "Why.", breakage: "a" }],
    [convention("{type}: {subject}"), "fix: x\n\nWhy.\n\nAcked-by: A", FIX],
    [TOOLS.gitCom, "[fix] x", FIX],
    [TOOLS.gitCom, "[new]x", { type: "new", subject: "x" }],
    [
      TOOLS.gitCom,
      "[fix] x\n\nWhy.\n\n\nTicket: 1\n\nAcked-by: A",
      { ...FIX, ticket: "1", body: "Why.\n\nAcked-by: A" },
    ],
    [TOOLS.devflow, "fix: x\n\nRefs: AB-1", { ...FIX, ticket: "AB-1", refs: "AB-1" }],
    [convention("{subject} ({ticket})"), "x (again)", { subject: "x (again)" }],
  ] as const)("%#: %p", (each, message, fields) => {
    expect(parse(each, message)).toEqual(answers(fields));
  });

  test.each([
    ["conventional", ""],
    ["conventional", "Stop the crash"],
    ["conventional", "fix:"],
    ["conventional", "fix:x"],
    ["conventional", "Merge branch 'a': x"],
    ["conventional", "fix(a) b (c): x"],
    ["gitmoji", "fix the crash"],
    ["jira", "Stop the crash"],
  ])("does not follow %s: %j", (name, message) => {
    expect(parse(PRESETS.get(name) as Convention, message)).toBeUndefined();
  });
});

test("many free fields and a long line that fits none do not hang the parser", () => {
  const greedy = convention("{a} {b} {c} {d} {e} {f} {subject} END");
  expect(parse(greedy, "a ".repeat(100_000))).toBeUndefined();
});
