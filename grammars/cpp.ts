import wasm from "tree-sitter-cpp/tree-sitter-cpp.wasm" with { type: "file" };
import type { FoundTest, Language } from "../src/syntax/language.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import { cFamily, GTEST_MACRO } from "./shared/c-family.ts";

/** `TEST(Suite, Name) { ... }` parses as a function with two parameters. */
function gtest(node: SyntaxNode): FoundTest[] {
  const [suite, title] = node.field("declarator")?.field("parameters")?.children() ?? [];
  return title ? [{ title, node, form: "function", suite: suite?.text }] : [];
}

/** Also reads `.h` files, which may be either language. */
export const language: Language = {
  ...cFamily,
  grammar: {
    addon: () => require(`tree-sitter-cpp/prebuilds/${process.platform}-${process.arch}/tree-sitter-cpp.node`),
    wasm,
  },
  nestedTests: { start: GTEST_MACRO, rules: { function_definition: gtest } },
};
