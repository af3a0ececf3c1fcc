import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "../../src/config/config.ts";
import type { Rule } from "../../src/lint/rule.ts";
import { ACCURACY_RULES, RULE_NAMES } from "../../src/lint/table.ts";
import { findings, linterOf } from "./lint.ts";

const ROOT = join(import.meta.dir, "../..");

test("the table has each rule of the folder, once", async () => {
  const folder = join(ROOT, "src/lint/rules");
  const modules = await Promise.all(readdirSync(folder).map((file) => import(join(folder, file))));
  const rules = modules.flatMap((module) => Object.values<Rule>(module).flat()).filter((each) => each.check);
  expect(RULE_NAMES.toSorted()).toEqual([...rules, ...ACCURACY_RULES].map(({ name }) => name).sort());
});

test.each([
  ["type-enun", undefined, 'there is no rule "type-enun" (did you mean type-enum?)'],
  ["constructor", undefined, 'there is no rule "constructor"'],
  ["header-max-length", "long", "must be a number"],
  ["subject-case", ["title-case"], "must be one or more of lower-case"],
  ["scope-case", { cases: [null] }, "must be one or more of lower-case"],
  ["scope-enum", { delimiters: ["/"] }, "must be a list of scopes"],
  ["type-enum", "feat", "must be a list"],
  ["ticket-required", "(", "must be a regular expression"],
])("%s set to %j stops the linter, unless it is off", (name, value, problem) => {
  const config = (severity: "warning" | "off"): Config => ({ rules: { [name]: { severity, value } } });
  expect(() => linterOf(config("warning"))).toThrow(problem);
  expect(findings("fix: trim", config("off"))).toEqual([]);
});
