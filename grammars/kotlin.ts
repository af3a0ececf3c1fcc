import wasm from "@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm" with { type: "file" };
import type { Found, Grammar, Place } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { Import } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import {
  ANNOTATED_LAYOUT,
  C_COMMENTS,
  childOfType,
  childrenOfType,
  either,
  JUNIT_TEST,
  QUOTED_STRING,
  SLASH_COMMENT,
  STARRED_DOC,
} from "./shared.ts";

const TYPES = ["user_type", "nullable_type", "function_type", "parenthesized_type", "non_nullable_type"];
const RAW_STRING = /"""[\s\S]*?(?:"{3,}|$)/;
/** A template may hold quotes of its own: `"${join(", ")}"`. */
const TEMPLATE_STRING = /"(?:[^"\\\n$]|\\.|\$\{[^{}\n]{0,200}\}|\$)*"?/;
const BACKTICK_NAME = /`[^`\n]*`?/;
const HIDDEN = /\b(?:private|internal)\b/;

function namesOf(parameters: SyntaxNode[]): Found["parameters"] {
  return parameters.map((parameter) => childOfType(parameter, "identifier")?.text);
}

/** The receiver of an extension is part of its signature: the function is no member of that type. */
function functionOf(node: SyntaxNode): Found {
  return {
    name: node.field("name"),
    kind: "function",
    signature: childrenOfType(node, "type_parameters", "function_value_parameters", ...TYPES),
    parameters: namesOf(childrenOfType(childOfType(node, "function_value_parameters"), "parameter")),
  };
}

/** In `class A : B by c { ... }` the grammar may take the body for a lambda that is passed to `c`. */
function bodyAfterDelegate(node: SyntaxNode): SyntaxNode | undefined {
  let last = childOfType(node, "delegation_specifiers");
  while (last && last.type !== "lambda_literal") last = last.children().at(-1);
  return last?.end === node.end ? last : undefined;
}

/** The properties in a primary constructor count as parameters, like those of a Java record. */
function classOf(node: SyntaxNode): Found {
  const name = node.field("name");
  const modifiers = childOfType(node, "modifiers");
  const keywords = node.text.slice((modifiers?.end ?? node.start) - node.start, (name?.start ?? 0) - node.start);
  const isEnum = childrenOfType(modifiers, "class_modifier").some(({ text }) => text === "enum");
  const parameters = childOfType(childOfType(node, "primary_constructor"), "class_parameters");
  return {
    name,
    kind: isEnum ? "enum" : /\binterface\s+$/.test(keywords) ? "interface" : "class",
    signature: [childOfType(node, "type_parameters"), parameters],
    parameters: namesOf(childrenOfType(parameters, "class_parameter")),
    members: (childOfType(node, "class_body", "enum_class_body") ?? bodyAfterDelegate(node))?.children(),
  };
}

function withoutAnnotations(node: SyntaxNode): SyntaxNode | undefined {
  let inner: SyntaxNode | undefined = node;
  while (inner?.type === "annotated_expression") inner = inner.children().at(-1);
  return inner;
}

/** At file level the grammar may read `@A data object B` as an annotated call of an infix function `object`. */
function misreadClass(node: SyntaxNode): Found | undefined {
  const call = withoutAnnotations(node);
  const [, keyword, name] = call?.type === "infix_expression" ? call.children() : [];
  return name?.type === "identifier" && /^(?:class|object)$/.test(keyword?.text ?? "")
    ? { name, kind: "class" }
    : undefined;
}

/** It may also read the arguments of `@A(b)` as an expression of their own. */
function isMisreadAnnotation(node: SyntaxNode): boolean {
  return node.type === "annotated_expression" && withoutAnnotations(node)?.type === "parenthesized_expression";
}

function property(node: SyntaxNode, { owner }: Place): Found {
  const variable = childOfType(node, "variable_declaration");
  const isConstant = childrenOfType(childOfType(node, "modifiers"), "property_modifier").length > 0;
  return {
    name: childOfType(variable, "identifier"),
    kind: owner && !isConstant ? "field" : "constant",
    signature: childrenOfType(variable, ...TYPES),
  };
}

function imported(node: SyntaxNode): Omit<Import, "lines"> {
  const path = childOfType(node, "qualified_identifier", "identifier")?.text ?? "";
  const dot = node.text.includes(".*") ? -1 : path.lastIndexOf(".");
  return dot < 0 ? { module: path, names: [] } : { module: path.slice(0, dot), names: [path.slice(dot + 1)] };
}

function grammar(): Grammar {
  return {
    addon: () =>
      require(
        `@tree-sitter-grammars/tree-sitter-kotlin/prebuilds/${process.platform}-${process.arch}/@tree-sitter-grammars+tree-sitter-kotlin.node`,
      ),
    wasm,
    comments: { types: ["line_comment", "block_comment"], pattern: SLASH_COMMENT, doc: STARRED_DOC },
    strings: {
      types: ["string_literal", "multiline_string_literal", "character_literal"],
      pattern: either(RAW_STRING, TEMPLATE_STRING, QUOTED_STRING, BACKTICK_NAME),
    },
    layout: { ...ANNOTATED_LAYOUT, indivisible: /\benum\b/ },
    leaksLocals: true,
    declarations: {
      function_declaration: functionOf,
      class_declaration: classOf,
      object_declaration: classOf,
      annotated_expression: misreadClass,
      property_declaration: property,
      enum_entry: (node) => ({ name: childOfType(node, "identifier"), kind: "variant" }),
      type_alias: (node) => ({
        name: node.field("type"),
        kind: "type",
        signature: childrenOfType(node, "type_parameters"),
      }),
    },
    groups: {
      companion_object: (node, { reachable }) => ({
        members: childOfType(node, "class_body")?.children(),
        place: { reachable: reachable && !HIDDEN.test(childOfType(node, "modifiers")?.text ?? "") },
      }),
    },
    imports: { import: imported },
    isAttribute: isMisreadAnnotation,
    isPublic: ({ modifiers }) => !HIDDEN.test(modifiers),
    isTest: (_, modifiers) => JUNIT_TEST.test(modifiers),
  };
}

export const kotlin: Language = {
  name: "kotlin",
  extensions: ["kt", "kts"],
  kind: "program",
  notation: "code",
  ...C_COMMENTS,
  whitespace: "free",
  keywords: `as break catch class companion continue data do else enum false finally for fun if import in
    interface internal is null object override package private protected public return sealed super
    suspend this throw true try typealias val var when while`,
  definitions: {
    fun: "function",
    class: "class",
    object: "class",
    interface: "interface",
    typealias: "type",
    enum: "enum",
  },
  optionalSemicolons: true,
  classPerFile: true,
  grammar,
};
