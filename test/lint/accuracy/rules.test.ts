import { describe, expect, test } from "bun:test";
import type { Config } from "../../../src/config/config.ts";
import { adjusted } from "../../../src/config/convention.ts";
import { DEFAULT_CONVENTION, PRESETS } from "../../../src/convention/presets.ts";
import { createLinter } from "../../../src/lint/linter.ts";
import { messageOf } from "../../../src/propose/proposal.ts";
import { propose } from "../../../src/propose/propose.ts";
import { factsOf } from "../../support/facts.ts";
import type { Files } from "../../support/repo.ts";

const PARSER = "src/parser/header.ts";
const PARSE = "export function parseHeader(text: string) {\n  return text.split(':');\n}\n";
const TRIM = "export function trimToken(token: string) {\n  return token.trim();\n}\n";
const BEFORE: Files = {
  [PARSER]: PARSE + TRIM,
  "README.md": "# Tool\n",
  "src/ui/button.ts": "export const size = 1;\n",
};
const EDIT: Files = { [PARSER]: PARSE.replace("':'", "':', 2") + TRIM };

function functions(count: number) {
  return Array.from({ length: count }, (_, n) => `export function charge${n}() {\n  return ${n};\n}\n`).join("");
}

const CHANGES = {
  edit: EDIT,
  addition: { [PARSER]: `${PARSE + TRIM}/** Reads a trailer. */\nexport function parseFooter() {\n  return [];\n}\n` },
  removal: { [PARSER]: PARSE },
  move: { [PARSER]: PARSE, "src/parser/token.ts": TRIM },
  tests: { "test/header.test.ts": "test('splits a header', () => {\n  parseHeader('a: b');\n});\n" },
  readme: { "README.md": "# Tool\n\n## Install\n\nRun the installer.\n" },
  button: { "src/ui/button.ts": "export const size = 2;\n" },
  mixed: { ...EDIT, "src/billing/invoice.ts": functions(20) },
  binary: { ...EDIT, "logo.png": new Uint8Array([0, 1, 2]) },
  huge: { ...EDIT, "src/billing/invoice.ts": functions(500) },
  empty: {},
} satisfies Record<string, Files>;

type Change = keyof typeof CHANGES;

const known = new Map<Change, ReturnType<typeof factsOf>>();

function factsFor(change: Change) {
  return known.getOrInsertComputed(change, () => factsOf(BEFORE, CHANGES[change]));
}

function settingsOf(config: Config, preset?: string) {
  const convention = adjusted(PRESETS.get(preset ?? "") ?? DEFAULT_CONVENTION, config);
  return { config, convention, layers: [], warnings: [], root: "", keywordMappings: new Map(), templates: [] };
}

async function findings(change: Change, message: string, config: Config = {}, preset?: string) {
  const settings = settingsOf(config, preset);
  const { issues } = createLinter(settings, settings.convention).check({ message, facts: await factsFor(change) });
  return issues.filter(({ section }) => section === "Accuracy");
}

async function rules(...given: Parameters<typeof findings>) {
  return (await findings(...given)).map(({ rule }) => rule);
}

