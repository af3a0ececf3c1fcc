import { expect, test } from "bun:test";
import { parsePastHeader } from "../../src/history/header.ts";

test.each([
  ["feat(api)!: add login (#12) (#13)", "conventional", "feat", "api", "add login"],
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
  expect<object>(parsePastHeader(header)).toMatchObject({ shape, type, scope, subject });
});
