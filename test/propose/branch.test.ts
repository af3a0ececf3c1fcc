import { expect, test } from "bun:test";
import { readBranchName } from "../../src/convention/branch-name.ts";

test.each([
  ["fix/ENV-12-null-token", "fix", "ENV-12", "null token"],
  ["ana/feature/auth/refresh_token", "feat", undefined, "auth refresh token"],
  ["bugfix-null-token", "fix", undefined, "null token"],
  ["123-null-token", undefined, "#123", "null token"],
  ["fix/42/null-token", "fix", "#42", "null token"],
  ["null-token-issue-7", undefined, "#7", "null token"],
  ["GH-7-null-token", undefined, "#7", "null token"],
  ["fix/UTF-8-names-ENV-3", "fix", "ENV-3", "utf 8 names"],
  ["chore/node-20", "chore", undefined, "node 20"],
  ["feat/404-page", "feat", undefined, "404 page"],
  ["2024-05-01-notes", undefined, undefined, "2024 05 01 notes"],
  ["constructor/x", undefined, undefined, "x"],
  ["main", undefined, undefined, ""],
  ["release/1.2", undefined, undefined, ""],
  ["7-1-stable", undefined, undefined, ""],
  ["ana-patch-1", undefined, undefined, ""],
])("the branch %s", (name, type, ticket, words) => {
  const features = readBranchName(name);
  expect<unknown[]>([features.type, features.ticket, features.words.join(" ")]).toEqual([type, ticket, words]);
});
