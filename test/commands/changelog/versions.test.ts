import { expect, test } from "bun:test";
import { nextVersion, readVersionName } from "../../../src/commands/changelog/core/versions.ts";
import { change, tagsNamed } from "./changes.ts";

test.each([
  ["v1.2.3", "v", "1.2.3"],
  ["1.2", "", "1.2.0"],
  ["@scope/pkg2@1.2.3-rc.1+build", "@scope/pkg2@", "1.2.3-rc.1"],
  ["tools/v0.4.0", "tools/v", "0.4.0"],
  ["1.0.0rc1", "", "1.0.0-rc1"],
  ["2024.01.05", "", "2024.1.5"],
])("the tag %s", (name, prefix, version) => {
  expect(readVersionName(name)).toEqual({ prefix, version });
});

test.each([
  [["v1.0.0", "1.1.0", "a@2.0.0", "nightly", "v2"], undefined, ["v1.0.0", "1.1.0"]],
  [["release-1.0.0", "latest"], undefined, ["release-1.0.0"]],
  [["a@1.0.0", "b@1.0.0"], undefined, []],
  [["a-v1.0.0", "a-b-v1.0.0", "v1.0.0"], "a-", ["a-v1.0.0"]],
])("releases among %j with the prefix %j", (names, prefix, expected) => {
  expect(tagsNamed(names, prefix).map(({ name }) => name)).toEqual(expected);
});

function next(tags: string[], messages: string[], prerelease?: string, elsewhere: string[] = []) {
  const [reached, all] = [tagsNamed(tags), tagsNamed([...tags, ...elsewhere])];
  const unreleased = messages.map((message) => change(message));
  return nextVersion({ unreleased, reached, all, hasTypes: true, prefix: undefined, prerelease }).tag;
}

test.each([
  [["v1.2.3"], ["fix: a", "docs: b"], "", "v1.2.4"],
  [["1.9.0", "1.10.0"], ["fix: a", "feat: b"], "", "1.11.0"],
  [["v1.2.3"], ["chore!: a"], "", "v2.0.0"],
  [["v1.2.3"], ["fix: a\n\nBREAKING-CHANGE: b"], "", "v2.0.0"],
  [["v0.2.3"], ["feat!: a"], "", "v0.3.0"],
  [["v0.2.3"], ["fix: a"], "", "v0.2.4"],
  [[], ["fix: a"], "", "v0.1.0"],
  [[], ["feat!: a"], "rc", "v0.1.0-rc.0"],
  [["v1.2.3"], ["feat: a"], "rc", "v1.3.0-rc.0"],
  [["v1.2.3", "v1.3.0-rc.9"], ["fix: a"], "rc", "v1.3.0-rc.10"],
  [["v1.2.3", "v1.3.0-rc.1"], ["feat!: a"], "rc", "v2.0.0-rc.0"],
  [["v1.2.3", "v1.3.0-beta.1"], [], "rc", "v1.3.0-rc.0"],
  [["v1.2.3", "v1.3.0-rc.1"], [], "", "v1.3.0"],
  [["v1.0.0-rc.1"], ["feat!: a"], "", "v1.0.0"],
])("after %j, %j with the prerelease %j is %s", (tags, messages, prerelease, expected) => {
  expect(next(tags, messages, prerelease || undefined)).toBe(expected);
});

test("a prerelease number that another branch has used is passed over", () => {
  expect(next(["v1.0.0"], ["feat: a"], "rc", ["v1.1.0-rc.0"])).toBe("v1.1.0-rc.1");
});

test("no version without a reason, and none that goes backwards", () => {
  expect(() => next(["v1.0.0"], ["docs: a"])).toThrow("Nothing to release");
  expect(() => next(["v1.0.0"], ['Revert "feat: a"', "feat: a"])).toThrow("Nothing to release");
  expect(() => next(["v1.0.0-rc.0"], [], "rc")).toThrow("Nothing to release");
  expect(() => next(["v1.0.0-rc.0"], ["fix: a"], "alpha")).toThrow("would come before");
});
