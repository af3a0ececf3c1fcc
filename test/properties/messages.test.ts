import { expect, test } from "bun:test";
import { parseHeader } from "../../src/convention/message/lenient.ts";
import { parserOf } from "../../src/convention/message/strict.ts";
import { DEFAULT_CONVENTION, PRESETS } from "../../src/convention/presets.ts";
import { cleanUp } from "../../src/git/cleanup.ts";
import { readDate, readPeriod } from "../../src/text/dates.ts";
import { TOOLS } from "../convention/conventions.ts";
import { CONFIG_CONVENTIONAL, linterOf } from "../lint/lint.ts";
import { around, readsOrRefuses } from "./support.ts";

const messages = around(
  "feat(api)!: add a limit (#12)\n\nWhy.\n\nBREAKING CHANGE: it stops\n  early\nRefs: #3\nSigned-off-by: A <a@b.c>",
  "[feat] ABC-12: Add a limit",
  ":sparkles: net/http: add a limit [ABC-1]",
  "✨ feat: add a limit",
  "Add a limit\n\n# A comment\n# ------------------------ >8 ------------------------\ndiff",
  'Revert "fix: mend it"\n\nThis reverts commit 1a2b3c4.',
);

test.each([...PRESETS, ...Object.entries(TOOLS)])("the %s convention and its linter", async (_, convention) => {
  const [parse, { check }] = [parserOf(convention), linterOf({}, convention)];
  await readsOrRefuses(messages, (message) => [parse(message), check({ message })], 150);
});

test("commitlint's reading of a message", async () => {
  const { check } = linterOf(CONFIG_CONVENTIONAL, DEFAULT_CONVENTION);
  await readsOrRefuses(messages, (message) => check({ message }));
});

test("a header from history", async () => {
  await readsOrRefuses(messages, (message) => parseHeader(message.split("\n")[0] ?? ""), 1000);
});

test.each(["#", "auto"])("a message file with %s for comments never grows", async (comment) => {
  await readsOrRefuses(messages, (text) => {
    const message = cleanUp(text, { mode: "strip", comment });
    expect(message.length).toBeLessThanOrEqual(text.length);
    return message;
  });
});

test("dates and periods", async () => {
  const dates = around(
    "2024-02-29",
    "2024-05-31T12:30:00+02:00",
    "3 weeks ago",
    "yesterday",
    "last month",
    "2024-Q2",
    "30d",
  );
  const now = Date.UTC(2025, 0, 15);
  await readsOrRefuses(dates, (text) => [readDate(text, now), readPeriod(text, now)], 1000);
});
