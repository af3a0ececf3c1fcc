import { expect, test } from "bun:test";
import { IRREGULAR_PAST, NOUNLIKE_VERBS, PLAIN_VERBS } from "../../src/english/lexicon.ts";
import { gerundOf, imperativeOf, thirdPersonOf } from "../../src/english/verbs.ts";

test.each([
  ["Added", "add"],
  ["fixes", "fix"],
  ["applies", "apply"],
  ["applied", "apply"],
  ["stopped", "stop"],
  ["parsing", "parse"],
  ["panicked", "panic"],
  ["rewrote", "rewrite"],
  ["re-exported", "re-export"],
  ["embed", "embed"],
  ["process", "process"],
  ["string", undefined],
  ["status", undefined],
  ["constructor", undefined],
  ["", undefined],
])("the imperative of %p is %p", (word, expected) => {
  expect(imperativeOf(word)).toBe(expected as string);
});

test.each([
  ["run", "runs", "running"],
  ["omit", "omits", "omitting"],
  ["open", "opens", "opening"],
  ["fix", "fixes", "fixing"],
  ["retry", "retries", "retrying"],
  ["see", "sees", "seeing"],
  ["have", "has", "having"],
  ["crash", "crashes", "crashing"],
])("%s, %s, %s", (base, third, gerund) => {
  expect([thirdPersonOf(base), gerundOf(base)]).toEqual([third, gerund]);
});

test("every verb is found again from each of its forms", () => {
  const verbs = [...PLAIN_VERBS, ...NOUNLIKE_VERBS, ...IRREGULAR_PAST.values()].filter((verb) => verb !== "be");
  const lost = verbs.filter((verb) =>
    [verb, thirdPersonOf(verb), gerundOf(verb)].some((form) => imperativeOf(form) !== verb),
  );
  expect(lost).toEqual([]);
});
