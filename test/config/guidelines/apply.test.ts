import { expect, test } from "bun:test";
import fc from "fast-check";
import { readGuidelines } from "../../../src/config/guidelines/apply.ts";
import { settingProblem } from "../../../src/lint/active.ts";
import { settingsOf } from "../support.ts";

const valuesOf = (text: string) =>
  Object.fromEntries([...readGuidelines(text).rules].map(([name, { value }]) => [name, value ?? true]));

const READ: [string, object][] = [
  ["- Use conventional commit format: `<type>(<scope>): <description>`", { format: true }],
  ["## Format\n```\n<type>(<scope>): <description>\n```", { format: true }],
  ["- Valid types: feat, fix and `docs`.", { "unknown-type": ["feat", "fix", "docs"] }],
  ["## Types\n| Type | For |\n|-|-|\n| `feat` | New |\n| fix | Mended |", { "unknown-type": ["feat", "fix"] }],
  [
    "Scopes\n------\nRequired.\n\n* **api**: the server\n* `ui` - the client",
    { "missing-scope": true, "unknown-scope": ["api", "ui"] },
  ],
  ["## Subject Line\n- Keep under 72 characters total", { "subject-length": 72 }],
  ["- Wrap the body at 80 characters", { "body-max-line-length": 80 }],
  ['- Use imperative mood ("add" not "added")', { "subject-mood": true }],
  ["1. Capitalize first letter of description", { "subject-case": "sentence-case" }],
  ["- Do not capitalize the subject", { "lowercase-description": true }],
  ["- Don't end the subject with a period", { "no-trailing-period": true }],
  ["- Description must be specific, not vague", { "subject-vague": true }],
  ["For large changes (>50 lines), include a body:", { "body-required": 50 }],
  ["All commits must:\n1. Reference a Jira ticket", { "ticket-required": true }],
  ["- **Scope must match files**: the area that changed", { "scope-matches-files": true }],
];

test.each(READ)("reads %j", (text, rules) => expect(valuesOf(text)).toEqual(rules));

const UNREAD = [
  "We do not use conventional commits.",
  "- Don't use the imperative mood",
  "- Try to keep the subject under 50 characters",
  "- Keep the subject under 50 characters, and never over 72",
  "- Keep the scope under 20 characters",
  "## Body\n- Use imperative mood\n- No period at the end",
  "- Use lowercase for the scope",
  "- Reference an issue if there is one",
  "For bug fixes:\n- Always reference an issue",
  "- Scope is required for features",
  "- No body required for changes over 100 lines of generated code",
  "## Scopes\nCommon scopes:\n- api\n- ui",
  "- Valid scopes: api, ui, etc.",
  "## Scopes\n- api\n- the name of any package",
  "## Examples\n- Valid types: a, b",
  "```\n- Valid types: a, b\n```\n<!-- Use imperative mood -->\n> Use imperative mood",
];

test.each(UNREAD)("enforces nothing of %j", (text) => expect(valuesOf(text)).toEqual({}));

test.each(["| Severity | Sections |\n|---|---|\n", ""])(
  "sections take their severity, with the header %j",
  (header) => {
    const { rules, unjudged } =
      readGuidelines(`# Commits\n## Severity Levels\n${header}| error | Format, Subject Line |\n| info | Style |
## Subject Line\n### Verbs\n- Use imperative mood\n## Style\n- No period at the end\n- Be kind\n## Content\n- Be specific`);
    expect(Object.fromEntries(rules)).toEqual({
      "subject-mood": { section: "Subject Line", severity: "error" },
      "no-trailing-period": { section: "Style", severity: "info" },
      "subject-vague": { section: "Content", severity: "warning" },
    });
    expect(unjudged).toEqual(["Style: Be kind"]);
  },
);

test("any text gives rules that the linter takes", () => {
  const known = [
    ...READ.map(([text]) => text),
    ...UNREAD,
    "## Severity Levels",
    "| error | Types |",
    "- __proto__",
    "```",
  ];
  const line = fc.oneof(fc.constantFrom(...known.flatMap((text) => text.split("\n"))), fc.string({ unit: "binary" }));
  const text = fc.array(fc.tuple(line, fc.constantFrom("\n", "\n\n", " ", "\n    ")), { maxLength: 30 });
  const property = fc.property(text, (parts) => {
    const { rules } = readGuidelines(parts.flat().join(""));
    expect([...rules].flatMap(([name, setting]) => settingProblem(name, setting) ?? [])).toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test("commit-rules.yaml comes before the guidelines, and the guidelines before its defaults", async () => {
  const { config, layers } = await settingsOf({
    ".omni-dev/commit-rules.yaml": "subject_max_len: 90",
    ".omni-dev/scopes.yaml": "scopes: [{ name: api }]",
    ".omni-dev/commit-guidelines.md": "- Valid types: chore, docs",
    ".omni-dev/local/commit-guidelines.md":
      "- Valid types: feat, fix\n- Valid scopes: ui, db\n- Keep the subject under 50 characters",
  });
  const values = ["subject-length", "unknown-type", "unknown-scope"].map((name) => config.rules?.[name]?.value);
  expect(values).toEqual([90, ["feat", "fix"], ["api", "ui", "db"]]);
  expect(layers[0]?.guidelines?.text).toContain("Valid scopes");
});

test.each([
  ["- Use imperative mood", undefined],
  ["## Format\n`[JIRA-ID] type(scope): description`", "[{ticket}] {type}{scope}{breaking}: {subject}\n\n{body}"],
])("guidelines alone impose only the form that they state: %j", async (text, format) => {
  expect((await settingsOf({ ".omni-dev/commit-guidelines.md": text })).convention?.format).toBe(format);
});
