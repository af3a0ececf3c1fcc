import { expect, test } from "bun:test";
import type { Convention } from "../../src/convention/model.ts";
import { PRESETS } from "../../src/convention/presets.ts";
import { entryReader } from "../../src/report/entry.ts";

const CONFIG = { changelog: { retired: { bug: "fix" } } };

test.each([
  [
    "conventional",
    "feat(api)!: a (#3)",
    { follows: true, scope: "api", subject: "a", breaking: true, tickets: ["#3"] },
  ],
  ["conventional", "fix: a\n\nBREAKING CHANGE: b\nBefore: c\nAcked-by: d", { breaking: true, notes: ["b\nBefore: c"] }],
  ["conventional", "fix: a\n\nThis is no BREAKING CHANGE: b", { breaking: false }],
  ["conventional", "fix: read UTF-8\n\nUnlike #4.\n\nRefs: 5\nCloses #6", { tickets: ["#5", "#6"] }],
  ["conventional", "bug: a", { follows: true, writtenType: "bug", type: "fix", kind: "fix" }],
  ["conventional", "constructor: a", { follows: false, kind: undefined }],
  ["conventional", "[add] a", { follows: false, type: "add", kind: "feat", subject: "a" }],
  ["conventional", "Do a thing", { follows: false, type: "", subject: "Do a thing" }],
  ["bracketed", "[add]      a", { follows: true, kind: "feat", subject: "a" }],
  ["gitmoji", "🐛 (cli): A", { follows: true, type: "🐛", kind: "fix", scope: "cli" }],
  ["jira", "ENV-12 Do it", { follows: true, type: "", subject: "Do it", tickets: ["ENV-12"] }],
])("%s reads %j", (preset, message, expected) => {
  for (const allAnswers of [true, false]) {
    expect(entryReader(PRESETS.get(preset) as Convention, CONFIG, { allAnswers })(message)).toMatchObject(expected);
  }
});
