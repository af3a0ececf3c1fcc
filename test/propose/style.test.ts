import { describe, expect, test } from "bun:test";
import { parseHeader } from "../../src/convention/message/lenient.ts";
import type { Neighbour } from "../../src/propose/neighbours.ts";
import { messageOf, type Proposal } from "../../src/propose/proposal.ts";
import { learnConvention } from "../../src/propose/style.ts";

const FIX: Proposal = { type: "fix", scope: "", subject: "stop crash", body: "", breaking: false, confidence: 1 };
const times = (count: number, ...headers: string[]) => Array.from({ length: count }, () => headers).flat();

/** Headers come newest first; a robot's starts with "robot ". */
function written(headers: string[], proposal: Partial<Proposal> = {}) {
  const neighbours = headers.map((line) => {
    const header = line.replace(/^robot /, "");
    return { ...parseHeader(header), commit: { header, automated: header !== line } } as Neighbour;
  });
  return messageOf({ ...FIX, ...proposal }, learnConvention(neighbours));
}

describe("a project that writes", () => {
  test.each([
    [["feat(ui): add menu"], { scope: "api" }, "fix(api): stop crash"],
    [["Feat: Add menu."], {}, "Fix: Stop crash."],
    [["doc: explain menu", "feat: add menu"], { type: "docs" }, "doc: stop crash"],
    [["feat: add menu"], { type: "build" }, "build: stop crash"],
    [["feat: add menu", "deps: bump yaml"], { type: "build", scope: "deps" }, "deps: stop crash"],
    [["feat: add menu", "deps: bump yaml", "release: 1.0"], { scope: "api" }, "fix(api): stop crash"],
    [["net/http: add menu", "doc: explain menu"], { scope: "net/url" }, "net/url: stop crash"],
    [["net/http: add menu"], {}, "stop crash"],
    [["[ui] Add menu"], { scope: "api" }, "[api] Stop crash"],
    [["Add menu"], {}, "Stop crash"],
    [["Add menu"], { scope: "api" }, "api: Stop crash"],
    [["✨ Add menu"], {}, "🐛 Stop crash"],
    [["✨ Add menu", "🚑 Mend menu"], {}, "🐛 Stop crash"],
    [["✨ Add menu", "📚 Explain menu"], { type: "docs" }, "📚 Stop crash"],
    [["✨ Add menu", "🔖 Release 1.0"], { type: "chore" }, "🔧 Stop crash"],
    [["✨ Add menu", "⬆️ Bump yaml"], { type: "chore", scope: "deps" }, "⬆️ Stop crash"],
    [["✨ feat: add menu", "🔖 chore: release 1.0"], { type: "chore" }, "🔧 chore: stop crash"],
    [["🎁 feat: add menu"], { type: "feat" }, "🎁 feat: stop crash"],
    [["✨ feat: add menu"], { type: "chore", scope: "deps", subject: "bump yaml" }, "⬆️ chore(deps): bump yaml"],
    [[":sparkles:(ui): add menu"], { scope: "api" }, ":bug:(api): stop crash"],
    [["✨ feat(ui): add menu"], { scope: "api" }, "🐛 fix(api): stop crash"],
    [["feat: ✨ add menu"], {}, "fix: 🐛 stop crash"],
    [["[FEAT] ui: add menu"], { scope: "api" }, "[FIX] api: stop crash"],
  ] as [string[], Partial<Proposal>, string][])("%j with %j", (headers, proposal, message) => {
    expect(written(times(6, ...headers), proposal)).toBe(message);
  });
});

describe("the shape", () => {
  test.each([
    ["is conventional with little history", times(3, "Add menu"), "fix: stop crash"],
    ["is conventional without a majority", times(6, "Add menu", "✨ Add menu"), "fix: stop crash"],
    ["ignores robots", times(6, "robot chore: a", "robot chore: b", "Add menu"), "Stop crash"],
    ["ignores what tools worded", times(6, "1.2.0", 'Revert "x"', "✨ Add menu"), "🐛 Stop crash"],
    ["follows a recent change", [...times(25, "✨ Add menu"), ...times(200, "Add menu")], "🐛 Stop crash"],
  ])("%s", (_, headers, message) => {
    expect(written(headers)).toBe(message);
  });
});

describe("a ticket", () => {
  test.each([
    ["AB-1: Add menu", "ENV-12: Stop crash", "Stop crash"],
    ["[AB-1] feat: add menu", "[ENV-12] fix: stop crash", "fix: stop crash"],
    ["feat(AB-1): add menu", "fix(ENV-12): stop crash", "fix: stop crash"],
    ["feat[AB-1]: add menu", "fix[ENV-12]: stop crash", "fix: stop crash"],
    ["feat: AB-1 add menu", "fix: ENV-12 stop crash", "fix: stop crash"],
    ["feat: add menu (AB-1) (#3)", "fix: stop crash (ENV-12)", "fix: stop crash"],
    ["feat: add menu (#3)", "fix: stop crash\n\nRefs: ENV-12", "fix: stop crash"],
  ])("follows %s", (header, withTicket, without) => {
    expect(written(times(6, header), { ticket: "ENV-12" })).toBe(withTicket);
    expect(written(times(6, header))).toBe(without);
  });

  test("goes in a footer without history", () => {
    expect(written([], { ticket: "#7", body: "Why." })).toBe("fix: stop crash\n\nWhy.\n\nRefs: #7");
  });
});

test("a breaking change shows in every shape", () => {
  expect(written(times(6, "feat: add menu"), { breaking: true })).toBe("fix!: stop crash");
  expect(written(times(6, "Add menu"), { breaking: true, ticket: "#7" })).toBe(
    "Stop crash\n\nBREAKING CHANGE: stop crash\nRefs: #7",
  );
});

test.each([
  ["Add menu", "re-enable parseBody", "Re-enable parseBody"],
  ["Add menu", "parseBody skips blanks", "parseBody skips blanks"],
  ["Add menu", "list.ts is sorted", "list.ts is sorted"],
  ["add menu", "README is shorter", "README is shorter"],
  ["add menu", "Don't log in twice on Windows", "don't log in twice on Windows"],
  ["Add menu.", "stop crash.", "Stop crash."],
])("in the style of %j, %j is written %j", (header, subject, message) => {
  expect(written(times(6, header), { subject })).toBe(message);
});
