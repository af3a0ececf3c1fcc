import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findExcerpt } from "../../src/syntax/excerpt.ts";
import { languageOf } from "../../src/syntax/languages.ts";
import { nativeParser } from "../../src/syntax/native.ts";
import { readOutline } from "../../src/syntax/read-outline.ts";
import { Source } from "../../src/syntax/source.ts";
import { readFixture } from "./support.ts";

/** Short files are parsed whole. */
const PADDING = "\n".repeat(110);
const repeat = (line) => [1, 2, 3, 4, 5].map((number) => line.replaceAll("N", number)).join("\n");

const FIXTURES = [
  "typescript.ts",
  "javascript.js",
  "go.go",
  "python.py",
  "rust.rs",
  "java.java",
  "csharp.cs",
  "php.php",
  "kotlin.kt",
  "swift.swift",
  "css.css",
];
const CASES = [
  ...FIXTURES.map((path) => [path, readFixture(path)]),
  ["own-source.ts", readFileSync(join(import.meta.dir, "../../src/syntax/source.ts"), "utf8")],
  ["unindented-body.js", `function a() {\n${repeat("const localN = N;")}\n}\nfunction b() {}`],
  ["template.js", `const a = \`\${[1].map(() => \`\n${repeat("function fakeN() {}")}\n\`)}\`;\nfunction b() {}`],
  ["comment.ts", `/*\n${repeat("function fakeN() {}")}\n*/ function a() {}\nconst b = /[/*\`]/;\nconst c = 4 / 2;`],
  ["parameters.ts", `function a({\n${repeat("  pN,")}\n}: {\n${repeat("  pN: N;")}\n}) {\n${repeat("  stepN();")}\n}`],
  [
    "lists.ts",
    `import {\n${repeat("  iN,")}\n} from "i";\n${repeat("const eN = N;")}\nexport {\n${repeat("  eN,")}\n};`,
  ],
  ["where.rs", `fn a<T>()\nwhere\n    T: Copy,\n{\n${repeat("    stepN();")}\n}\nfn b() {}`],
  ["raw.rs", `const A: &str = r##"\n"#\n${repeat("fn fakeN() {}")}\n"##;\nfn b<'a>(c: &'a u8) { '{'; }`],
  [
    "table.go",
    `func TestA(t *testing.T) {\n\t_ = []testCase{\n\t\t{\n\t\t\tname: "a",\n${repeat("\t\t\tfN: N,")}\n\t\t},\n\t}\n}`,
  ],
  [
    "body.py",
    `def a():\n    """Doc."""\n${repeat("    stepN()")}\n    # end\n\nb = '''\n${repeat("def fakeN(): pass")}\n'''`,
  ],
  ["heredoc.php", `<?php\n$a = <<<TEXT\n${repeat("function fakeN() {}")}\nTEXT;\nfunction b() {}\nfunction c() {}`],
];

test.each(CASES)("%s gives the same outline in excerpts as whole, at every line and gap", async (path, code) => {
  const grammar = languageOf(path).grammar();
  const parse = nativeParser(grammar);
  const text = code + PADDING;
  let shortest = text.length;
  for (let start = 1; start <= code.split("\n").length; start++) {
    for (const ranges of [[{ start, end: start }], [{ start, end: start - 1 }]]) {
      const whole = readOutline({ ...grammar, layout: undefined }, parse, text, ranges);
      expect({ ranges, ...readOutline(grammar, parse, text, ranges) }).toEqual({ ranges, ...whole });
      const excerpt = findExcerpt(grammar, new Source(text, ranges));
      shortest = Math.min(shortest, excerpt?.reduce((sum, { start, end }) => sum + end - start, 0) ?? shortest);
    }
  }
  expect(shortest).toBeLessThan(text.length);
});

test("leaves out the other items, tests and statements", async () => {
  const grammar = languageOf("a.ts").grammar();
  const tests = repeat(`  it("N", () => {\n${repeat("    step();")}\n  });`);
  const text = `import "a";\ndescribe("all", () => {\n${tests}\n});\nfunction unrelated() {}${PADDING}`;
  const parts = findExcerpt(grammar, new Source(text, [{ start: 12, end: 12 }]));
  const excerpt = parts.map(({ start, end }) => text.slice(start, end)).join("");
  expect(excerpt.trim()).toBe('describe("all", () => {\n  it("2", () => {\n    step();\n  });\n});');
});
