import { expect, test } from "bun:test";
import { parse } from "yaml";
import { Repo } from "../support/repo.ts";
import { Terminal } from "../support/terminal.ts";

const repo = new Repo({ "a.txt": "a\n" });
repo.git("checkout", "-qb", "topic");
repo
  .commit("fix: trim the ids")
  .commit("fix: cap <a> & {0} at 100%.")
  .commit("tidy the loader")
  .commit("fixup! fix: trim");
const [good, warned, bad, fixup] = repo.git("rev-list", "--reverse", "main..").split("\n") as [
  string,
  string,
  string,
  string,
];

/** Its output, with each short hash written as its variable's name. */
function lint(...args: string[]) {
  const result = repo.gitmit(["lint", ...args]);
  const stdout = Object.entries({ good, warned, bad, fixup }).reduce(
    (text, [name, hash]) => text.replaceAll(`${hash.slice(0, 7)} `, `${name.padEnd(7, "_")} `),
    result.stdout,
  );
  return { ...result, stdout };
}

const PERIOD = 'The subject must not end with ".".';
const NO_TYPE = 'The header does not start with a type: write "<type>: <subject>".';

test("text points at each finding, and offers a corrected message", () => {
  expect(lint()).toEqual({
    code: 1,
    stderr: "",
    stdout: `! warned_ fix: cap <a> & {0} at 100%.
                                    ^
  1:27 warning: ${PERIOD} [subject-full-stop]
  Try this. It drops the final period.
    > fix: cap <a> & {0} at 100%

✖ bad____ tidy the loader
          ^
  1:1 error: ${NO_TYPE} [format]
  Try this. It starts with the type "chore".
    > chore: tidy the loader

3 commits checked, 1 failed, 1 skipped: 1 error, 1 warning.
`,
  });
});

test.each([
  ["fix: trim the ids\nwhy", "  2 | why\n      ^\n", "    > fix: trim the ids\n    >\n    > why\n\n"],
  [
    `fix: trim the ids\n\nkept\n\n${"word ".repeat(20)}end`,
    "\n  5:101 warning",
    `    > …\n    > ${"word ".repeat(19)}word\n    > end\n\n`,
  ],
])("a fault in the body shows its line, and the lines that would change %#", (stdin, line, suggestion) => {
  const { stdout } = repo.gitmit(["lint", "-"], { stdin });
  expect(stdout).toContain(line);
  expect(stdout).toContain(`.\n${suggestion}`);
});

test("--quiet, --show-passing and --no-suggestions", () => {
  expect(lint("--quiet").stdout).toBe(
    `warned_ 1:27 warning: ${PERIOD} [subject-full-stop]\nbad____ 1:1 error: ${NO_TYPE} [format]\n`,
  );
  expect(lint("--show-passing").stdout).toMatch(
    /^✔ good___ fix: trim the ids\n[\s\S]*\n- fixup__ .*skipped: it is a fixup/,
  );
  expect(lint("--no-suggestions").stdout).not.toContain("Try this");
});

test("warnings fail only under --strict, and errors come first", () => {
  expect([lint(warned), lint(warned, "--strict"), lint("--strict")].map(({ code }) => code)).toEqual([0, 2, 1]);
});

test("--guidelines are enforced, and --verbose lists what only a model can judge", () => {
  repo.write({
    "rules.md": "## Content\n\n- Subject line must be under 12 characters\n- Explain the trade-offs honestly\n",
  });
  const args = [good, "--guidelines", "rules.md"];
  expect(lint(...args).stdout).toContain("the limit is 12");
  expect(lint(...args).stdout).not.toContain("trade-offs");
  expect(lint(...args, "--verbose").stdout).toMatch(/only a model can judge them:\n {2}- .*trade-offs honestly/);
});

