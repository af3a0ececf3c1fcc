import { expect, test } from "bun:test";
import { messageFrom, recoverComposition } from "../../src/compose/composition.ts";
import { CONVENTIONAL, PRESETS } from "../../src/convention/presets.ts";

const SIGNED = "Signed-off-by: A <a@example.invalid>";

test.each([
  "fix: a",
  "fix(api)!: a\n\nWhy.\n\nBREAKING CHANGE: b\nRefs: AB-1",
  `fix: a\n\n${"long ".repeat(30)}line\n\n    code\n\n${SIGNED}`,
  `fix: a\n\n${SIGNED}\nRefs: AB-1\n(cherry picked from commit abc)`,
])("%j comes back whole, with or without a field for the body", (message) => {
  for (const convention of [CONVENTIONAL, PRESETS.get("minimal") ?? CONVENTIONAL]) {
    if (convention !== CONVENTIONAL && message.includes("!")) continue;
    expect(messageFrom(recoverComposition(convention, message))).toBe(message);
  }
});

test("a new body leaves the trailers, and a new footer joins them", () => {
  const composition = recoverComposition(CONVENTIONAL, `fix: a\n\nOld.\n\n${SIGNED}`);
  const answers = new Map([...composition.answers, ["body", "New."], ["ticket", "AB-1"]]);
  expect(messageFrom({ ...composition, answers })).toBe(`fix: a\n\nNew.\n\nRefs: AB-1\n${SIGNED}`);
});

test("a footer before other trailers is read into its field", () => {
  const { answers, tail } = recoverComposition(CONVENTIONAL, `fix: a\n\nRefs: AB-1\n${SIGNED}`);
  expect([answers.get("ticket"), tail]).toEqual(["AB-1", SIGNED]);
});

test("a header of another form becomes the subject", () => {
  const { answers, tail } = recoverComposition(CONVENTIONAL, `Stop it\n\nWhy.\n\n${SIGNED}`);
  expect([Object.fromEntries(answers), tail]).toEqual([{ subject: "Stop it", body: "Why." }, SIGNED]);
});
