import { describe, expect, test } from "bun:test";
import { completeAnswers } from "../../src/convention/answers.ts";
import { parse } from "../../src/convention/message/strict.ts";
import { render } from "../../src/convention/render.ts";
import { answers, convention, TOOLS } from "./conventions.ts";

const FIX = { type: "fix", subject: "stop it" };

describe("an empty field takes its punctuation with it, and the header reads back", () => {
  test.each([
    ["{type}({scope}): {subject}", {}, "fix: stop it"],
    ["{type} ({scope}): {subject}", {}, "fix: stop it"],
    ["{type} ({scope}): {subject}", { scope: "ui" }, "fix (ui): stop it"],
    ["{type}/{scope}: {subject}", {}, "fix: stop it"],
    ["{scope}/{type}: {subject}", {}, "fix: stop it"],
    ["{type}:{scope}:{subject}", {}, "fix:stop it"],
    ["[{ticket}] {type}: {subject}", {}, "fix: stop it"],
    ["{ticket} - {type}: {subject}", {}, "fix: stop it"],
    ["{ticket} - {type}: {subject}", { ticket: "AB-1" }, "AB-1 - fix: stop it"],
    ["{type}: {ticket} {subject}", {}, "fix: stop it"],
    ["{type}: #{ticket} {subject}", {}, "fix: stop it"],
    ["{type}: {emoji} {subject}", { emoji: "🐛" }, "fix: 🐛 stop it"],
    ["{type}[{ticket}]{breaking}({scope}): {subject}", { breaking: true }, "fix!: stop it"],
    ["{type}[{ticket}]{breaking}({scope}): {subject}", { scope: "ui" }, "fix(ui): stop it"],
    ["[{type}/{scope}] {subject}", {}, "[fix] stop it"],
    ["[{type}] {scope}: {subject}", {}, "[fix] stop it"],
    ["{type}: {subject} (closes #{ticket}).", {}, "fix: stop it."],
    ["{type}: {subject}, refs {ticket} [skip ci]", {}, "fix: stop it [skip ci]"],
    ["{type}: {subject} [skip ci] {ticket}", {}, "fix: stop it [skip ci]"],
    ["[bot] {ticket} {type}: {subject}", {}, "[bot] fix: stop it"],
    ["{type}(): {subject} {{x y}}", {}, "fix(): stop it {x y}"],
    ["{type}: {subject}\n\nScope: {scope}\nRefs: {ticket}", { ticket: "#1" }, "fix: stop it\n\nRefs: #1"],
  ])("%j with %j", (format, more, message) => {
    const given = answers({ ...FIX, ...more });
    expect(render(convention(format), given)).toBe(message);
    expect(parse(convention(format), message)).toEqual(given);
  });

  test("so does a required one that has no answer", () => {
    expect(render(convention("{type}({scope}): {subject}"), answers({ subject: "stop it" }))).toBe("stop it");
  });
});

test.each(["guard init() and a[]", "keep $& and $1", "print {body} and <body>", "two  spaces", "`ls` \\n"])(
  "the user's words stay as they are: %s",
  (subject) => {
    expect(render(TOOLS.comet, answers({ ...FIX, subject, body: "Why." }))).toBe(`fix: ${subject}\n\nWhy.`);
  },
);

test.each([
  ["gitCom", FIX, "main", "[fix]       stop it"],
  [
    "gitCom",
    { type: "add", mark: "breaking", subject: "new api", body: "Why.", areas: ["core", "docs"], ticket: "12" },
    "main",
    "[add]       breaking: new api\n\nWhy.\n\nCode Sections: core, docs\n\nTicket: 12",
  ],
  ["gitComList", { subject: "x", body: "Why.", areas: ["api", "db"] }, "main", "x\n\nWhy.\nAreas:\n- api\n- db"],
  ["comet", { ...FIX, footer: "Closes #123" }, "main", "fix: stop it\n\nCloses #123"],
  ["gitConsistent", { ...FIX, body: "Why." }, "issue12_x", "fix: stop it #12\n\nhttps://example.com/i/12\n\nWhy."],
  ["gitConsistent", { ...FIX, body: "Why." }, "main", "fix: stop it\n\nWhy."],
  ["smartCommit", FIX, "DEV-12-login", "[fix]: DEV-12: stop it"],
  ["smartCommit", FIX, "main", "[fix]: stop it"],
  ["smartCommitLong", { ...FIX, body: "Why." }, "main", "fix: stop it\n\nBody:\nWhy.\n\nFooter:"],
  [
    "devflow",
    { ...FIX, scope: "auth", breaking: true, body: "Why.", breakage: "tokens expire" },
    "feat/ENV-123_add-login",
    "fix[ENV-123]!(auth): stop it\n\nWhy.\n\nBREAKING CHANGE: tokens expire\nRefs: ENV-123",
  ],
  ["devflow", FIX, "main", "fix[UNTRACKED]: stop it"],
  ["mxWorkflow", { ...FIX, scope: "auth", ticket: "12" }, "main", "fix(auth)[PROJ 12] stop it"],
  ["mxWorkflow", FIX, "main", "fix stop it"],
] as const)("a %s format with %j on %s", (tool, given, branch, message) => {
  expect(render(TOOLS[tool], completeAnswers(TOOLS[tool], answers(given), branch))).toBe(message);
});

test.each([
  [{ prefix: "<", suffix: ">", includeEmpty: true }, "", "x <>|"],
  [{ pad: -4 }, "😀", "x    😀|"],
  [{ kind: "confirm", yes: "on", no: "off" }, false, "x off|"],
  [{ kind: "multi-select", join: "+" }, ["a", "b"], "x a+b|"],
  [{ unless: "subject" }, "a", "x|"],
] as const)("decoration %j of %j", (note, value, message) => {
  expect(render(convention("{subject} {note}|", { note }), answers({ subject: "x", note: value }))).toBe(message);
});

test.each([
  ["one two three four", "one two\nthree four"],
  ["one\ntwo", "one\ntwo"],
  ["see https://example.com/a-long-path now", "see\nhttps://example.com/a-long-path\nnow"],
  ["- one two three\n  1. four five", "- one two\n  three\n  1. four\n     five"],
  ["    one two three four", "    one two three four"],
  ["```\none two three four\n```", "```\none two three four\n```"],
])("wrapping %j", (body, wrapped) => {
  const wrapping = convention("{subject}\n\n{body}", { body: { wrap: 10 } });
  expect(render(wrapping, answers({ subject: "x", body }))).toBe(`x\n\n${wrapped}`);
});
