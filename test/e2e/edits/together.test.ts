// Edits whose subject depends on what else the change does, or on how long their values are.
import { expect, test } from "bun:test";
import { headerFor } from "../../support/edits.ts";

const subjectFor = (files, ...flags) => headerFor(files, ...flags).replace(/^\w+: /, "");
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

test.each([
  [
    "one key in the place of another",
    { "mise.toml": '[tools]\n«"aqua:cli/cli"→gh» = "latest"\njq = "latest"\n' },
    /^(use gh instead of|rename) aqua:cli\/cli/,
  ],
  [
    "a long value, by the part that differs",
    { "src/events.ts": 'export const CHANNEL = "plugin:window-events|«register_listener→addListener»";\n' },
    /^use addListener instead of register_listener/,
  ],
  [
    "reordered imports",
    { "main.go": 'package main\n\nimport (\n«\t"os"\n\t"fmt"\n→\t"fmt"\n\t"os"\n»)\n\nfunc main() {}\n' },
    /^reorder imports/,
  ],
  [
    "two letters of a name that change places",
    { "strip.py": "def strip(text):\n    return text.strip(string.«whitesapce→whitespace»)\n" },
    /^fix (typo|spelling of whitespace)/,
  ],
  [
    "a port, which is no version",
    { "playwright.config.ts": 'export default {\n  baseURL: "http://localhost:«3000→5050»",\n};\n' },
    /^(?!bump).*baseURL/,
  ],
  [
    "a list item in lower case",
    {
      "src/Footer.tsx":
        "export function Footer() {\n  return (\n    <ul>\n«→      <li>example.com</li>\n»    </ul>\n  );\n}\n",
    },
    /^add "example\.com" text to Footer/,
  ],
])("%s", (_, files, subject) => {
  expect(subjectFor(files)).toMatch(subject);
});

test("code that gains an if and an else is not said to run only in one case", () => {
  const text =
    "export function show(text) {\n«  write(text);\n→  if (config.output) {\n    write(text);\n  } else {\n    write(text, stdout);\n  }\n»}\n";
  expect(headerFor({ "src/show.ts": text }, "--suggestions")).not.toMatch(/only (when|if)/);
});

test("a large feature is not headed by its dependency updates or its tests", () => {
  const files = {
    "package.json": '{\n  "dependencies": {\n    "yaml": "«2.3.0→2.4.0»"\n  }\n}\n',
    "src/invoices.ts": `${lines(70, (at) => `export const invoiceRate${at} = ${at};`)}\n`,
    "test/invoices.test.ts": `${lines(90, (at) => `test("case ${at}", () => expect(invoiceRate${at}).toBe(${at}));`)}\n`,
  };
  const suggestions = headerFor(files, "--type", "feat", "--suggestions");
  expect(suggestions).toMatch(/invoice/);
  expect(suggestions).not.toMatch(/yaml|dependenc| tests?\b/);
});

test("the second suggestion for a lone edit words it with another verb", () => {
  const text =
    "export function getOrder(id) {\n  const order = orders.get(id);\n«→  if (!order) throw new NotFoundError(id);\n»  return order.toJSON();\n}\n";
  const [first, second] = headerFor({ "src/orders.ts": text }, "--suggestions")
    .split("\n")
    .map((header) => header.replace(/^.*?: /, ""));
  expect(second).toMatch(/\border\b/);
  expect(second.split(" ")[0]).not.toBe(first.split(" ")[0]);
});
