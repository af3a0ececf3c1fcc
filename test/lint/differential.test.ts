import { expect, test } from "bun:test";
import lint from "@commitlint/lint";
import load from "@commitlint/load";
import commitlintRules from "@commitlint/rules";
import fc from "fast-check";
import type { Config, ParserOptions } from "../../src/config/config.ts";
import { COMMITLINT_PRESETS } from "../../src/config/importers/commitlint/presets.ts";
import { CONFIG_CONVENTIONAL, linterOf } from "./lint.ts";

const SEED = 20;
const one = fc.constantFrom;
const joined = (...pieces: fc.Arbitrary<string>[]) => fc.tuple(...pieces).map((texts) => texts.join(""));

const WORDS =
  `add Add ADD the parser parseBody ParseBody snake_case kebab-case 2nd élan Élan ß 修复 🙂 \`Code\` "Quoted" don't 'A'
  #12 (#7) #x1, a/b#3 #4. fixes Closes prefix resolved ABC-9 https://example.invalid/a#b . ... ! : v1.2.3 into`.split(
    /\s+/,
  );
const words = fc.array(one(...WORDS), { maxLength: 5 }).map((list) => list.join(" "));
const ending = one("", "", "", ".", "...", "!", " ", ":");
const header = fc.oneof(
  {
    weight: 12,
    arbitrary: joined(
      one("feat", "fix", "chore", "Fix", "FIX", "fooBar", "foo_bar", "x", "", " fix", "fix-up"),
      one(
        "",
        "",
        "(api)",
        "(API)",
        "(api,ui)",
        "(api, ui)",
        "(api/Ui)",
        "(a\\b)",
        "(a|b)",
        "(a b)",
        "(my-api)",
        "()",
        "(a)(b)",
      ),
      one(": ", ": ", ": ", ": ", "!: ", ":", ":  ", " "),
      words,
      ending,
    ),
  },
  joined(
    one(
      "Merge branch ",
      "Merge tag ",
      "Merge ",
      "Merged ",
      "Merged PR 1: ",
      "revert ",
      "Reapply ",
      "fixup!",
      "Auto-merged ",
    ),
    words,
  ),
  one(
    "1.2.3",
    "v1.2.3-rc.1+b",
    "01.2.3",
    "1.2.3-01",
    "chore(release): 2.0.0 [skip ci]",
    "chore: 1.2",
    "Automatic merge",
  ),
);
const line = fc.oneof(
  one("", "", "", " "),
  joined(words, ending),
  joined(
    one("BREAKING CHANGE: ", "BREAKING-CHANGE: ", "breaking change ", "* NOTE: ", "Refs: ", "Refs #", "gpg: ", "  "),
    words,
  ),
  one(
    "Signed-off-by: A <a@example.invalid>",
    "Reviewed-by : B",
    "(cherry picked from commit abcdef12)",
    "# note",
    "---",
    "x".repeat(101),
  ),
);
// A footer that repeats the header is a known difference: see docs/lint-rules.md.
const message = fc
  .tuple(header, fc.array(line, { maxLength: 6 }), one("\n", "\n", "\r\n"), one("", "\n"))
  .filter(([first, rest]) => first.trim() !== "" && !rest.includes(first))
  .map(([first, rest, newline, end]) => [first, ...rest].join(newline) + end);

const caseName = one(
  ..."lower-case upper-case camel-case kebab-case pascal-case sentence-case snake-case start-case lowercase".split(" "),
);
const cases = fc.oneof(
  caseName,
  fc.array(fc.oneof(caseName, fc.record({ case: caseName, when: one("always", "never") })), { maxLength: 3 }),
);
const scopes = fc.subarray(["api", "ui", "a", "b", "api,ui"]);
const delimiters = fc.subarray(["/", ",", "|", " "]);

