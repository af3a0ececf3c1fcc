import { expect, test } from "bun:test";
import { wrapLine } from "../../src/text/width.ts";

test.each([
  ["fills greedily", "aa bb cc dd", "aa bb\n  cc\n  dd"],
  ["keeps a long word whole", "a https://example.invalid/x b", "a\n  https://example.invalid/x\n  b"],
  ["counts characters, not bytes", "üü 🙂🙂", "üü 🙂🙂"],
])("%s", (_, line, wrapped) => {
  expect(wrapLine(line, 5, "  ")).toBe(wrapped);
});
