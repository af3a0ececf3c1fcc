import wasm from "tree-sitter-php/tree-sitter-php.wasm" with { type: "file" };
import type { Found, Grammar } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { Import } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import {
  bodyOf,
  C_COMMENTS,
  childOfType,
  childrenOfType,
  ENDS_WITH_SEMICOLON,
  either,
  fieldsOf,
  named,
  SLASH_COMMENT,
  STARRED_DOC,
  typeWithMembers,
} from "./shared.ts";

/** Both kinds of string may span lines. So does the page between `?>` and `<?`. */
const STRING = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|'[^'\\]*(?:\\[\s\S][^'\\]*)*'?|\?>[\s\S]*?(?:<\?|$)/;
const HEREDOC_START = /<<<[ \t]*["']?(\w+)/y;

function heredocEnd(text: string, at: number): number {
  HEREDOC_START.lastIndex = at;
  const label = HEREDOC_START.exec(text)?.[1];
  if (!label) return at + 1;
  const closing = new RegExp(`\\n[ \\t]*${label}\\b`, "g");
  closing.lastIndex = at;
  return closing.test(text) ? closing.lastIndex : text.length;
}

function functionOf(node: SyntaxNode): Found {
  const parameters = node.field("parameters")?.children() ?? [];
  return {
    ...named("function", "parameters", "return_type")(node),
    parameters: parameters.map((one) => one.field("name")?.text.replace(/^[&$]+/, "")),
  };
}

function properties(node: SyntaxNode): Found[] {
  const signature = fieldsOf(node, "type");
  const variables = childrenOfType(node, "property_element").map((one) => childOfType(one, "variable_name"));
  return variables.map((variable) => ({ name: childOfType(variable, "name"), kind: "field", signature }));
}

function constants(node: SyntaxNode): Found[] {
  const signature = fieldsOf(node, "type");
  const elements = childrenOfType(node, "const_element");
  return elements.map((one) => ({ name: childOfType(one, "name"), kind: "constant", signature }));
}

function uses(node: SyntaxNode): Omit<Import, "lines">[] {
  const group = childOfType(node, "namespace_use_group");
  const prefix = childOfType(node, "namespace_name")?.text;
  return childrenOfType(group ?? node, "namespace_use_clause").map((clause) => {
    const path = [prefix, ...(clause.children()[0]?.text.split("\\") ?? [])].filter((part): part is string => !!part);
    return { module: path.slice(0, -1).join("\\") || path.join(""), names: path.slice(-1) };
  });
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-php/prebuilds/${process.platform}-${process.arch}/tree-sitter-php.node`).php,
    wasm,
    comments: { types: ["comment"], pattern: either(SLASH_COMMENT, /#(?!\[)[^\n]*/), doc: STARRED_DOC },
    strings: { types: ["string", "encapsed_string", "heredoc", "nowdoc"], pattern: STRING },
    layout: {
      itemEnd: ENDS_WITH_SEMICOLON,
      // Without the opening tag, the rest would be page text.
      pinned: /^\ufeff?</,
      indivisible: /^use\b/,
      irregular: { start: "<", end: heredocEnd },
    },
    declarations: {
      function_definition: functionOf,
      method_declaration: functionOf,
      class_declaration: typeWithMembers("class", true),
      trait_declaration: typeWithMembers("class", true),
      interface_declaration: typeWithMembers("interface", true),
      enum_declaration: typeWithMembers("enum", true),
      enum_case: named("variant"),
      property_declaration: properties,
      const_declaration: constants,
    },
    groups: {
      namespace_definition: (node) => ({ members: bodyOf(node) }),
      // `if (!function_exists(...))` guards a declaration.
      if_statement: (node) => ({ members: bodyOf(node) }),
    },
    imports: { namespace_use_declaration: uses },
    isPublic: ({ modifiers }) => !/\bprivate\s/.test(modifiers),
    isTest: ({ name, owner, doc }, modifiers) =>
      (/^test(?![a-z])/.test(name) && /Test|Case$/.test(owner ?? "")) ||
      /@test\b/.test(doc) ||
      /#\[[\w\\]*\bTest\b/.test(modifiers),
  };
}

export const php: Language = {
  name: "php",
  extensions: ["php"],
  kind: "program",
  notation: "code",
  tags: true,
  ...C_COMMENTS,
  eitherQuote: true,
  whitespace: "free",
  keywords: `abstract and array as break case catch class const continue default do echo else elseif enum extends
    false final finally fn for foreach function if implements instanceof interface match namespace new
    null or private protected public readonly return self static switch throw trait true try use while
    yield`,
  definitions: { function: "function", class: "class", interface: "interface", trait: "interface", enum: "enum" },
  classPerFile: true,
  grammar,
};