test("JSON and YAML hold the same data", () => {
  const data = JSON.parse(lint("--format", "json").stdout);
  expect(parse(lint("-o", "yaml").stdout)).toEqual(data);
  expect(data.summary).toEqual({ checked: 3, passed: 2, failed: 1, skipped: 1, errors: 1, warnings: 1, infos: 0 });
  expect(data.commits).toHaveLength(4);
  expect(data.commits[0]).toEqual({ hash: good, message: "fix: trim the ids", passes: true, issues: [] });
  expect(data.commits[2]).toEqual({
    hash: bad,
    message: "tidy the loader",
    passes: false,
    issues: [{ severity: "error", section: "Format", rule: "format", explanation: NO_TYPE }],
    suggestion: { message: "chore: tidy the loader", explanation: 'It starts with the type "chore".' },
  });
});

test("a GitHub annotation is one escaped line", () => {
  expect(lint(warned, "-o", "github", "--no-suggestions").stdout).toBe(
    `::warning title=Subject Line%3A subject-full-stop::warned_ fix: cap <a> & {0} at 100%25.%0ALine 1, column 27: ${PERIOD}
1 commit checked: 1 warning.
`,
  );
});

test("SARIF places each result in its commit's message", () => {
  const { version, runs } = JSON.parse(lint("-o", "sarif").stdout);
  const location = { uri: `commits/${warned}` };
  expect(version).toBe("2.1.0");
  expect(runs[0].tool.driver.rules).toMatchObject([{ id: "subject-full-stop" }, { id: "format" }]);
  expect(runs[0].artifacts[0]).toEqual({ location, contents: { text: "fix: cap <a> & {0} at 100%." } });
  expect(runs[0].results).toMatchObject([
    {
      ruleId: "subject-full-stop",
      level: "warning",
      message: { text: `${PERIOD} (warned_ fix: cap <a> & {{0}} at 100%.)` },
      locations: [{ physicalLocation: { artifactLocation: location, region: { startLine: 1, startColumn: 27 } } }],
    },
    { ruleId: "format", level: "error" },
  ]);
});

test("JUnit has a test case for each commit, which fails where the run does", () => {
  const noType = "The header does not start with a type: write &quot;&lt;type&gt;: &lt;subject&gt;&quot;.";
  expect(lint("-o", "junit", "--no-suggestions").stdout).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="gitmit lint" tests="4" failures="1" errors="0">
  <testsuite name="gitmit lint" tests="4" failures="1" errors="0" skipped="1">
    <testcase classname="gitmit" name="good___ fix: trim the ids"></testcase>
    <testcase classname="gitmit" name="warned_ fix: cap &lt;a&gt; &amp; {0} at 100%."><system-out>1:27 warning: The subject must not end with &quot;.&quot;. [subject-full-stop]</system-out></testcase>
    <testcase classname="gitmit" name="bad____ tidy the loader"><failure type="format" message="${noType}">1:1 error: ${noType} [format]</failure></testcase>
    <testcase classname="gitmit" name="fixup__ fixup! fix: trim"><skipped>it is a fixup</skipped></testcase>
  </testsuite>
</testsuites>
`);
  expect(lint("-o", "junit", "--strict").stdout).toContain('tests="4" failures="2"');
});

const CONTROLS = "fix: a \x1b]0;title\x07 \x9b2J \u202e\rb.";

test.each(["text", "json", "yaml", "github", "sarif", "junit"])("%s lets no control character through", (format) => {
  const { stdout } = repo.gitmit(["lint", "-", "-o", format], { stdin: CONTROLS });
  expect(stdout).toContain("title");
  expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});

test.each([
  [{}, true],
  [{ NO_COLOR: "1" }, false],
])("on a terminal with %j, colour is %p, and a message's own codes never are", async (env, isColoured) => {
  const terminal = new Terminal(repo.write({ message: CONTROLS }), ["lint", "--edit", "message"], { env });
  await terminal.waitFor("1 message checked");
  expect(await terminal.exit()).toBe(1);
  expect(terminal.raw.includes("\x1b[31m")).toBe(isColoured);
  expect(terminal.raw).not.toContain("\x1b]");
});
