import { expect, test } from "bun:test";
import { Redactor } from "../../src/ai/redact.ts";

test.each([
  ["export DB_PASS=canary", false],
  ["ENV API_TOKEN canary", false],
  ["  password: canary two", false],
  ["<password>canary</password>", false],
  ["mysql --password canary", false],
  ["- name: DB_PASSWORD\n  value: canary", false],
  ["url: postgres://me:canary@db/app", false],
  ['const apiKey: string = "canary";', true],
  ['const secret =\n  "canary";', true],
  ['setPassword("canary")', true],
  ['getenv("DB_PASSWORD", "canary")', true],
  ["// password: canary", true],
  ['send("Bearer canary-0001")', true],
  ['use("ghp_canarycanarycanarycanary")', true],
  ["-----BEGIN RSA PRIVATE KEY-----\ncanary\n-----END RSA PRIVATE KEY-----", true],
])("%j is withheld", (text, inCode) => {
  const redactor = new Redactor();
  expect(redactor.lines(text.split("\n"), inCode).join("\n")).not.toContain("canary");
  expect(redactor.hasWithheld).toBe(true);
});

test.each([
  ["const token = nextToken(source);", true],
  ["function login(password: string) {", true],
  ["token: $CI_TOKEN", false],
  ["fix(token): refresh before expiry", true],
])("%j stays", (line, inCode) => {
  expect(new Redactor().lines([line], inCode)).toEqual([line]);
});
