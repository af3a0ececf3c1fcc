import { expect, test } from "bun:test";
import fc from "fast-check";
import { isMarkedBreaking, parseHeader } from "../../src/convention/message/lenient.ts";
import { parse } from "../../src/convention/message/strict.ts";
import { CONVENTIONAL } from "../../src/convention/presets.ts";
import { readHint } from "../../src/propose/hint.ts";
import { linterOf } from "../lint/lint.ts";

test.each([
  ["feat(api)!: add login (#12) (#13)", "conventional", "feat", "api", "add login"],
  ["fix(api):trim", "conventional", "fix", "api", "trim"],
  ["Fix (api) : trim", "conventional", "fix", "api", "trim"],
  ["Parser (json): trim", "plain", "", "", "Parser (json): trim"],
  ["test::run is faster", "plain", "", "", "test::run is faster"],
  ["Doc: explain it", "conventional", "docs", "", "explain it"],
  ["deps: bump yaml", "conventional", "deps", "", "bump yaml"],
  ["infra(dns): move zone", "conventional", "infra", "dns", "move zone"],
  ["✨ feat(api): add login", "conventional", "feat", "api", "add login"],
  ["fix: :bug: stop crash", "conventional", "fix", "", "stop crash"],
  ["net/http, cmd: close body", "area", "", "net/http, cmd", "close body"],
  ["constructor: close body", "area", "", "constructor", "close body"],
  ["[parser] Close body", "area", "", "parser", "Close body"],
  ["♻️ Split parser", "emoji", "refactor", "", "Split parser"],
  ["♻ Split parser", "emoji", "refactor", "", "Split parser"],
  [":bug: (api): Stop crash", "emoji", "fix", "api", "Stop crash"],
  ["🧑‍💻 Ease set-up", "emoji", "", "", "Ease set-up"],
  ["[FIX] sale: round totals", "bracketed", "fix", "sale", "round totals"],
  ["Fix the cache: it was stale", "plain", "", "", "Fix the cache: it was stale"],
  ["“Quoted” title", "plain", "", "", "“Quoted” title"],
  ["", "plain", "", "", ""],
  ["ENV-12: Stop crash", "plain", "", "", "Stop crash"],
  ["[ENV-12] fix(api): stop crash", "conventional", "fix", "api", "stop crash"],
  ["fix(ENV-12): stop crash", "conventional", "fix", "", "stop crash"],
  ["fix[ENV-12](api): stop crash", "conventional", "fix", "api", "stop crash"],
  ["fix: ENV-12 stop crash", "conventional", "fix", "", "stop crash"],
  ["fix: stop crash (fixes #7) (#12)", "conventional", "fix", "", "stop crash"],
  ["test: add a case for #7", "conventional", "test", "", "add a case for #7"],
  ["fix: read UTF-16", "conventional", "fix", "", "read UTF-16"],
])("%s", (header, shape, type, scope, subject) => {
  expect<object>(parseHeader(header)).toMatchObject({ shape, type, scope, subject });
});

test.each([
  ["bugfix: stop x", { type: "fix", subject: "stop x" }],
  ["Fix(api): stop x", { type: "fix", scope: "api", subject: "stop x" }],
  ["fix(api):stop x", { type: "fix", scope: "api", subject: "stop x" }],
  ["feat!(api): stop x", { type: "feat", scope: "api", breaking: true, subject: "stop x" }],
  ["ENV-12 fix: stop x (#3)", { type: "fix", subject: "ENV-12 stop x (#3)" }],
  ["fix[ENV-12](api): stop x", { type: "fix", scope: "api", subject: "ENV-12 stop x" }],
  ["[fix] stop x", { type: "fix", subject: "stop x" }],
])("the hint %j", (text, hint) => {
  expect(readHint(text)).toEqual({ ...hint, body: "" });
});

test.each(["note: something", "http: retry", "infra(dns): move", "Quick fix: trim", "test::run is faster", "fix:"])(
  "the hint %j is only a subject",
  (subject) => {
    expect(readHint(subject)).toEqual({ subject, body: "" });
  },
);

test("lint, history and a hint read a header alike", () => {
  const headers = fc.tuple(
    fc.constantFrom("fix", "Fix", "FIX", "bugfix", "feat", "feature", "docs", "Doc", "tests", "chore"),
    fc.constantFrom("", "(api)", " (api)", "( api )", "(api, ui)", "!", "(api)!", "!(api)", " (net/http) !"),
    fc.constantFrom(": ", ":", " : ", ":  ", "：", "： "),
    fc.constantFrom("stop the crash", "keep `a: b` whole", "read https://example.invalid", "trim (twice)"),
  );
  const { fix } = linterOf({}, CONVENTIONAL);
  const property = fc.property(headers, (pieces) => {
    const header = pieces.join("");
    const linted = parse(CONVENTIONAL, fix(header));
    const [type, scope = "", subject] = ["type", "scope", "subject"].map((name) => linted?.get(name));
    const isBreaking = linted?.get("breaking") === true;
    const hint = readHint(header);
    expect<object>(parseHeader(header)).toMatchObject({ type, scope, subject });
    expect<unknown>([hint.type, hint.scope ?? "", hint.subject]).toEqual([type, scope, subject]);
    expect([isMarkedBreaking(header), hint.breaking ?? false]).toEqual([isBreaking, isBreaking]);
  });
  fc.assert(property, { seed: 11, numRuns: 1000 });
});
