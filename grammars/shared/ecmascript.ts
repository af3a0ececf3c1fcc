import type { Found, Group, Language, Place } from "../../src/syntax/language.ts";
import type { DeclarationKind } from "../../src/syntax/outline.ts";
import type { SyntaxNode } from "../../src/syntax/tree.ts";
import { layout } from "./ecmascript-layout.ts";
import { commonJsExport, exportList, imports, namesIn } from "./ecmascript-modules.ts";
import { nestedTests } from "./ecmascript-tests.ts";
import { bodyOf, childOfType, childrenOfType, named, typeWithMembers } from "./nodes.ts";
import { QUOTED_STRING, SLASH_COMMENT, STARRED_DOC } from "./spelling.ts";

const FUNCTION_VALUES = ["arrow_function", "function_expression", "generator_function"];
const classOf = typeWithMembers("class", true);

function functionOf(node: SyntaxNode): Found {
  const list = node.field("parameters");
  const lone = list ? undefined : node.field("parameter");
  return {
    name: node.field("name"),
    kind: "function",
    signature: [node.field("type_parameters"), ...(lone ? inParentheses(lone) : [list]), node.field("return_type")],
    parameters: (list?.children() ?? [lone]).flatMap((parameter) => namesIn(parameter)).map((name) => name.text),
  };
}

/** `x => x` has the signature of `(x) => x`. */
function inParentheses(node: SyntaxNode): (SyntaxNode | string)[] {
  return ["(", node, ")"];
}

/** A name is what its value is: `const parse = () => {}` is a function. */
function valueNamed(
  name: SyntaxNode | undefined,
  node: SyntaxNode,
  value: SyntaxNode | undefined,
  kind: DeclarationKind,
): Found {
  if (value && FUNCTION_VALUES.includes(value.type)) return { ...functionOf(value), name };
  if (value?.type === "class") return { ...classOf(value), name };
  const type = node.field("type")?.children()[0];
  return { name, kind, signature: [type] };
}

function variables(node: SyntaxNode): Found[] {
  return childrenOfType(node, "variable_declarator").flatMap((declarator) => {
    const pattern = declarator.field("name");
    if (pattern?.type === "identifier") return [valueNamed(pattern, declarator, declarator.field("value"), "constant")];
    return namesIn(pattern).map((name): Found => ({ name, kind: "constant" }));
  });
}

function field(node: SyntaxNode): Found {
  return valueNamed(node.field("name") ?? node.field("property"), node, node.field("value"), "field");
}

function typeAlias(node: SyntaxNode): Found {
  const value = node.field("value");
  const parts = value?.type === "intersection_type" ? value.children() : [value];
  const members = parts.flatMap((part) => (part?.type === "object_type" ? part.children() : []));
  return { ...named("type", "type_parameters")(node), members, open: true };
}

function commonJsDeclaration(node: SyntaxNode): Found | undefined {
  const { name, value } = commonJsExport(node) ?? {};
  // `exports.parse = parse` only publishes what is declared elsewhere.
  if (!value || value.type === "identifier") return undefined;
  return { ...valueNamed(name ?? value.field("name"), node, value, "constant"), public: true };
}

function exportedObject(value: SyntaxNode | undefined): Group | undefined {
  return value?.type === "object" ? { members: value.children(), place: { open: true } } : undefined;
}

function namespace(node: SyntaxNode, place: Place): Group {
  return { members: bodyOf(node), place: { open: place.open || node.type !== "internal_module" } };
}

/** JavaScript is TypeScript without some node types, so one set of rules serves both. */
export const ecmascript: Omit<Language, "grammar"> = {
  comments: { types: ["comment"], pattern: SLASH_COMMENT, doc: STARRED_DOC },
  strings: { types: ["string", "template_string", "regex"], pattern: QUOTED_STRING },
  layout,
  declarations: {
    function_declaration: functionOf,
    generator_function_declaration: functionOf,
    function_signature: functionOf,
    method_definition: functionOf,
    method_signature: functionOf,
    abstract_method_signature: functionOf,
    class_declaration: classOf,
    abstract_class_declaration: classOf,
    interface_declaration: typeWithMembers("interface", true),
    enum_declaration: typeWithMembers("enum", true),
    type_alias_declaration: typeAlias,
    lexical_declaration: variables,
    variable_declaration: variables,
    field_definition: field,
    public_field_definition: field,
    property_signature: field,
    enum_assignment: named("variant"),
    property_identifier: (name, { owner }) => (owner?.kind === "enum" ? { name, kind: "variant" } : undefined),
    expression_statement: commonJsDeclaration,
    pair: (node) => {
      const value = node.field("value");
      return value?.type === "identifier" ? undefined : valueNamed(node.field("key"), node, value, "constant");
    },
  },
  groups: {
    internal_module: namespace,
    module: namespace,
    ambient_declaration: (node) => ({
      members: childOfType(node, "statement_block")?.children(),
      place: { open: true },
    }),
    export_statement: (node) => exportedObject(node.field("value")),
    expression_statement: (node, place) => {
      const exported = commonJsExport(node);
      if (exported) return exported.name ? undefined : exportedObject(exported.value);
      const unexported = childOfType(node, "internal_module");
      return unexported && { members: bodyOf(unexported), place: { reachable: place.reachable && place.open } };
    },
  },
  imports,
  wrappers: ["export_statement", "ambient_declaration"],
  attributes: ["decorator"],
  isPublic: ({ name, modifiers, place }) =>
    place.owner ? !name.startsWith("#") && !/\bprivate\s/.test(modifiers) : place.open || /\bexport\s/.test(modifiers),
  exportList,
  nestedTests,
};
