import { expect, test } from "bun:test";
import { looksSecret, namesSecret } from "../../src/text/secrets.ts";

test.each([
  "AKIAIOSFODNN7EXAMPLE",
  "postgres://me:pw@db.example.invalid",
  "9f86d081884c7d659a2feaa0c55ad015",
  "wJalrXUtnFEMI/K7MDENG/bPxRfiCYz",
])("%s looks secret", (text) => expect(looksSecret(text)).toBe(true));

test.each([
  "ParseCommitHistory",
  "convertUtf8ToBase64String",
  "getUserByIdOrName",
  "packages/core/src/http2/v3",
  "@types/node",
  "1.20.3-beta.4",
])("%s does not", (text) => expect(looksSecret(text)).toBe(false));

test("a name can mark its value as secret", () => {
  expect(["DB_PASS", "apiKey", "client_secret", "passive", "timeout"].map(namesSecret)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});
