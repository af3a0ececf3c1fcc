import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { completeAnswers } from "../../../src/convention/answers.ts";
import { CONVENTIONAL } from "../../../src/convention/presets.ts";
import { render } from "../../../src/convention/render.ts";
import { configOf, layerOf } from "./support.ts";

const json = JSON.stringify;

test("git-com's changelog element is carried over, whatever else it holds", async () => {
  const text = readFileSync(
    join(import.meta.dir, "../../fixtures/importers/git-com-aligned/project/.git-com.yaml"),
    "utf8",
  );
  const layer = await layerOf({ ".git-com.yaml": text });
  expect(layer?.warnings).toEqual([]);
  expect(layer?.config.changelog).toEqual({
    typeField: "change-type",
    headings: { add: "added" },
    headingPrefix: "[",
    headingSuffix: "]",
    retired: { tidy: "clean-up" },
    exclude: ["refactor"],
  });
});

const inTitle = (more = {}) => ({ destination: "title", type: "text", ...more });
const inBody = (more = {}) => inTitle({ destination: "body", "allow-empty": true, ...more });
const select = (...options: string[]) => inTitle({ type: "select", options });

test.each([
  [
    { where: select("docs", "tests", "ui"), what: select("add", "fix"), words: inTitle() },
    [undefined, "type", "subject"],
  ],
  [{ "code-section": select("docs", "git"), emoji: select(":bug:", ":art:") }, ["scope", "type"]],
  [{ x: inTitle({ "before-string": "(" }), y: select("!"), description: inTitle() }, ["scope", "breaking", "subject"]],
  [
    { title: inTitle(), description: inBody(), n: inBody({ "before-string": "Ticket: " }) },
    ["subject", "body", "ticket"],
  ],
  [{ summary: inTitle(), x: inBody({ "before-string": "\nBREAKING CHANGE: " }) }, ["subject", "breakage"]],
  [{ summary: inTitle(), "breaking-checked": { type: "confirmation" } }, ["subject", undefined]],
])("fields get their meanings: %j", async (elements, meanings) => {
  const config = await configOf({ ".git-com.yaml": json(elements) });
  expect(config?.fields?.map(({ meaning }) => meaning)).toEqual(meanings);
});

test("Smart Commit's project file replaces the user's keys whole", async () => {
  const user = { ciCommand: "make check", autoAdd: true, steps: { runCI: true }, lintRules: { summaryMaxLength: 50 } };
  const files = { "~/.smart-commit-config.json": json(user) };
  const own = await configOf({ ...files, ".smartcommitrc.json": json({ lintRules: { requiredTicket: true } }) });
  expect(own?.commit).toEqual({ autoAdd: true, lint: false, ciCommand: "make check" });
  expect(own?.rules).toEqual({ "header-max-length": { severity: "off" }, "ticket-required": { severity: "error" } });
  const withoutStep = await configOf({ ...files, ".smartcommitrc.json": json({ steps: { scope: true } }) });
  expect(withoutStep?.commit?.ciCommand).toBeUndefined();
});

test.each([
  [" {ticket}{ticketSeparator}{summary}\n", "AB-1: x", "x"],
  ["[{ticket}]{ticketSeparator}{summary}", "[AB-1]: x", "x"],
  ["{summary} {summary} {other}", "x {summary} {other}", "x {summary} {other}"],
])("Smart Commit's template %s", async (defaultTemplate, withTicket, without) => {
  const config = await configOf({ ".smartcommitrc.json": json({ templates: { defaultTemplate } }) });
  const messageFor = (ticket: string) =>
    render({ ...CONVENTIONAL, ...config }, new Map(Object.entries({ summary: "x", ticket })));
  expect([messageFor("AB-1"), messageFor("")]).toEqual([withTicket, without]);
});

test("devflow's workflow is carried over, from an installed package too", async () => {
  const field = { name: "done", prompt: "When?", type: "input", required: true };
  const base = {
    preset: "simple",
    prReviewers: ["base"],
    prTemplate: { sections: ["summary"], screenshotsTable: false },
    issueTypes: [{ value: "bug", labelColor: "defect", branchType: "fix", fields: [field], template: "{done}" }],
  };
  const config = await configOf({
    ".devflow/config.json": json({ extends: "@shop/flow", prReviewers: ["own"], branchTypes: ["feat"] }),
    "node_modules/@shop/flow/package.json": json({ main: "flow.json" }),
    "node_modules/@shop/flow/flow.json": json(base),
  });
  expect(config).toMatchObject({
    workflow: "simple",
    branch: { format: "{type}/{description}", types: [{ value: "feat" }] },
    pullRequest: { sections: ["summary"], screenshotsTable: false, reviewers: ["own"] },
    issueTypes: [{ value: "bug", labels: ["defect"], fields: [{ name: "done", question: "When?", kind: "text" }] }],
  });
});

test.each([
  ["{type}/{ticket}-{description}", "feat/ENV-12-add-login", "ENV-12"],
  ["{type}/{ticket}-{description}", "feat/12-add-login", "12"],
  ["{ticket}.{description}", "12-login", undefined],
  ["{type}/{description}", "feat/ENV-12_login", undefined],
])("devflow's branch format %s reads %s", async (branchFormat, branch, ticket) => {
  const convention = { ...CONVENTIONAL, ...(await configOf({ ".devflow.json": json({ branchFormat }) })) };
  expect(completeAnswers(convention, new Map(), branch).get("ticket")).toBe(ticket);
});

test("omni-dev's rules give types, limits and lint rules", async () => {
  const config = await configOf({
    ".omni-dev/commit-rules.yaml": "subject_max_len: 60\ntypes: [feat, ops]\nrequire_scope: true",
    ".omni-dev/scopes.yaml": "scopes: [{ name: docs, file_patterns: [manual/**] }]",
    "package.json": "{}",
    "go.mod": "",
  });
  expect(config).toMatchObject({
    headerLimit: 60,
    types: [{ value: "feat" }, { value: "ops" }],
    rules: {
      "missing-scope": { severity: "error" },
      "unknown-scope": { value: ["docs", "deps", "config", "build", "test"] },
      "forbidden-footer": { severity: "warning", value: ["Co-Authored-By"] },
    },
  });
  expect(config?.scopes?.[0]?.paths).toEqual(["manual/**"]);
  expect(config?.fields?.find(({ name }) => name === "scope")?.required).toBe(true);
});

test("mx-workflow's examples, fences and comments are not loaded, even as pasted from a web page", async () => {
  const table = (scope: string) => `| File pattern | Scope |\n|:-|-|\n| \`a\` or \`b\` | ${scope} |\n`;
  const parts = [table("own"), `~~~\n${table("x")}~~~`, `<!--\n${table("y")}-->`, "## Examples\n### One", table("z")];
  const config = await configOf({ "scope-mappings.md": parts.join("\n").replaceAll(" ", "\u00a0") });
  expect(config?.scopes).toEqual([{ name: "own", paths: ["a", "b"] }]);
});
