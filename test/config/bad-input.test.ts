import { expect, test } from "bun:test";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { loadSettings } from "../../src/config/load.ts";
import { folderWith, settingsOf } from "./support.ts";

const YAML = "types: [feat, naïve]\ncommit:\n  sign: true\n";
const CLEAN = { types: [{ value: "feat" }, { value: "naïve" }], commit: { sign: true } };
const wide = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

test.each([
  ["a byte-order mark", ".gitmit.yaml", `\ufeff${YAML}`],
  ["UTF-16", ".gitmit.yml", wide(YAML.replaceAll("\n", "\r\n"))],
  ["big-endian UTF-16", ".gitmit.yaml", wide(YAML).swap16()],
  ["bare carriage returns", ".gitmit.yaml", YAML.replaceAll("\n", "\r")],
  ["yes for true, and empty keys", ".gitmit.yaml", `---\n${YAML.replace("true", "Yes")}scopes:\n---\n`],
  ["a merged alias", ".gitmit.yaml", "types: [feat, naïve]\ncommit:\n  <<: &base {sign: true}\n"],
  ["comments and commas", ".gitmit.json", '// ours\n{"types": ["feat", "naïve",], /* x */ "commit": {"sign": true},}'],
])("a file with %s reads like a clean one", async (_, name, content) => {
  const { config, warnings } = await settingsOf({ [name]: content });
  expect({ config, warnings }).toEqual({ config: CLEAN, warnings: [] });
});

test.each([
  [".gitmit.yaml", "types: [1.10, 007, no, 12, true, 2024-01-01]", ["1.10", "007", "no", "12", "true", "2024-01-01"]],
  [".gitmit.json", '{"types": [1.10, 12]}', ["1.10", "12"]],
])("options in %s stay as written", async (name, text, values) => {
  expect((await settingsOf({ [name]: text })).config.types?.map(({ value }) => value)).toEqual(values);
});

test.each([".gitmit.yaml", ".gitmit.json"])("an empty %s sets nothing", async (name) => {
  expect((await settingsOf({ [name]: "" })).config).toEqual({});
});

const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);

test.each(
  [
    [
      ".gitmit.yaml",
      "types: [a]\nheaderLimit: many",
      ':2: headerLimit must be a whole number from 1 to 100000, not "many"',
    ],
    [".gitmit.yaml", "scopes:\n  - api\n  - paths: [x]", ":3: scopes[1].name is missing"],
    [".gitmit.yaml", "fields:\n  a:\n    kind: choice", ":3: fields.a.kind must be one of text, multiline"],
    [".gitmit.yaml", "fields:\n  subject:\n    pattern: (a", ":3: fields.subject.pattern cannot be used"],
    [".gitmit.yaml", "\nformat: '{subjct}'", ':2: the format names "subjct"'],
    [".gitmit.yaml", "format: {subject}", ":1: format must be text (quoted"],
    [".gitmit.yaml", 'scopes: ["a\\nb"]', ":1: scopes[0] must be one line"],
    [".gitmit.yaml", "commit:\n\tsign: true", /:2: not valid YAML .* Indent with spaces/],
    [".gitmit.yaml", "scopes:\n  a:\n    - !docs/**", ":3: !docs/** is a YAML tag. Put quotes"],
    [".gitmit.yaml", "scopes:\n  a:\n    - *.md", ":3: *.md is an alias of nothing. Put quotes"],
    [".gitmit.yaml", "types: [a]\ntypes: [b]", ":2: types is given twice"],
    [".gitmit.yaml", "- feat", ":1: the file must be a table of keys, not a list"],
    [".gitmit.yaml", "a\0b", "not text"],
    [".gitmit.json", '{\n"types": ["a"\n"b"]}', ":3: not valid JSON (comma expected)"],
    [".gitmit.json", "[".repeat(100_000), "limit of 32 levels"],
    [".gitmit.yaml", "[".repeat(100_000), "limit of 32 levels"],
    [".gitmit.yaml", "a: &a [*a]", "limit of 32 levels"],
    [".gitmit.yaml", ["a0: &a0 [x]", ...levels].join("\n"), "aliases expand past the limit"],
    [".gitmit.yaml", `a: &a x\nb: [${"*a,".repeat(1001)}]`, "more aliases than the limit of 1000"],
    [".gitmit.yaml", "#".repeat(1024 * 1024 + 1), "limit of 1 MB"],
    [".gitmit.json", JSON.stringify({ types: Array(2001).fill("a") }), "limit of 2000 items"],
    [".gitmit.yaml", `scopes: {a: "${"{a,b}".repeat(40)}"}`, "limit of 64 alternatives"],
  ].map(([name, text, cause]) => ({ name, text, cause })),
)("$name is refused: $cause", async ({ name, text, cause }) => {
  const failure = await settingsOf({ [name]: text }).catch((error) => error);
  expect(failure.kind).toBe("cannot-start");
  expect(failure.message).toMatch(cause);
});

test.each([
  [".gitmit.yaml", "\nscopez: [a]", ":2: unknown key scopez. Did you mean scopes?"],
  [
    ".gitmit.yaml",
    "fields:\n  - name: subject\n    maxlength: 3",
    ":3: unknown key fields[0].maxlength. Did you mean maxLength?",
  ],
  [".gitmit.yaml", "fields:\n  subjet: {}", ":2: the field subjet has no place in the message. Did you mean subject?"],
  [".gitmit.json", '{"types": [],\n"types": []}', ":2: types is given twice. The last one counts."],
  [
    ".gitmit.yaml",
    Buffer.from("\ntypes: [caf\xe9]", "latin1"),
    ":2: not UTF-8, so it is read as Latin-1. Save the file as UTF-8.",
  ],
])("%s gives a warning, case %#", async (name, text, warning) => {
  const { warnings, root } = await settingsOf({ [name]: text });
  expect(warnings).toEqual([join(root, name) + warning]);
});

test("keys that JavaScript objects have are keys like any other", async () => {
  const text = '{"__proto__": {"headerLimit": 1}, "topicMappings": {"__proto__": "a", "prototype": "b"}}';
  const { config } = await settingsOf({ ".gitmit.json": text });
  expect(config.headerLimit).toBeUndefined();
  expect(Object.entries(config.topicMappings)).toEqual([
    ["__proto__", "a"],
    ["prototype", "b"],
  ]);
});

test("control characters are replaced as a file is read", async () => {
  expect((await settingsOf({ ".gitmit.yaml": 'defaultScope: "a\\e[2J\\u202e"' })).config.defaultScope).toBe("a?[2J?");
});

test("a FIFO, a device, a folder or a loop of links in a config's place is passed over", async () => {
  const root = folderWith({ ".gitmit.json": '{"headerLimit": 50}' });
  expect(Bun.spawnSync(["mkfifo", join(root, ".gitmit.yaml")]).exitCode).toBe(0);
  symlinkSync("/dev/zero", join(root, ".gitmit.yml"));
  symlinkSync(".commit_suggest.json", join(root, ".commit_suggest.json"));
  mkdirSync(join(root, ".gitmit.local.yaml"));
  expect((await loadSettings({ directory: root, root })).config).toEqual({ headerLimit: 50 });
});
