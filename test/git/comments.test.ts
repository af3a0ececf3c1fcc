import { expect, test } from "bun:test";
import { cutAtScissors, readCommentSetting, stripComments } from "../../src/git/comments.ts";
import { Repo } from "../support/repo.ts";

const SCISSORS = "------------------------ >8 ------------------------";

test.each([
  ["#", "fix: a\r\n#note\r\n # kept", "fix: a\n # kept"],
  [";", `fix: a\n# kept\n; note\n; ${SCISSORS}\ndiff`, "fix: a\n# kept"],
  ["//", "fix: a\n// note\n/ kept", "fix: a\n/ kept"],
  ["auto", "#12 a\n; On branch main\n;", "#12 a"],
  ["auto", `#12 a\n; ${SCISSORS}\n@\n#`, "#12 a"],
  ["auto", "#12 a\n@name saw it", "#12 a\n@name saw it"],
])("under %s, %j is stored as %j", (setting, message, expected) => {
  expect(stripComments(message, setting)).toBe(expected);
});

test("cutting at the scissors keeps comments above them", () => {
  expect(cutAtScissors(`#12 a\n# ${SCISSORS}\ndiff`, "#")).toBe("#12 a");
});

test("the last of the two settings wins", async () => {
  const repo = new Repo();
  expect(await readCommentSetting(repo.root)).toBe("#");
  repo.git("config", "core.commentChar", ";");
  repo.git("config", "core.commentString", "//");
  expect(await readCommentSetting(repo.root)).toBe("//");
});
