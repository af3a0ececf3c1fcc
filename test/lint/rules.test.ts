import { describe, expect, test } from "bun:test";
import type { Facts } from "../../src/analysis/facts.ts";
import type { Config, RuleSetting } from "../../src/config/config.ts";
import { loadSettings } from "../../src/config/load.ts";
import { PRESETS } from "../../src/convention/presets.ts";
import { createLinter } from "../../src/lint/linter.ts";
import { RULE_NAMES } from "../../src/lint/table.ts";
import { Repo } from "../support/repo.ts";
import { CONFIG_CONVENTIONAL, findings, linterOf } from "./lint.ts";

const only = (name: string, setting: Partial<RuleSetting> = {}): Config => ({
  rules: { [name]: { severity: "error", ...setting } },
});

describe("reading a message", () => {
  test("an issue in the body starts no footer", () => {
    const message = "fix: cap retries\n\nThe queue grew without bound\nas noted in #58 last week.";
    expect(findings(message, only("footer-empty", { when: "always" }))).toEqual([]);
    expect(findings(message, only("references-empty"))).toEqual([]);
    expect(findings(message, CONFIG_CONVENTIONAL)).toEqual(["warning footer-leading-blank"]);
  });

  test.each(["Audited-in: sprint 9", "Closes #4"])("%s is a footer", (footer) => {
    expect(findings(`docs: add map\n\n${footer}`, only("footer-empty"))).toEqual([]);
    expect(findings(`docs: add map\n\n${footer}`, only("body-empty"))).toEqual(["error body-empty"]);
    expect(findings(`docs: add map\n\nWhy.\n${footer}`, only("footer-empty"))).toEqual(["error footer-empty"]);
  });

  test("CRLF is as LF", () => {
    const config = {
      rules: { ...only("header-max-length", { value: 9 }).rules, ...only("body-max-line-length", { value: 3 }).rules },
    };
    expect(findings("fix: trim\r\n\r\nwhy\r\n", config)).toEqual([]);
    expect(findings("fix: trim\r", config)).toEqual([]);
    expect(findings("fix: trims\r\n\r\nwhys\r\n", config)).toEqual([
      "error header-max-length",
      "error body-max-line-length",
    ]);
  });

  test.each([
    ["ü", []],
    ["🙂", ["error header-max-length"]],
  ])("%s is one character, and in commitlint's dialect as many as in UTF-16", (letter, inDialect) => {
    const [message, config] = [`fix: ab ${letter.repeat(12)}`, only("header-max-length", { value: 20 })];
    expect(findings(message, config)).toEqual([]);
    expect(findings(message, { ...config, lint: { dialect: "commitlint" } })).toEqual(inDialect);
  });

  test("a line with a link may be long", () => {
    expect(findings(`fix: trim\n\nhttps://example.invalid/${"q".repeat(120)}`)).toEqual([]);
    expect(findings(`fix: trim\n\n${"q".repeat(120)}`)).toEqual(["warning body-max-line-length"]);
  });

  test("a missing type is one error, with a corrected header", () => {
    const config: Config = { rules: { "type-empty": { severity: "error" }, "subject-empty": { severity: "error" } } };
    expect(linterOf(config).check({ message: "tidy the loader" })).toMatchObject({
      passes: false,
      issues: [{ rule: "format", explanation: 'The header does not start with a type: write "<type>: <subject>".' }],
      suggestion: { message: "chore: tidy the loader" },
    });
  });

  test("positions count characters from 1", () => {
    const { issues } = linterOf().check({ message: `fix(🙂): fixed it all.\n\nWhy.\n${"word ".repeat(30)}` });
    expect(
      issues.map(({ rule, section, position }) => `${position.line}:${position.column} ${section} ${rule}`),
    ).toEqual([
      "1:9 Subject Line subject-mood",
      "1:21 Subject Line subject-full-stop",
      "4:101 Body body-max-line-length",
    ]);
  });

  test("a comment is part of the message", () => {
    expect(findings("#77 tweak")).toEqual(["error format"]);
  });

  test.each(["a(): ", "fixes ", "#a", "`", " ", "Merge ", "http://", "\n", "a: b\n", "\r"])(
    "a message of very many %j is checked by every rule",
    (piece) => {
      const rules = Object.fromEntries(RULE_NAMES.map((name) => [name, { severity: "error" as const }]));
      const message = `fix: x${piece.repeat(5000)}\rx\n\n${piece.repeat(5000)}`;
      for (const lint of [{}, CONFIG_CONVENTIONAL.lint]) {
        const { passes, issues } = linterOf({ rules, lint: { ...lint, defaultIgnores: false } }).check({ message });
        expect(passes).toBe(false);
        expect(issues.length).toBeLessThan(100);
      }
    },
  );
});

