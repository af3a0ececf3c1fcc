import { expect, test } from "bun:test";
import { linksFor } from "../../src/report/links.ts";

test.each([
  ["https://github.com/o/n.git", "https://github.com/o/n/commit/abc"],
  ["git@github.com:o/n.git", "https://github.com/o/n/commit/abc"],
  ["git@github.com-work:o/n", "https://github.com/o/n/commit/abc"],
  ["ssh://git@ssh.github.com:443/o/n.git/", "https://github.com/o/n/commit/abc"],
  ["https://ci:p@ss@gitlab.com/g/sub/n.git?token=x", "https://gitlab.com/g/sub/n/-/commit/abc"],
  ["git@bitbucket.org:o/n.git", "https://bitbucket.org/o/n/commits/abc"],
  ["http://token@git.example.invalid:3000/o/n(1)", "http://git.example.invalid:3000/o/n%281%29/commit/abc"],
  ["https://first.last:12/34@git.example.invalid/o/n", undefined],
  ["git@ssh.dev.azure.com:v3/o/p/n", undefined],
  ["/srv/git/n.git", undefined],
  ["file:///srv/git/n.git", undefined],
  ["work:o/n", undefined],
])("a commit of %s", (address, expected) => {
  expect(linksFor(address, undefined).commit("abc")).toBe(expected);
});

test.each([
  [undefined, "#1", "https://github.com/o/n/issues/1"],
  [undefined, "ENV-1", undefined],
  ["https://me:secret@t.example.invalid/browse/", "ENV-1", "https://t.example.invalid/browse/ENV-1"],
  ["https://t.example.invalid/browse", "#1", "https://github.com/o/n/issues/1"],
  ["https://github.com/o/other/issues", "#1", "https://github.com/o/other/issues/1"],
  ["javascript:alert(1)", "ENV-1", undefined],
])("with the base %s, the ticket %s", (base, ticket, expected) => {
  expect(linksFor("git@github.com:o/n", base).ticket(ticket)).toBe(expected);
});

test.each([
  ["gitlab.com", "https://gitlab.com/o/n/-/compare/v1...v2"],
  ["bitbucket.org", "https://bitbucket.org/o/n/branches/compare/v2%0Dv1"],
])("a comparison on %s", (host, expected) => {
  expect(linksFor(`git@${host}:o/n`, undefined).comparison("v1", "v2")).toBe(expected);
});
