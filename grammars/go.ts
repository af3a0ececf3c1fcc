import wasm from "tree-sitter-go/tree-sitter-go.wasm" with { type: "file" };
import type { Found, FoundTest, Grammar, Group, Place } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import { unquote } from "../src/syntax/literals.ts";
import type { DeclarationKind } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import {
  C_COMMENTS,
  childOfType,
  childrenOfType,
  ENDS_WITH_OPERAND,
  either,
  fieldsOf,
  QUOTED_STRING,
  SLASH_COMMENT,
} from "./shared.ts";

const STRINGS = ["interpreted_string_literal", "raw_string_literal"];
const TITLE_KEY = /^(?:name|desc|description|title|testName|scenario)\s*:/i;

function isExported(name: string): boolean {
  return name.charAt(0) !== name.charAt(0).toLowerCase();
}

function functionOf(node: SyntaxNode): Found {
  const parameters = node.field("parameters")?.children() ?? [];
  return {
    name: node.field("name"),
    kind: "function",
    signature: fieldsOf(node, "type_parameters", "parameters", "result"),
    parameters: parameters.flatMap((parameter) => childrenOfType(parameter, "identifier")).map((name) => name.text),
  };
}

function method(node: SyntaxNode): Found {
  const receiver = childOfType(node.field("receiver"), "parameter_declaration")?.field("type")?.text ?? "";
  const owner = /[^*(\s[)]+/.exec(receiver)?.[0] ?? "";
  return { ...functionOf(node), owner, public: isExported(owner) ? undefined : false };
}

function typeOf(node: SyntaxNode): Found {
  const type = node.field("type");
  const found = { name: node.field("name"), signature: fieldsOf(node, "type_parameters") };
  if (type?.type === "struct_type") return { ...found, kind: "struct", members: type.children().at(-1)?.children() };
  if (type?.type === "interface_type") return { ...found, kind: "interface", members: type.children() };
  return { ...found, kind: "type" };
}

/** `a, b int` declares two names. */
function eachName(kind: DeclarationKind): (node: SyntaxNode) => Found[] {
  return (node) => {
    const signature = fieldsOf(node, "type");
    const names = node.fields("name").filter((name) => name.type !== "" && name.text !== "_");
    return names.map((name) => ({ name, kind, signature }));
  };
}

const SPECS: Grammar["declarations"] = {
  type_spec: typeOf,
  type_alias: typeOf,
  const_spec: eachName("constant"),
  var_spec: eachName("constant"),
};

/** Alone, a spec takes the keyword and doc comment before it. In parentheses, each has its own. */
function isGrouped(node: SyntaxNode): boolean {
  return /^\w+\s*\(/.test(node.text);
}

function loneSpec(node: SyntaxNode, place: Place): Found[] {
  return isGrouped(node) ? [] : node.children().flatMap((spec) => SPECS[spec.type]?.(spec, place) ?? []);
}

function groupedSpecs(node: SyntaxNode): Group | undefined {
  return isGrouped(node) ? { members: (childOfType(node, "var_spec_list") ?? node).children() } : undefined;
}

function subtest(node: SyntaxNode): FoundTest[] {
  const [title, body] = node.field("arguments")?.children() ?? [];
  const isRun = /^\w+\.Run$/.test(node.field("function")?.text ?? "");
  return isRun && body && title && STRINGS.includes(title.type) ? [{ title, node, form: "title" }] : [];
}

/** A row is titled by its `name:` entry, or by its key in a map. */
function tableRows(table: SyntaxNode): FoundTest[] {
  return (table.field("body")?.children() ?? []).flatMap((node): FoundTest[] => {
    const inside = node.children()[0];
    const entry = inside?.children().find((child) => child.type === "keyed_element" && TITLE_KEY.test(child.text));
    const title = childOfType(node.type === "keyed_element" ? inside : entry?.children().at(-1), ...STRINGS);
    return title ? [{ title, node, form: "title" }] : [];
  });
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-go/prebuilds/${process.platform}-${process.arch}/tree-sitter-go.node`),
    wasm,
    // `//go:generate` and `//nolint:errcheck` speak to tools.
    comments: { types: ["comment"], pattern: SLASH_COMMENT, doc: /^(?!\/\/[a-z]+:)/ },
    strings: { types: [...STRINGS, "rune_literal"], pattern: either(QUOTED_STRING, /`[^`]*`?/) },
    layout: { itemEnd: ENDS_WITH_OPERAND, pinned: TITLE_KEY },
    declarations: {
      ...SPECS,
      function_declaration: functionOf,
      method_declaration: method,
      method_elem: functionOf,
      field_declaration: eachName("field"),
      type_declaration: loneSpec,
      const_declaration: loneSpec,
      var_declaration: loneSpec,
    },
    groups: {
      type_declaration: groupedSpecs,
      const_declaration: groupedSpecs,
      var_declaration: groupedSpecs,
      import_declaration: (node) => ({ members: (childOfType(node, "import_spec_list") ?? node).children() }),
    },
    imports: {
      import_spec: (node) => ({
        module: unquote(node.field("path")?.text ?? ""),
        names: childrenOfType(node, "package_identifier").map((name) => name.text),
      }),
    },
    isPublic: ({ name }) => isExported(name),
    isTest: ({ name, owner, signature }) =>
      /^(?:Test(?!Main$)|Benchmark|Fuzz)(?![a-z])/.test(name) &&
      (/\*testing\.[TBF]\)$/.test(signature) || (owner !== undefined && signature === "()")),
    nestedTests: {
      start: /\w{1,20}\.Run\(|(?:\[(?:\.\.\.)?\]|map\[string\])\*?(?:struct\b|\w{0,40}(?:[tT]est|[cC]ase))/y,
      rules: { call_expression: subtest, composite_literal: tableRows },
      insideTestFunction: true,
    },
  };
}

export const go: Language = {
  name: "go",
  extensions: ["go"],
  kind: "program",
  notation: "code",
  ...C_COMMENTS,
  whitespace: "free",
  keywords: `break case chan const continue default defer else fallthrough false for func go goto if import
    interface iota map nil package range return select struct switch true type var`,
  definitions: { func: "function", type: "type" },
  optionalSemicolons: true,
  grammar,
};
