import { expect, test } from "bun:test";
import { saysNothing } from "../../src/english/vagueness.ts";

test.each(
  `wip|WIP 2|fix stuff|Update|.|???|🙈|x|asdf|asdasd|qwerty|sdkfjsd|aaaa|fix asdf|test|test123|more changes...|add stuff|
   work in progress|it works now|Add files via upload|cleanup`.split(/\|\s*/),
)("%j says nothing", (subject) => {
  expect(saysNothing(subject)).toBe(true);
});

test.each(
  `fix typo|fix tests|add tests|fix #12|fix 404|1.2.0|v2|update S3|update jdk|update flask|fix dfs|fix xmlrpc|fix www|
   update a.c|add issue|fix save|initial commit|修复|ABC-12|update hdfs|fix slash|update kafka|update dashjs`.split(
    /\|\s*/,
  ),
)("%j says something", (subject) => {
  expect(saysNothing(subject)).toBe(false);
});
