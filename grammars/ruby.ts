import wasm from "tree-sitter-ruby/tree-sitter-ruby.wasm" with { type: "file" };
import type { Found, FoundTest, Grammar, Group } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import { unquote } from "../src/syntax/literals.ts";
import type { Import } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import { childOfType, childrenOfType, fieldsOf, HASH_COMMENT, QUOTED_STRING } from "./shared.ts";

/** A comment above the first member is a child of the class, not of its body. */
function membersOf(node: SyntaxNode): SyntaxNode[] {
  return [...childrenOfType(node, "comment"), ...(node.field("body")?.children() ?? [])].sort(
    (a, b) => a.start - b.start,
  );
}

function classOf(node: SyntaxNode): Found {
  const name = node.field("name");
  return { name: name?.field("name") ?? name, kind: "class", members: membersOf(node), open: true };
}

function method(node: SyntaxNode): Found {
  const parameters = node.field("parameters")?.children() ?? [];
  return {
    name: node.field("name"),
    kind: "function",
    signature: fieldsOf(node, "parameters"),
    parameters: parameters.map((one) => (one.type === "identifier" ? one : one.field("name"))?.text),
  };
}

/** `attr_reader :name` and `private def name`. */
function declaredByCall(node: SyntaxNode): Found[] {
  const callee = node.field("method")?.text ?? "";
  const list = node.field("arguments");
  if (/^attr_(?:reader|writer|accessor)$/.test(callee)) {
    return childrenOfType(list, "simple_symbol").map((name) => ({ name, kind: "field" }));
  }
  const methods = childrenOfType(list, "method", "singleton_method");
  return methods.map((one) => ({ ...method(one), public: callee.startsWith("private") ? false : undefined }));
}

function required(node: SyntaxNode): Omit<Import, "lines"> | undefined {
  const path = /^require(?:_relative)?\b/.test(node.text) ? childOfType(node.field("arguments"), "string") : undefined;
  return path && { module: unquote(path.text), names: [] };
}

function example(node: SyntaxNode): FoundTest[] {
  const callee = /^[xf]?(?:(it|specify|scenario|test)|describe|context|feature)$/.exec(
    node.field("method")?.text ?? "",
  );
  const title = callee && node.field("arguments")?.children()[0];
  if (!title || (callee[1] && title.type !== "string")) return [];
  return [{ title, node, form: callee[1] ? "title" : "suite" }];
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-ruby/prebuilds/${process.platform}-${process.arch}/tree-sitter-ruby.node`),
    wasm,
    comments: { types: ["comment"], pattern: HASH_COMMENT, doc: /^#(?! ?(?:rubocop|frozen_string_literal):)/ },
    strings: { types: ["string", "heredoc_body", "regex", "subshell", "delimited_symbol"], pattern: QUOTED_STRING },
    declarations: {
      class: classOf,
      module: classOf,
      method,
      singleton_method: (node) => ({ ...method(node), public: true }),
      call: declaredByCall,
      assignment: (node) => {
        const name = node.field("left");
        return name?.type === "constant" ? { name, kind: "constant", public: true } : undefined;
      },
    },
    groups: { singleton_class: (node): Group => ({ members: membersOf(node), place: { open: true } }) },
    imports: { call: required },
    sections: {
      identifier: ({ text }) => (text === "private" ? false : text === "public" || text === "protected" || undefined),
    },
    isPublic: ({ place }) => place.open || !place.owner,
    isTest: ({ name, owner }) => owner !== undefined && name.startsWith("test_"),
    nestedTests: {
      start: /(?:RSpec\.)?[xf]?(?:it|specify|scenario|test|describe|context|feature)\b/y,
      rules: { call: example },
    },
  };
}

export const ruby: Language = {
  name: "ruby",
  extensions: ["rb", "rake"],
  kind: "program",
  notation: "code",
  lineComment: "#",
  eitherQuote: true,
  whitespace: "free",
  keywords: `alias and begin break case class def do else elsif end ensure false for if in module next nil not or
    redo rescue retry return self super then true unless until when while yield`,
  definitions: { def: "function", class: "class" },
  testFileName: /_spec\.rb$/,
  grammar,
};