function valuesOf(name: string): fc.Arbitrary<unknown> {
  if (name.endsWith("-length")) return fc.oneof(fc.nat(30), one(undefined, 100, Number.POSITIVE_INFINITY));
  if (name === "scope-case")
    return fc.oneof(cases, fc.record({ cases: fc.array(caseName, { maxLength: 2 }), delimiters }));
  if (name.endsWith("-case")) return cases;
  if (name.endsWith("-full-stop")) return one(undefined, ".", "!", ":");
  if (name === "scope-enum") return fc.oneof(scopes, fc.record({ scopes, delimiters }));
  if (name === "scope-delimiter-style") return delimiters;
  if (name === "type-enum") return fc.subarray(["feat", "fix", "x"]);
  return one(undefined, "Signed-off-by:", "Refs:", "Reviewed-by: B");
}

const PARSERS: ParserOptions[] = [
  {},
  CONFIG_CONVENTIONAL.lint?.parser ?? {},
  {
    headerPattern: "^([\\w-]+)(?:\\(([^)]*)\\))?[!: ]+(.*)$",
    headerCorrespondence: ["scope", "type", "subject"],
    commentChar: "#",
  },
  { headerPattern: "^(?<type>[a-z]+)(\\((?<scope>.*)\\))?: (?<subject>.+)$", headerFlags: "i" },
  { issuePrefixes: ["ABC-", "#"], noteKeywords: ["NOTE"], referenceActions: ["refs:", "closes"] },
];

function parserOptsOf({ headerPattern, headerFlags, breakingHeaderPattern, ...rest }: ParserOptions) {
  return {
    ...rest,
    ...(headerPattern && { headerPattern: new RegExp(headerPattern, headerFlags) }),
    ...(breakingHeaderPattern && { breakingHeaderPattern: new RegExp(breakingHeaderPattern) }),
  };
}

async function expectSame(text: string, config: Config, rules: object, options: object) {
  const { errors, warnings } = await lint(text, rules as never, options);
  const theirs = [...errors, ...warnings].map(({ level, name }) => `${level === 2 ? "error" : "warning"} ${name}`);
  const ours = linterOf(config)
    .check({ message: text })
    .issues.map(({ severity, rule }) => `${severity} ${rule}`);
  expect(new Set(ours)).toEqual(new Set(theirs));
  return theirs.length > 0;
}

const NAMES = Object.keys(commitlintRules);

test("commitlint has the 38 rules that are compared", () => {
  expect(NAMES).toHaveLength(38);
});

test.each(NAMES)(
  "%s passes and fails the same messages as commitlint's",
  async (name) => {
    const outcomes = new Set<boolean>();
    const property = fc.asyncProperty(
      message,
      one("always", "never"),
      valuesOf(name),
      one(...PARSERS),
      fc.boolean(),
      async (text, when, value, parser, defaultIgnores) => {
        const config: Config = {
          rules: { [name]: { severity: "error", when, value } },
          lint: { dialect: "commitlint", parser, defaultIgnores },
        };
        outcomes.add(
          await expectSame(
            text,
            config,
            { [name]: [2, when, value] },
            { parserOpts: parserOptsOf(parser), defaultIgnores },
          ),
        );
      },
    );
    // commitlint starts git for each message of that one.
    await fc.assert(property, { seed: SEED + NAMES.indexOf(name), numRuns: name === "trailer-exists" ? 100 : 250 });
    expect(outcomes.size).toBe(2);
  },
  30_000,
);

test.each([...COMMITLINT_PRESETS])(
  "the built-in %s is the real one",
  async (name, config) => {
    const real = await load({ extends: [`@commitlint/${name}`] }, { cwd: import.meta.dir });
    const asTuples = Object.entries(config.rules ?? {}).map(([rule, { severity, when, value }]) => [
      rule,
      [severity === "error" ? 2 : 1, when, ...(value === undefined ? [] : [value])],
    ]);
    expect(Object.fromEntries(asTuples)).toEqual(real.rules);
    const options = { parserOpts: real.parserPreset?.parserOpts };
    const property = fc.asyncProperty(
      message,
      async (text) => void (await expectSame(text, config, real.rules, options)),
    );
    await fc.assert(property, { seed: SEED, numRuns: 500 });
  },
  30_000,
);
