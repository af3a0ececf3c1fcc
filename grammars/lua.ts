import wasm from "@tree-sitter-grammars/tree-sitter-lua/tree-sitter-lua.wasm" with { type: "file" };
import type { Found, FoundTest, Grammar, Group } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import { unquote } from "../src/syntax/literals.ts";
import type { Import } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import { childOfType, childrenOfType, either, QUOTED_STRING } from "./shared.ts";

const LONG_BRACKETS = /\[=*\[[\s\S]*?(?:\]=*\]|$)/;

/** By custom `M` is the module itself, which says nothing as an owner. */
function ownerOf(table: SyntaxNode | undefined): string | undefined {
  const name = (table?.field("field") ?? table)?.text;
  return name && /^(?!_?[MG]$)\w+$/.test(name) ? name : undefined;
}

/** `target` is `f`, `M.f` or `M:f`. */
function functionOf(target: SyntaxNode | undefined, definition: SyntaxNode | undefined): Found[] {
  if (definition?.type !== "function_declaration" && definition?.type !== "function_definition") return [];
  const name = target?.type === "identifier" ? target : (target?.field("field") ?? target?.field("method"));
  if (name?.type !== "identifier" || target?.type === "bracket_index_expression") return [];
  const list = definition.field("parameters");
  const parameters = childrenOfType(list, "identifier").flatMap(({ text }) => (text === "self" ? [] : text));
  return [{ name, kind: "function", owner: ownerOf(target?.field("table")), signature: [list], parameters }];
}

function assignments(node: SyntaxNode): [target: SyntaxNode, value: SyntaxNode | undefined][] {
  const values = childOfType(node, "expression_list")?.fields("value") ?? [];
  return (childOfType(node, "variable_list")?.fields("name") ?? []).map((target, index) => [target, values[index]]);
}

/** The functions in `Store = { open = function() end }`. */
function tables(node: SyntaxNode): Group[] {
  return assignments(node).flatMap(([target, value]) => {
    if (value?.type !== "table_constructor") return [];
    const name = ownerOf(target);
    return { members: value.children(), place: name ? { owner: { name } } : {} };
  });
}

/** `require("a")`, alone or in `require("a").b()`. */
function required(node: SyntaxNode | undefined): Omit<Import, "lines">[] {
  if (!node || !/^require\b/.test(node.text)) return [];
  const callee = node.field("name") ?? node.field("table");
  if (callee?.text !== "require") return required(callee);
  const path = node.field("arguments")?.children()[0];
  return path?.type === "string" ? [{ module: unquote(path.text), names: [] }] : [];
}

function example(node: SyntaxNode): FoundTest[] {
  const callee = /^(?:(it|test|spec)|describe|context)$/.exec(node.field("name")?.text ?? "");
  const [title, body] = node.field("arguments")?.children() ?? [];
  if (!callee || title?.type !== "string" || body?.type !== "function_definition") return [];
  return [{ title, node, form: callee[1] ? "title" : "suite" }];
}

function grammar(): Grammar {
  return {
    addon: () =>
      require(
        `@tree-sitter-grammars/tree-sitter-lua/prebuilds/${process.platform}-${process.arch}/@tree-sitter-grammars+tree-sitter-lua.node`,
      ),
    wasm,
    comments: {
      types: ["comment"],
      pattern: new RegExp(`--(?:${LONG_BRACKETS.source}|[^\\n]*)`),
      doc: /^---(?! ?@(?!deprecated))/,
    },
    strings: { types: ["string"], pattern: either(LONG_BRACKETS, QUOTED_STRING) },
    declarations: {
      function_declaration: (node) => functionOf(node.field("name"), node),
      assignment_statement: (node) => assignments(node).flatMap(([target, value]) => functionOf(target, value)),
      field: (node) => (node.text.startsWith("[") ? [] : functionOf(node.field("name"), node.field("value"))),
    },
    groups: {
      assignment_statement: tables,
      return_statement: (node) => ({ members: childOfType(node.children()[0], "table_constructor")?.children() }),
    },
    imports: {
      function_call: required,
      assignment_statement: (node) => assignments(node).flatMap(([, value]) => required(value)),
    },
    wrappers: ["variable_declaration"],
    isPublic: ({ name, modifiers }) => !/^local\b/.test(modifiers) && !name.startsWith("_"),
    nestedTests: { start: /(?:it|test|spec|describe|context) ?\(/y, rules: { function_call: example } },
  };
}

export const lua: Language = {
  name: "lua",
  extensions: ["lua"],
  kind: "program",
  notation: "code",
  lineComment: "--",
  eitherQuote: true,
  whitespace: "free",
  keywords: `and break do else elseif end false for function goto if in local nil not or repeat return then true
    until while`,
  definitions: { function: "function" },
  testFileName: /_spec\.lua$/,
  grammar,
};
