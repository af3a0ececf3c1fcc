import { describe, expect, test } from "bun:test";
import { parseHeader } from "../../src/convention/message/lenient.ts";
import type { Convention } from "../../src/convention/model.ts";
import { CONVENTIONAL, PRESETS } from "../../src/convention/presets.ts";
import { COMMIT_TYPES } from "../../src/convention/types.ts";
import type { Neighbour } from "../../src/propose/neighbours.ts";
import { messageOf } from "../../src/propose/proposal.ts";
import { learnConvention } from "../../src/propose/style.ts";
import { findings } from "./lint.ts";

function learned(header: string) {
  return learnConvention(Array(8).fill({ ...parseHeader(header), commit: { header } } as Neighbour));
}

const HOUSES = [
  "feat(ui): add menu",
  "Feat: Add menu.",
  "net/http: add menu",
  "[ui] Add menu",
  "Add menu",
  "✨ Add menu",
  ":sparkles:(ui): add menu",
  "✨ feat(ui): add menu",
  "feat: ✨ add menu",
  "[FEAT] ui: add menu",
  "AB-1 Add menu",
  "feat(AB-1): add menu",
  "feat: add menu [AB-1]",
];
const CONVENTIONS: [string, Convention][] = [
  ...PRESETS,
  ...HOUSES.map((header): [string, Convention] => [header, learned(header)]),
];

test.each(CONVENTIONS)("whatever is proposed in the style %j has no finding", (_, convention) => {
  const variants = [
    { scope: "", subject: "stop the crash", body: "", breaking: false },
    { scope: "net/url", subject: "rename `a` to `b`", body: "- add a\n- drop b", breaking: true },
    { scope: "deps", subject: "bump yaml to 2.1.0", body: "Why.", breaking: false, ticket: "AB-12" },
  ];
  const needsTicket = convention.fields.some(({ meaning, required }) => meaning === "ticket" && required);
  const messages = COMMIT_TYPES.flatMap((type) =>
    variants.map((variant) =>
      messageOf({ type, confidence: 1, ...(needsTicket && { ticket: "AB-1" }), ...variant }, convention),
    ),
  );
  expect(messages.flatMap((message) => findings(message, {}, convention).map((finding) => [message, finding]))).toEqual(
    [],
  );
});

describe.each(["Add menu", "net/http: add menu", "[ui] Add menu"])("a project that writes %j", (header) => {
  test.each([
    "tidy the loader",
    "Support --color=dark (#12)",
    "all: gofmt",
    "http2, quic: close idle streams\n\nWhy.\n\nFixes golang/go#1\nChange-Id: I1",
    "[vim] Note: a(b) is slow",
    "fix(ui): trim",
    "0.60.1",
    "Revert the cache",
  ])("accepts %j", (message) => {
    expect(findings(message, {}, learned(header))).toEqual([]);
  });
});

test.each([
  ["wip: trim", CONVENTIONAL, ["error field"]],
  ["wip: trim", undefined, []],
  ["fet: trim", undefined, ["warning type-spelling"]],
  [`fix: ${"x".repeat(96)}`, undefined, ["error header-max-length"]],
  ["fix: trim\nwhy", undefined, ["warning body-leading-blank"]],
  ["Trim", PRESETS.get("jira"), ["error format"]],
  ["fix: trim\nwhy", { ...CONVENTIONAL, format: "{type}: {subject}\n{body}" }, []],
])("by default, %j", (message, convention, expected) => {
  expect(findings(message, {}, convention)).toEqual(expected);
});
