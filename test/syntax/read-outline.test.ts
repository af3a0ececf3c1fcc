import { describe, expect, test } from "bun:test";
import { typescript } from "../../grammars/ecmascript.ts";
import { readOutline } from "../../src/syntax/read-outline.ts";
import { ENGINES, openWith, WHOLE } from "./support.ts";

const namesOf = (outline) => outline.declarations.map(({ name }) => name);
const tokensOf = (outline) => outline.tokens.map(({ line, kind, text }) => `${line} ${kind} ${text}`);

for (const engine of ENGINES) {
  const { outline } = await openWith(engine, ["a.ts", "a.py", "a.vue", "a.kt", "a.sh"]);

  describe(engine, () => {
    const functions = "/** A. */\nfunction a() {\n}\n\nfunction b() {\n}\n";
    test.each([
      ["a doc comment", 1, 1, ["a"]],
      ["a blank line", 4, 4, []],
      ["a gap inside", 6, 5, ["b"]],
      ["a gap after", 4, 3, ["a"]],
      ["lines past the end", 50, 60, []],
    ])("finds the declarations at %s", (_, start, end, names) => {
      expect(namesOf(outline("a.ts", functions, [{ start, end }]))).toEqual(names);
    });

    test("gives the tokens of the asked lines only, once and in order", () => {
      const text = "skip;\né🎉 >= 1.5; /* one\n  two */ `a\n\n  b`;\nskip;\n";
      const ranges = [
        { start: 4, end: 4 },
        { start: 2, end: 4 },
        { start: 6, end: 5 },
      ];
      expect(tokensOf(outline("a.ts", text, ranges))).toEqual([
        "2 word é🎉",
        "2 punctuation >=",
        "2 number 1.5",
        "2 punctuation ;",
        "2 comment /* one",
        "3 comment two */",
        "3 string `a",
        "4 string ",
      ]);
    });

    test("takes a docstring for a comment, and other strings for strings", () => {
      const { tokens } = outline("a.py", '"""Doc."""\n"text".strip()\n', WHOLE);
      expect(tokens.slice(0, 2).map(({ kind }) => kind)).toEqual(["comment", "string"]);
    });

    test("gives tokens for a component's markup", () => {
      const result = outline("a.vue", "<script>let a</script>\nHello\n", [{ start: 2, end: 2 }]);
      expect([tokensOf(result), result.hasErrors]).toEqual([["2 word Hello"], false]);
    });

    test("yields what it can around a syntax error", () => {
      const result = outline("a.ts", "function a() {}\nconst = = ;\nfunction b() {}\n", WHOLE);
      expect([namesOf(result), result.hasErrors]).toEqual([["a", "b"], true]);
    });

    test.each([
      ["an annotation that ends the file", "a.kt", "class A {\n  val a = 1\n  @B"],
      ["hundreds of open heredocs", "a.sh", `${"cat <<A ".repeat(400)}\n`],
    ])("survives %s", (_, path, text) => {
      expect(outline(path, text, WHOLE).hasErrors).toBe(true);
    });

    test.each([
      ["@Target(A.B)\nannotation class C\n", ["C"]],
      ["class A : B by c {\n  fun d() {}\n}\n", ["A", "d"]],
    ])("finds what Kotlin's grammar misreads in %p", (text, names) => {
      expect(namesOf(outline("a.kt", text, WHOLE))).toEqual(names);
    });

    test("takes no local for a declaration after an error", () => {
      const text = "fun a(b: Int {\n  val local = 1\n  val other = 2\n}\n";
      expect(namesOf(outline("a.kt", text, WHOLE)).filter((name) => name !== "a")).toEqual([]);
    });

    test("keeps its place in long text that is not ASCII", () => {
      const text = `// ${"é🎉".repeat(30_000)}\nfunction größe() {}\n`;
      expect(namesOf(outline("a.ts", text, WHOLE))).toEqual(["größe"]);
    });

    test.each([
      ["brackets", `x = ${"[\n".repeat(3000)}${"]\n".repeat(3000)}`],
      ["namespaces", `${"namespace a {\n".repeat(3000)}${"}\n".repeat(3000)}`],
      ["suites", `${'describe("a", () => {\n'.repeat(1000)}${"})\n".repeat(1000)}`],
    ])("survives deeply nested %s", (_, nest) => {
      const ranges = [
        { start: 1, end: 1 },
        { start: 900, end: 900 },
      ];
      expect(namesOf(outline("a.ts", `function first() {}\n${nest}`, ranges))).toEqual(["first"]);
    });
  });
}

test("still gives tokens when the parser gives up", () => {
  const result = readOutline(typescript.grammar(), () => undefined, "a", WHOLE);
  expect([tokensOf(result), result.hasErrors]).toEqual([["1 word a"], true]);
});