describe("exempt messages", () => {
  test.each([
    "Merge branch 'a'",
    "Merge branch 'a' of example.invalid:b/c into main",
    "Merge branches 'a' and 'b'",
    "Merge remote-tracking branch 'origin/a'",
    "Merge tag 'v1'",
    "Merge commit 'abc1234'",
    "Merge ../other",
    "Merge https://example.invalid/a into b",
    "Merge pull request #1 from a/b",
    `Merge ${"a".repeat(40)} into ${"b".repeat(40)}`,
    "Squashed commit of the following:\r\n",
    'Revert "fix: trim" (#2)\n\nThis reverts commit abc.',
    'Reapply "fix: trim"',
    "fixup! fix: trim",
    "squash! fix: trim",
    "amend! fix: trim",
  ])("%j is skipped", (message) => {
    expect(linterOf().check({ message })).toMatchObject({ passes: true, skipped: expect.any(String) });
    expect(linterOf({ lint: { defaultIgnores: false } }).check({ message }).passes).toBe(false);
  });

  test.each(["Revert whatever", "Merge the parsers into one", "oops\n\nMerge branch 'a'", "fixup!oops", "1.2.3", ""])(
    "%j is skipped only in commitlint's dialect",
    (message) => {
      expect(findings(message)).toEqual(["error format"]);
      expect(linterOf(CONFIG_CONVENTIONAL).check({ message }).skipped).toBeString();
    },
  );

  test("no-fixup refuses a leftover fixup, for that alone", () => {
    expect(findings("fixup! fix: trim", only("no-fixup"))).toEqual(["error no-fixup"]);
    expect(findings("Merge branch 'a'", only("no-fixup"))).toEqual([]);
  });

  test.each([
    [{ message: "WIP here" }, true],
    [{ author: "dependabot[bot] <a@example.invalid>" }, true],
    [{ author: "Robot <r@example.invalid>" }, true],
    [{ hash: "abc1234ff" }, true],
    [{ message: "no WIP", author: "A Robot <r@example.invalid>", hash: "fabc1234" }, false],
  ])("the ignore patterns on %j", (commit, isIgnored) => {
    const ignore = { messages: ["^WIP"], authors: ["dependabot[bot]", "^Robot"], commits: ["ABC1234"] };
    expect(linterOf({ lint: { ignore } }).check({ message: "oops", ...commit }).passes).toBe(isIgnored);
  });
});

