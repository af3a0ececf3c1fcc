import wasm from "tree-sitter-python/tree-sitter-python.wasm" with { type: "file" };
import type { Found, Grammar, Place } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import { unquote } from "../src/syntax/literals.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import {
  childOfType,
  childrenOfType,
  either,
  fieldsOf,
  HASH_COMMENT,
  inside,
  QUOTED_STRING,
  TRIPLE_QUOTED_STRING,
} from "./shared.ts";

const TRIPLE_APOSTROPHES = /'''[^'\\]*(?:(?:\\[\s\S]|'(?!''))[^'\\]*)*(?:''')?/;

function docstringOf(body: SyntaxNode | undefined): SyntaxNode | undefined {
  const first = body?.children().find((statement) => statement.type !== "comment");
  const value = first?.type === "expression_statement" ? first.children()[0] : undefined;
  return value?.type === "string" ? value : undefined;
}

function functionOf(node: SyntaxNode, { owner }: Place): Found {
  const names = (node.field("parameters")?.children() ?? []).map(({ text }) => /^\**([^\s:=*/#]+)/.exec(text)?.[1]);
  return {
    name: node.field("name"),
    kind: "function",
    signature: fieldsOf(node, "type_parameters", "parameters", "return_type"),
    parameters: owner && (names[0] === "self" || names[0] === "cls") ? names.slice(1) : names,
    docstring: docstringOf(node.field("body")),
  };
}

function classOf(node: SyntaxNode): Found {
  const bases = node.field("superclasses")?.text ?? "";
  const body = node.field("body");
  return {
    name: node.field("name"),
    kind: /\b(?:Int|Str)?(?:Enum|Flag)\b/.test(bases) ? "enum" : /\bProtocol\b/.test(bases) ? "interface" : "class",
    signature: fieldsOf(node, "type_parameters"),
    docstring: docstringOf(body),
    members: body?.children(),
  };
}

function assigned(statement: SyntaxNode, { owner }: Place): Found[] {
  const assignment = childOfType(statement, "assignment");
  const left = assignment?.field("left");
  const type = assignment?.field("type");
  if (type?.text.endsWith("TypeAlias")) return [{ name: left, kind: "type" }];
  const kind = owner ? (owner.kind === "enum" ? "variant" : "field") : "constant";
  const names = left?.type === "pattern_list" ? left.children() : [left];
  return names
    .filter((name) => name?.type === "identifier" && name.text !== "__all__")
    .map((name) => ({ name, kind, signature: [type] }));
}

function importedNames(node: SyntaxNode): string[] {
  const names = node.fields("name").filter((name) => name.type !== "");
  return names.map((name) => (name.field("name") ?? name).text);
}

/** A literal `__all__` is the whole of a module's public names. One that is computed or added to is only part. */
function exportList(items: SyntaxNode[]): ReturnType<NonNullable<Grammar["exportList"]>> {
  const statements = items.filter((item) => item.type === "expression_statement" && /^__all__\b/.test(item.text));
  const values = statements.map((statement) => childOfType(statement, "assignment")?.field("right"));
  const isLiteral = (value: SyntaxNode | undefined): boolean =>
    (value?.type === "list" || value?.type === "tuple") && !childOfType(value, "list_splat");
  return {
    names: values.flatMap((value) => childrenOfType(value, "string")).map((name) => unquote(name.text)),
    only: values.length === 1 && isLiteral(values[0]),
  };
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-python/prebuilds/${process.platform}-${process.arch}/tree-sitter-python.node`),
    wasm,
    comments: { types: ["comment"], pattern: HASH_COMMENT, doc: /^#:/ },
    strings: { types: ["string"], pattern: either(TRIPLE_QUOTED_STRING, TRIPLE_APOSTROPHES, QUOTED_STRING) },
    docstringStatement: "expression_statement",
    layout: {
      itemEnd: /[^\\]/,
      prefix: /^@/,
      pinned: /^__all__\b/,
      indivisible: /^__all__\b/,
      indented: /^(?:class|def|async def) /,
    },
    declarations: {
      function_definition: functionOf,
      class_definition: classOf,
      expression_statement: assigned,
      type_alias_statement: (node) => {
        const left = node.children()[0]?.children()[0];
        const [name, parameters] = left?.type === "generic_type" ? left.children() : [left];
        return { name, kind: "type", signature: [parameters] };
      },
    },
    groups: {
      if_statement: (node) => (node.text.startsWith("if __name__") ? undefined : inside(node)),
      elif_clause: inside,
      else_clause: inside,
      try_statement: inside,
      except_clause: inside,
      block: inside,
    },
    imports: {
      import_statement: (node) => importedNames(node).map((module) => ({ module, names: [] })),
      import_from_statement: (node) => ({ module: node.field("module_name")?.text ?? "", names: importedNames(node) }),
      future_import_statement: (node) => ({ module: "__future__", names: importedNames(node) }),
    },
    wrappers: ["decorated_definition"],
    isPublic: ({ name }) => !name.startsWith("_") || /^__.+__$/.test(name),
    exportList,
    isTest: ({ name }, modifiers) => /^test(?![a-z])/.test(name) && !/\bfixture\b/.test(modifiers),
  };
}

export const python: Language = {
  name: "python",
  extensions: ["py", "pyi"],
  kind: "program",
  notation: "code",
  lineComment: "#",
  eitherQuote: true,
  whitespace: "indented",
  keywords: `False None True and as assert async await break class continue def del elif else except finally for
    from global if import in is lambda nonlocal not or pass raise return self try while with yield`,
  definitions: { def: "function", class: "class" },
  testFileName: /^test_.*\.py$/,
  grammar,
};
