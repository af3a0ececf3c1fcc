import { expect, test } from "bun:test";
import { DEFAULT_CONVENTION } from "../../src/convention/presets.ts";
import { conventionReader } from "../../src/lint/parts.ts";

const read = conventionReader(DEFAULT_CONVENTION);

test("a breaking change runs over lines, up to the next footer", () => {
  const parts = read("feat: drop ini\n\nBREAKING CHANGE: settings now live\nin a toml file\nRefs: #4");
  expect(parts).toMatchObject({ isBreaking: true, body: { text: "" }, footer: { position: { line: 3 } } });
  expect(parts.answers?.get("breakage")).toBe("settings now live\nin a toml file");
  expect(parts.answers?.get("ticket")).toBe("#4");
});

test("each part has its place, though they have the same text", () => {
  expect(read("\nfix(fix)!: fix\r\n\r\n\r\nWhy.\n\nAnd why.\n\nAcked-by: A\n")).toMatchObject({
    type: { text: "fix", position: { line: 2, column: 1 } },
    scope: { text: "fix", position: { line: 2, column: 5 } },
    subject: { text: "fix", position: { line: 2, column: 12 } },
    body: { text: "Why.\n\nAnd why.", position: { line: 5 } },
    footer: { text: "Acked-by: A", position: { line: 9 } },
    isBreaking: true,
  });
});
