import { expect, test } from "bun:test";
import { cleanAnswer } from "../../src/ai/clean.ts";

test.each([
  "<think>hmm</think>\nfix: trim ids",
  "hmm\n</think>\n\nfix: trim ids",
  "Sure! Here is one:\n\n```text\nfix: trim ids\n```\nIt follows the convention.",
  "**Commit message:** `fix: trim ids`",
  '"fix: trim ids"\r\n',
  "\x1b[1mfix: trim\x07 ids\u202e\x1b[0m",
  "fix: trim ids\n\nThis commit message follows the convention.",
])("%j is cleaned", (answer) => {
  expect(cleanAnswer(answer)).toBe("fix: trim ids");
});

test.each(["`a` becomes `b`", "docs: show use\n\n```sh\nrun\n```"])("%j stays", (answer) => {
  expect(cleanAnswer(answer)).toBe(answer);
});

test.each([
  ["<think>fix: trim", "stopped"],
  ["Here is the message:", "empty"],
  ["I'm sorry, but no.", "declined"],
])("%j is no answer", (answer, why) => {
  expect(() => cleanAnswer(answer)).toThrow(why);
});
