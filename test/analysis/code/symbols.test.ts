import { describe, expect, test } from "bun:test";
import { factsOf } from "../../support/facts.ts";

const fn = (name, factor = 2) => `export function ${name}(items: number[]): number {
  let total = 0;
  for (const item of items) total += item * ${factor};
  return Math.round(total / items.length);
}
`;
const greet = 'export function greet(who: string): void {\n  console.log("hello", who);\n}\n';
const cart = (name, extra = "") => `export class ${name} {
  items: string[] = [];
${extra}  add(item: string): void {
    this.items.push(item.trim().toLowerCase());
  }
}
`;

async function symbolsOf(before, after) {
  const { symbols } = await factsOf(before, after);
  return symbols.map(({ change, owner, name }) => `${change} ${owner ? `${owner}.` : ""}${name}`);
}

describe("in one file", () => {
  test.each([
    ["a new function", "a.ts", greet, greet + fn("mean"), ["added mean"]],
    ["a deleted function", "a.ts", greet + fn("mean"), greet, ["removed mean"]],
    ["a rename", "a.ts", fn("mean"), fn("average"), ["renamed average"]],
    ["a rename with a small edit", "a.ts", fn("mean"), fn("average", 3), ["renamed average"]],
    ["an unrelated function in the same place", "a.ts", fn("mean"), greet, ["added greet", "removed mean"]],
    ["a reorder", "a.ts", greet + fn("mean"), fn("mean") + greet, []],
    ["an edit", "a.ts", fn("mean"), fn("mean", 3), ["edited mean"]],
    ["an edit in a method", "a.ts", cart("Cart"), cart("Cart").replace(".trim()", ""), ["edited Cart.add"]],
    ["a new class, without its fields", "a.ts", greet, greet + cart("Cart"), ["added Cart", "added Cart.add"]],
    ["a new field", "a.ts", cart("Cart"), cart("Cart", "  open = true;\n"), ["added Cart.open"]],
    ["a renamed class keeps its members", "a.ts", cart("Cart"), cart("Basket"), ["renamed Basket"]],
    [
      "unrelated fields of one type",
      "a.ts",
      "interface A {\n  host: string;\n}\n",
      "interface A {\n  colour: string;\n}\n",
      ["added A.colour", "removed A.host"],
    ],
    [
      "one name under two owners",
      "a.go",
      "package a\n\nfunc (a A) Len() int {\n\treturn 1\n}\n\nfunc (b B) Len() int {\n\treturn 1\n}\n",
      "package a\n\nfunc (a A) Len() int {\n\treturn 1\n}\n\nfunc (b B) Len() int {\n\treturn 2\n}\n",
      ["edited B.Len"],
    ],
    [
      "an overload",
      "A.java",
      "class A {\n  void put(int a) {}\n}\n",
      "class A {\n  void put(String a) {}\n  void put(int a) {}\n}\n",
      ["added A.put"],
    ],
    [
      "test code in a source file",
      "a.rs",
      "fn a() {}\n",
      "fn a() {}\n#[cfg(test)]\nmod tests {\n    fn helper() {}\n    #[test]\n    fn works() {}\n}\n",
      [],
    ],
    [
      "a renamed class keeps its constructor",
      "A.java",
      "class OldCart {\n  OldCart(int size) {\n    this.items = new ArrayList<>(size);\n  }\n}\n",
      "class NewCart {\n  NewCart(int size) {\n    this.items = new ArrayList<>(size);\n  }\n}\n",
      ["renamed NewCart"],
    ],
    ["a new test in a class", "ATest.java", "class A {\n}\n", "class A {\n  @Test\n  void works() {}\n}\n", []],
    ["a definition without a grammar", "a.kt", "val a = 1\n", "val a = 1\nfun load() {\n}\n", ["added load"]],
    ["an edit without a grammar", "a.sh", "deploy() {\n  echo a\n}\n", "deploy() {\n  echo b\n}\n", ["edited deploy"]],
    ["a line below a definition", "a.sh", "deploy() {\n  :\n}\necho a\n", "deploy() {\n  :\n}\necho b\n", []],
  ])("%s", async (_, name, before, after, expected) => {
    expect(await symbolsOf({ [`src/${name}`]: before }, { [`src/${name}`]: after })).toEqual(expected);
  });
});

test.each([
  ["the old name", fn("mean"), fn("average"), { oldName: "mean" }],
  [
    "a parameter added on its own line",
    "export function f(\n  a: number,\n) {}\n",
    "export function f(\n  a: number,\n  b: string,\n) {}\n",
    { change: "signature", addedParameters: ["b"] },
  ],
  ["a removed parameter", "function f(a, b) {}\n", "function f(a) {}\n", { removedParameters: ["b"] }],
  ["a new export", "function f() {}\n", "export function f() {}\n", { public: true, wasPublic: false }],
  ["a new doc comment", greet, `/** Says hello. */\n${greet}`, { doc: "Says hello.", commentsOnly: true }],
  ["a deprecation", greet, `/** @deprecated */\n${greet}`, { deprecated: true }],
  [
    "where a function was extracted from",
    "function run() {\n  start();\n  const a = load();\n  validate(a);\n  finish();\n}\n",
    "function run() {\n  start();\n  check();\n  finish();\n}\nfunction check() {\n  const a = load();\n  validate(a);\n}\n",
    { name: "check", extractedFrom: "run" },
  ],
])("tells %s", async (_, before, after, expected) => {
  const { symbols } = await factsOf({ "src/a.ts": before }, { "src/a.ts": after });
  expect(symbols[0]).toMatchObject(expected);
});

test("a class that moves to another file takes its members along", async () => {
  const before = { "src/a.ts": greet + cart("Cart"), "src/b.ts": fn("mean") };
  const { symbols } = await factsOf(before, { "src/a.ts": greet, "src/b.ts": fn("mean") + cart("Cart") });
  expect(symbols).toMatchObject([{ change: "moved", name: "Cart", oldPath: "src/a.ts", path: "src/b.ts" }]);
});

test("a renamed file keeps its symbols", async () => {
  expect(await symbolsOf({ "src/a.ts": greet }, { "src/a.ts": null, "src/b.ts": greet })).toEqual([]);
});
