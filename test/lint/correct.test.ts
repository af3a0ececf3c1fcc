import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import type { Config } from "../../src/config/config.ts";
import { CONVENTIONAL, PRESETS } from "../../src/convention/presets.ts";
import { CONFIG_CONVENTIONAL, linterOf } from "./lint.ts";

const NARROW: Config = {
  rules: { "body-max-line-length": { severity: "error", value: 20 }, "scope-comma-format": { severity: "error" } },
};

describe("fix", () => {
  test.each([
    ["Fix: Trim the ids.\nWhy.\n", "fix: trim the ids\n\nWhy.\n"],
    [" fix:trim ", "fix: trim"],
    ["feat! (api) : drop ini", "feat(api)!: drop ini"],
    ["feature: add menu", "feat: add menu"],
    ["chroe: tidy", "chore: tidy"],
    ["fix: trim\n\nWhy.\nBREAKING CHANGE: a", "fix: trim\n\nWhy.\n\nBREAKING CHANGE: a"],
  ])("repairs %j under config-conventional", (message, fixed) => {
    expect(linterOf(CONFIG_CONVENTIONAL).fix(message)).toBe(fixed);
  });

  test.each([
    ["fix(a , b): trim", "fix(a, b): trim"],
    ["fet: add menu.", "feat: add menu"],
    ["fix: trim\n\n- one two three four five six", "fix: trim\n\n- one two three four\n  five six"],
    ["fix: trim\n\none two run `git add -A` now", "fix: trim\n\none two run\n`git add -A` now"],
    ["fix: trim\n\none two three issue #12 is it", "fix: trim\n\none two three\nissue #12 is it"],
  ])("repairs %j", (message, fixed) => {
    expect(linterOf(NARROW).fix(message)).toBe(fixed);
  });

  test.each([
    "tidy the loader",
    "fix: added a menu",
    "core: trim",
    "cli: trim",
    "fix: README links...",
    "fix: trim\r\n\r\nWhy.\r\n",
    'Revert "fix: trim."',
    "fix: trim\n\n    one two three four five six",
    "fix: trim\n\n```\none two three four five six\n```",
    "fix: trim\n\nsee https://example.invalid/one/two now",
  ])("leaves %j", (message) => {
    expect(linterOf(NARROW, CONVENTIONAL).fix(message)).toBe(message);
  });

  test("never breaks a trailer", () => {
    const message = `fix: trim\n\nRefs: #1\nCI-TryBot-Result: ${"a name ".repeat(15)}<a@example.invalid>`;
    expect(linterOf(CONFIG_CONVENTIONAL).fix(message)).toBe(message);
  });

  test("follows a field's own rules", () => {
    expect(linterOf({}, PRESETS.get("angular")).fix("Docs: explain it.")).toBe("docs: explain it");
  });

  test.each([NARROW, CONFIG_CONVENTIONAL])(
    "loses no word, starts no comment, and leaves nothing for a second run",
    (config) => {
      const pieces = [
        "fix",
        "Fix",
        ": ",
        ":",
        "(a , b)",
        "!",
        " ",
        " ",
        "\n",
        "\n\n",
        ".",
        "Word",
        "`a b`",
        " #12",
        "Refs: ",
        "BREAKING CHANGE: ",
        "some words ".repeat(6),
      ];
      const messages = fc.tuple(
        fc.constantFrom("fix: ", "Fix", ""),
        fc.array(fc.constantFrom(...pieces), { maxLength: 14 }),
      );
      const wordsOf = (text: string) => text.toLowerCase().match(/\w+/g)?.slice(1);
      const { fix } = linterOf(config);
      const property = fc.property(messages, ([start, rest]) => {
        const message = start + rest.join("");
        const fixed = fix(message);
        expect(wordsOf(fixed)).toEqual(wordsOf(message));
        expect(fixed).not.toMatch(/^#/m);
        expect(fix(fixed)).toBe(fixed);
      });
      fc.assert(property, { seed: 7, numRuns: 1500 });
    },
  );
});

describe("a corrected message", () => {
  const suggested = (message: string, proposal?: string, config: Config = {}) =>
    linterOf(config, CONVENTIONAL).check({ message, proposal: () => proposal }).suggestion;

  test("says why it is better", () => {
    expect(suggested("Added a menu.\n\nWhy.")).toEqual({
      message: "feat: add a menu\n\nWhy.",
      explanation: 'It drops the final period, starts with the type "feat" and puts the verb in the imperative.',
    });
  });

  test.each([
    ["tidy the loader", "refactor(io): extract readAll", "refactor(io): tidy the loader"],
    ["fix!: wip\n\nWhy.", "fix(io): close the socket", "fix!: close the socket\n\nWhy."],
    ["cleanup: close the socket", "refactor(io): extract readAll", "refactor: close the socket"],
    ["fix: wip", "fix: update code", undefined],
    [`fix: ${"x".repeat(100)}`, "fix: trim", undefined],
  ])("for %j, where gitmit would write %j", (message, proposal, corrected) => {
    expect(suggested(message, proposal)?.message).toBe(corrected as string);
  });

  test("is found in commitlint's dialect too", () => {
    expect(suggested("Fix the loader", undefined, CONFIG_CONVENTIONAL)?.message).toBe("fix: fix the loader");
  });

  test("asks for no proposal where a repair will do", () => {
    const proposal = () => expect.unreachable();
    expect(linterOf().check({ message: "fix: trim.", proposal }).suggestion?.message).toBe("fix: trim");
  });
});

test.each([
  ["(v2) fix: round the price", "fix: (v2) round the price"],
  ["ABC-1 fix(api): trim the ids", "fix(api): ABC-1 trim the ids"],
  ["feat,refactor!: drop ini", "feat!: drop ini"],
  ["[fix] trim the ids", "fix: trim the ids"],
  ["examples/sequence: Fix the order", "fix(examples/sequence): fix the order"],
  ["fix/login: keep the token", "fix(login): keep the token"],
  ["Quick fix: trim the ids", undefined],
  ["fix textinputs example", "fix: textinputs example"],
  ["Fix Windows paths", "fix: fix Windows paths"],
  ["fix owner/name#12 at last", "fix: fix owner/name#12 at last"],
  ["Version Packages", "chore: version packages"],
  ["chore: Version Packages (#12)", "chore: version packages (#12)"],
  ["Update React", "chore: update React"],
])("the suggestion for %j is %j", (message, suggested) => {
  expect(linterOf(CONFIG_CONVENTIONAL).check({ message }).suggestion?.message).toBe(suggested);
});

test.each([
  ["gitmoji", "🐛 (api): Trim the ids"],
  ["bracketed", "[fix]      trim the ids"],
])("a conventional header is put in the form of %s", (preset, suggested) => {
  const { suggestion } = linterOf({}, PRESETS.get(preset)).check({ message: "fix(api): trim the ids" });
  expect(suggestion?.message).toBe(suggested);
});

test("no type is guessed from a list without chore", () => {
  expect(linterOf({}, PRESETS.get("angular")).check({ message: "explain paging" }).suggestion).toBeUndefined();
});
