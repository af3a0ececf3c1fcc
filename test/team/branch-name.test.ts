import { expect, test } from "bun:test";
import fc from "fast-check";
import { typeForLabels } from "../../src/commands/branch/command.ts";
import type { Config } from "../../src/config/config.ts";
import { adjusted } from "../../src/config/convention.ts";
import { completeAnswers } from "../../src/convention/answers.ts";
import { DEFAULT_CONVENTION } from "../../src/convention/presets.ts";
import { branchName, sanitised } from "../../src/team/branch-name.ts";
import { workflowOf } from "../../src/team/presets.ts";

const nameOf = (config: Config, values: Record<string, string>) => branchName(config, new Map(Object.entries(values)));

test.each([
  ["Add  Login!", {}, "add-login"],
  ["Café déjà vu", {}, "café-déjà-vu"],
  ["修复 登录 Ошибка हिन्दी", {}, "修复-登录-ошибка-हिन्दी"],
  ["don't read/write v1.2..lock", {}, "dont-read-write-v1.2-lock"],
  ["Add Login", { lowercase: false, separator: "_" }, "Add_Login"],
  ["a  b", { collapseSeparator: false }, "a--b"],
  ["add the login", { maxLength: 8 }, "add-the"],
  ["--- !", {}, ""],
])("%s with %j is %s", (text, rules, expected) => {
  expect(sanitised(text, rules)).toBe(expected);
});

test.each<[Config, Record<string, string>, string]>([
  [{}, { ticket: "#42" }, "feat/42-3-ways"],
  [{}, {}, "feat/3-ways"],
  [{ workflow: "scrum" }, {}, "feat/UNTRACKED_3-ways"],
  [{ workflow: "simple" }, {}, "feat/3-ways"],
  [{ branch: { format: "{type}/{ticket}-{description}" } }, {}, "feat/UNTRACKED-3-ways"],
  [{ branch: { format: "{type}/{scope}/{description}-{constructor}" } }, {}, "feat/3-ways"],
])("%j names %j %s", (config, values, expected) => {
  expect(nameOf(config, { type: "feat", description: "3 ways", ...values })).toBe(expected);
});

const FORMATS = [
  "{type}/{ticket}_{description}",
  "{type}/{ticket}-{description}",
  "{type}-{ticket}-{description}",
  "{ticket}/{description}",
  "{type}/{description}-{ticket}",
  "work/{team}/{type}/{ticket}.{description}",
];
const words = fc.array(
  fc.oneof(fc.constantFrom("add", "404", "ENV-7", "node-20", "é"), fc.string({ unit: "grapheme" })),
);

test("the ticket put into a name is the one that a commit reads back, and git takes the name", () => {
  const values = fc.record({
    type: fc.constantFrom("feat", "fix", "tech-debt"),
    team: fc.constantFrom("", "web"),
    ticket: fc.oneof(fc.constant(""), fc.stringMatching(/^(?:[A-Z][A-Z0-9]{1,5}-|#)[1-9][0-9]{0,4}$/)),
    description: words.map((each) => each.join(" ")).filter((text) => sanitised(text) !== ""),
  });
  const property = fc.property(fc.constantFrom(...FORMATS), values, (format, given) => {
    const config = { branch: { format, types: [{ value: "tech-debt" }] } };
    const name = nameOf(config, given);
    expect(completeAnswers(adjusted(DEFAULT_CONVENTION, config), new Map(), name).get("ticket") ?? "").toBe(
      given.ticket,
    );
    expect(Bun.spawnSync(["git", "check-ref-format", `refs/heads/${name}`]).exitCode).toBe(0);
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});

test.each<[string[], Config, string | undefined]>([
  [["Bug"], {}, "fix"],
  [["p1", "documentation"], {}, "docs"],
  [["enhancement"], { branch: { types: [{ value: "feature" }] } }, "feature"],
  [["outage"], { issueTypes: [{ value: "incident", labels: ["outage"], branchType: "hotfix" }] }, "hotfix"],
  [["question"], {}, undefined],
])("the labels %j under %j give %p", (labels, config, expected) => {
  expect(typeForLabels(labels, workflowOf(config))).toBe(expected);
});
