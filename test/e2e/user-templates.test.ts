import { expect, test } from "bun:test";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GO_HEADER, summaryOf, withNewFunction } from "../support/changes.ts";
import { BINARY, temporaryFolder } from "../support/repo.ts";

const templates = (...headers: string[]) => JSON.stringify({ A: { parser: headers } });

test("a template in the repository comes first, unless its facts are missing", () => {
  const repo = withNewFunction({
    "templates.json": templates("feat(parser): rename {source} to {target}", "feat({topic}): implement {item}"),
  });
  expect(summaryOf(repo)).toBe("feat(parser): implement ParseCommitHistory");
});

test("a template beside the executable is used", () => {
  const folder = temporaryFolder();
  copyFileSync(BINARY, join(folder, "gitmit"));
  writeFileSync(join(folder, "templates.json"), templates("feat(git): introduce {item}"));
  expect(withNewFunction().run([join(folder, "gitmit")]).stdout).toBe("feat(git): introduce ParseCommitHistory\n");
});

test("an unrelated templates.json is passed over", () => {
  expect(summaryOf(withNewFunction({ "templates.json": '[{"name": "blog"' }))).toBe(GO_HEADER);
});

test.each([".commit_suggest.json", ".gitmit.json"])("mappings in %s give the scope and the purpose", (file) => {
  const config = { topicMappings: { parser: "log" }, keywordMappings: { comm: "nothing", history: "release notes" } };
  expect(summaryOf(withNewFunction({ [file]: JSON.stringify(config) }))).toBe(
    "feat(log): add ParseCommitHistory for release notes",
  );
});

test.each([
  [".gitmit.json", '{\n"topicMappings": {\n', /\.gitmit\.json:3/],
  [".gitmit.json", '{"topicMappings": []}', /topicMappings/],
  ["templates.json", templates("feat: add {Item}"), /\{Item\} is not a placeholder/],
])("a broken %s is an error that says where", (file, text, error) => {
  expect(withNewFunction({ [file]: text }).gitmit()).toMatchObject({ code: 64, stderr: expect.stringMatching(error) });
});