describe("rules beyond commitlint's", () => {
  test.each([
    [
      "subject-mood",
      undefined,
      ["added a menu", "Fixes crash", "updating docs", "parsed the header", "made it fast"],
      [
        "always close the socket",
        "failed requests retry",
        "logging level",
        "changes to the parser",
        "removed files are restored",
        "bring it back",
        "embed fonts",
        "process the queue",
      ],
    ],
    [
      "subject-vague",
      ["add thing"],
      ["wip", "Minor fixes", "update the code", "Add thing", "x"],
      ["update yaml", "fix 崩溃"],
    ],
    ["ticket-required", undefined, ["read UTF-8"], ["trim (#4)", "trim\n\nFor AB-12.", "trim\n\nRefs: 12"]],
    ["ticket-required", "OPS-\\d+", ["trim AB-12"], ["trim\n\nOPS-1"]],
    ["forbidden-footer", ["Co-Authored-By"], ["trim\n\nco-authored-by: A"], ["drop Co-Authored-By: lines"]],
    ["lowercase-description", undefined, ["Trim"], ["trim", "README links", "GitHub links"]],
    ["no-trailing-period", undefined, ["trim."], ["trim"]],
    ["subject-length", 9, ["trims"], ["trim"]],
    ["blank-line-after-subject", undefined, ["trim\nwhy"], ["trim\n\nwhy", "trim\n"]],
  ])("%s with %j", (name, value, failing, passing) => {
    const fails = (subject: string) => findings(`fix: ${subject}`, only(name, { value })).includes(`error ${name}`);
    expect([...failing, ...passing].filter(fails)).toEqual(failing);
  });

  test("header-first-letter lets a ticket or a bracket lead", () => {
    const config = only("header-first-letter", { value: "lower" });
    expect(findings("Wip: trim", config)).toEqual(["error header-first-letter"]);
    expect(findings("AB-1 Trim", config, PRESETS.get("jira"))).toEqual([]);
    expect(findings("[fix] Trim", config, PRESETS.get("bracketed"))).toEqual([]);
  });

  test("body-required counts changed lines, when they are known", () => {
    const linter = linterOf({ ...only("body-required", { value: 50 }), lint: { accuracy: false } });
    const passes = (message: string, addedLines?: number) =>
      linter.check({ message, facts: addedLines ? ({ files: [{ addedLines, removedLines: 1 }] } as Facts) : undefined })
        .passes;
    expect(linter.needsFacts).toBe(true);
    expect([passes("fix: trim"), passes("fix: trim", 49), passes("fix: trim\n\nWhy.", 50)]).toEqual([true, true, true]);
    expect([passes("fix: trim", 50), passes("fix: trim\n\nRefs: #1", 50)]).toEqual([false, false]);
  });

  test.each([
    [{}, true],
    [{ lint: { accuracy: false } }, false],
    [{ lint: { dialect: "commitlint" } }, false],
    [{ lint: { dialect: "commitlint", accuracy: true } }, true],
  ] as [Config, boolean][])("under %j the accuracy rules are on: %p", (config, isOn) => {
    expect(linterOf(config).needsFacts).toBe(isOn);
  });

  test("a setting changes a default's severity and section, and keeps its value", () => {
    const { issues } = linterOf(only("header-max-length", { severity: "info", section: "Size" })).check({
      message: `fix: ${"x".repeat(96)}`,
    });
    expect(issues).toMatchObject([
      { severity: "info", section: "Size", explanation: expect.stringContaining("limit is 100") },
    ]);
  });
});

test.each([
  ["feat(api , ui): Add thing.", ["error scope-comma-format", "info lowercase-description", "info no-trailing-period"]],
  ["fix: trim\n\nCo-Authored-By: A", ["warning forbidden-footer"]],
  ["feat(api, ui): add login", []],
  ["wip(db): add login\nwhy", ["error unknown-type", "error unknown-scope", "error blank-line-after-subject"]],
  [`fix: ${"x".repeat(76)}`, ["error subject-length"]],
  ["Add login.", ["error format"]],
])("under omni-dev's files, %j", async (message, expected) => {
  const scopes = ["api", "ui"].map((name) => ({
    name,
    description: name,
    examples: [],
    file_patterns: [`src/${name}/**`],
  }));
  const { root } = new Repo({ ".omni-dev/scopes.yaml": JSON.stringify({ scopes }) });
  const settings = await loadSettings({ directory: root, root });
  const { issues } = createLinter(settings, settings.convention as never).check({ message });
  expect(issues.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
});
