import { expect, test } from "bun:test";
import { factsOf } from "../../support/facts.ts";

test.each([
  ["format", "wrapping with a trailing comma", "a.ts", "f(a, b);\n", "f(\n  a,\n  b,\n);\n"],
  ["format", "quotes and semicolons", "a.ts", "const a = 'it\\'s'\n", 'const a = "it\'s";\n'],
  ["format", "parentheses of an arrow function", "a.ts", "f(a => a);\n", "f((a) => a);\n"],
  ["format", "line endings", "a.ts", "f();\ng();\n", "f();\r\ng();\r\n"],
  ["format", "a comment wrapped anew", "a.ts", "// one two\nf();\n", "// one\n// two\nf();\n"],
  ["format", "a blank line", "a.go", "package a\nvar a = 1\n", "package a\n\nvar a = 1\n"],
  ["format", "the width of an indent", "a.py", "if a:\n  b()\nc()\n", "if a:\n    b()\nc()\n"],
  ["format", "spacing without a grammar", "a.css", "a{color:red;}\n", "a {\n  color: red;\n}\n"],
  ["format", "prose wrapped anew", "a.md", "one two\nthree\n", "one\ntwo three\n"],
  ["comments", "a new comment", "a.ts", "f();\n", "// why\nf();\n"],
  ["comments", "a word split in two", "a.ts", "// incase\nf();\n", "// in case\nf();\n"],
  ["comments", "a docstring", "a.py", 'def f():\n    """Old."""\n', 'def f():\n    """New."""\n'],
  ["comments", "a comment without a grammar", "a.yml", "a: 1\n", "# why\na: 1 # one\n"],
  ["content", "white space in a string", "a.ts", 'f("a b");\n', 'f("a  b");\n'],
  ["content", "white space in a template", "a.ts", "f(`\na\n`);\n", "f(`\n  a\n`);\n"],
  ["content", "a line that moved", "a.ts", "a();\nb();\nc();\n", "b();\nc();\na();\n"],
  ["content", "code put inside a comment", "a.ts", "a();\nb();\n", "/*\na();\n*/\nb();\n"],
  ["content", "parentheses that group", "a.ts", "x = a + b * c;\n", "x = (a + b) * c;\n"],
  ["content", "a statement moved into a block", "a.py", "if a:\n    b()\nc()\n", "if a:\n    b()\n    c()\n"],
  ["content", "a comma that makes a tuple", "a.py", "f((a))\n", "f((a,))\n"],
  ["content", "a semicolon that drops a result", "a.rs", "fn f() {\n    g()\n}\n", "fn f() {\n    g();\n}\n"],
  ["content", "a build constraint", "a.go", "package a\n", "//go:build linux\n\npackage a\n"],
  ["content", "a component's template", "a.vue", "<template>a</template>\n", "<template>b</template>\n"],
  ["content", "nesting in YAML", "a.yml", "a:\n  b: 1\nc: 2\n", "a:\n  b: 1\n  c: 2\n"],
  ["content", "a space that splits an argument", "a.sh", "rm a/b\n", "rm a/ b\n"],
  ["content", "spacing in an unknown language", "a.xyz", "a b\n", "a  b\n"],
])("%s: %s", async (nature, _, name, before, after) => {
  const { files } = await factsOf({ [`src/${name}`]: before }, { [`src/${name}`]: after });
  expect(files.map((file) => file.nature)).toEqual([nature]);
});

test("a pure rename changes no line and is not parsed", async () => {
  const { files, parser } = await factsOf({ "a.ts": "f();\n" }, { "a.ts": null, "b.ts": "f();\n" });
  expect(files).toMatchObject([{ nature: "none", reading: "none" }]);
  expect(parser).toBe("none");
});