describe("an untrue message", () => {
  test.each<[Change, string, string, string]>([
    ["edit", "docs: limit the header split", "warning type-matches-change", `changes code in ${PARSER}, and no doc`],
    ["edit", "test: limit the header split", "warning type-matches-change", "and no test"],
    ["addition", "docs: add parseFooter", "warning type-matches-change", "adds the function parseFooter"],
    ["tests", "feat: split a header", "warning type-matches-change", "only tests, in test/header.test.ts"],
    ["readme", "feat: add the installer", "warning type-matches-change", "only documentation, in README.md"],
    ["edit", "fix(auth): limit the header split", "warning scope-matches-files", `changed files: ${PARSER}`],
    ["button", "fix(api): double the size", "warning scope-matches-files", "src/ui/button.ts"],
    ["addition", "feat: add parseConfig", "warning names-match-change", "names parseConfig"],
    ["edit", "fix: limit the split in lexer.ts", "warning names-match-change", `changes parseHeader in ${PARSER}`],
    ["edit", "fix: limit the split in Lexer.kt", "warning names-match-change", "names Lexer.kt"],
    ["edit", "chore: update the header to 2.4.1", "warning names-match-change", "names 2.4.1"],
    ["edit", "fix: retry the upload after a timeout", "warning subject-matches-change", '"upload" and "timeout"'],
    ["edit", "chore: bump lodash", "warning subject-matches-change", '"lodash"'],
    ["mixed", "fix: limit the header split", "info major-change-mentioned", "invoice.ts, where 60 of the 62"],
    ["removal", "refactor: drop trimToken", "info breaking-change-marked", `trimToken from ${PARSER}`],
  ])("%s, %p gets %s", async (change, message, expected, explanation) => {
    const found = await findings(change, message);
    expect(found.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual([expected]);
    expect(found[0]?.explanation).toContain(explanation);
  });

  test("a finding points at the name", async () => {
    const [finding] = await findings("addition", "feat(parser): add parseConfig");
    expect(finding?.position).toEqual({ line: 1, column: 19 });
  });

  test.each([
    ["gitmoji", "📝 Limit the header split", "edit"],
    ["bracketed", "[add]      split a header", "tests"],
  ] as const)("its type is read in the words of %s", async (preset, message, change) => {
    expect(await rules(change, message, {}, preset)).toEqual(["type-matches-change"]);
  });
});

test.each<[string, Change, string]>([
  ["a true message", "edit", "fix(parser): limit the split in `parseHeader()`"],
  ["another form of a word", "edit", "fix: stop splitting values at later colons"],
  ["a thematic scope", "edit", "fix(security): limit the header split"],
  ["a ticket as the scope", "edit", "fix(ABC-12): limit the header split"],
  ["one fitting scope of two", "edit", "fix(auth, parser): limit the header split"],
  ["a fix that owns up to being a test's", "tests", "fix: steady a flaky test"],
  ["a product's name", "edit", "fix: limit the header split in macOS and in Node.js"],
  ["a name in another case", "addition", "feat: add parse_footer"],
  ["a symptom that the body explains", "edit", "fix: keep clock times whole\n\nThe header was split at each colon."],
  ["a major part in the body", "mixed", "fix: limit the header split\n\nAlso start on invoices."],
  ["a removal with a mark", "removal", "refactor!: drop trimToken"],
  ["a removal with a footer", "removal", "refactor: drop trimToken\n\nBREAKING CHANGE: call trim instead"],
  ["a declaration that moved", "move", "refactor: move trimToken"],
  ["Chinese", "edit", "docs: 修复上传超时"],
  ["Spanish", "edit", "docs: reintenta la subida tras el error"],
  ["German", "edit", "fix: Anmeldung ohne Passwort verhindern"],
  ["a binary file", "binary", "docs(auth): retry the upload after a timeout"],
  ["a change past the budget", "huge", "docs(auth): retry the upload after a timeout"],
  ["an empty commit", "empty", "feat(auth): retry the upload after a timeout"],
])("nothing is said of %s", async (_, change, message) => {
  expect(await rules(change, message)).toEqual([]);
});

test.each<[string, Config, string[]]>([
  ["its globs match", { scopes: [{ name: "auth", paths: ["src/parser/**"] }] }, []],
  ["it is mapped", { topicMappings: { parser: "auth" } }, []],
  ["it is the default", { defaultScope: "auth" }, []],
  ["its globs miss", { scopes: [{ name: "auth", paths: ["src/**", "!src/parser/**"] }] }, ["scope-matches-files"]],
])("a configured scope, when %s", async (_, config, expected) => {
  expect(await rules("edit", "fix(auth): limit the header split", config)).toEqual(expected);
});

test("globs overrule a scope's name, and the right scope is named", async () => {
  const scopes = [
    { name: "header", paths: ["src/ui/**"] },
    { name: "syntax", paths: ["src/parser/**"] },
  ];
  const [finding] = await findings("edit", "fix(header): limit the split", { scopes });
  expect(finding?.explanation).toContain('The config gives them the scope "syntax".');
});

test("a convention without a type for tests may call them features", async () => {
  const types = [{ value: "feat" }, { value: "fix" }];
  expect(await rules("tests", "feat: split a header", { types })).toEqual([]);
  expect(await rules("tests", "fix: split a header", { types })).toEqual([]);
});

test.each([...PRESETS.keys()])("what is proposed under %s gets no warning", async (preset) => {
  for (const change of ["edit", "addition", "removal", "move", "tests", "readme", "mixed"] as const) {
    const request = { facts: await factsFor(change), history: [], branch: "ABC-1", overrides: {}, count: 1 };
    const { proposals, convention } = propose({ ...request, settings: settingsOf({}, preset) });
    const found = await findings(change, messageOf(proposals[0], convention, "ABC-1"), {}, preset);
    expect(found.filter(({ severity }) => severity === "warning")).toEqual([]);
  }
});
