import wasm from "tree-sitter-java/tree-sitter-java.wasm" with { type: "file" };
import type { Found, Grammar } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import {
  C_COMMENTS,
  childOfType,
  childrenOfType,
  ENDS_WITH_SEMICOLON,
  either,
  fieldsOf,
  JUNIT_TEST,
  named,
  QUOTED_STRING,
  SLASH_COMMENT,
  STARRED_DOC,
  TRIPLE_QUOTED_STRING,
  typeWithMembers,
} from "./shared.ts";

function parametersOf(node: SyntaxNode): Found["parameters"] {
  const parameters = node.field("parameters")?.children() ?? [];
  return parameters.map((one) => (childOfType(one, "variable_declarator") ?? one).field("name")?.text);
}

function method(node: SyntaxNode): Found {
  return { ...named("function", "type_parameters", "parameters", "type")(node), parameters: parametersOf(node) };
}

function fields(node: SyntaxNode): Found[] {
  const modifiers = childOfType(node, "modifiers")?.text ?? "";
  const isConstant =
    node.type === "constant_declaration" || (/\bstatic\b/.test(modifiers) && /\bfinal\b/.test(modifiers));
  const signature = fieldsOf(node, "type");
  return childrenOfType(node, "variable_declarator").map((one) => ({
    name: one.field("name"),
    kind: isConstant ? "constant" : "field",
    signature,
  }));
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-java/prebuilds/${process.platform}-${process.arch}/tree-sitter-java.node`),
    wasm,
    comments: { types: ["line_comment", "block_comment"], pattern: SLASH_COMMENT, doc: STARRED_DOC },
    strings: { types: ["string_literal", "character_literal"], pattern: either(TRIPLE_QUOTED_STRING, QUOTED_STRING) },
    layout: { itemEnd: ENDS_WITH_SEMICOLON, indivisible: /\benum\b/, prefix: /^@[\w.]+(?:\((?:.*[^;,{}])?)?$/ },
    declarations: {
      class_declaration: typeWithMembers("class", false),
      interface_declaration: typeWithMembers("interface", true),
      annotation_type_declaration: typeWithMembers("interface", true),
      enum_declaration: typeWithMembers("enum", true),
      record_declaration: (node) => ({
        ...typeWithMembers("class", false)(node),
        signature: fieldsOf(node, "type_parameters", "parameters"),
        parameters: parametersOf(node),
      }),
      method_declaration: method,
      constructor_declaration: method,
      annotation_type_element_declaration: method,
      field_declaration: fields,
      constant_declaration: fields,
      enum_constant: named("variant"),
    },
    groups: { enum_body_declarations: (node) => ({ members: node.children(), place: { open: false } }) },
    imports: {
      import_declaration: (node) => {
        const path = childOfType(node, "scoped_identifier", "identifier");
        const name = childOfType(node, "asterisk") ? undefined : path?.field("name");
        return { module: (name ? path?.field("scope") : path)?.text ?? "", names: name ? [name.text] : [] };
      },
    },
    isPublic: ({ modifiers, place }) =>
      place.open ? !/\bprivate\s/.test(modifiers) : /\b(?:public|protected)\s/.test(modifiers),
    isTest: (_, modifiers) => JUNIT_TEST.test(modifiers),
  };
}

export const java: Language = {
  name: "java",
  extensions: ["java"],
  kind: "program",
  notation: "code",
  ...C_COMMENTS,
  whitespace: "free",
  keywords: `abstract assert boolean break byte case catch char class continue default do double else enum
    extends false final finally float for if implements import instanceof int interface long new null
    package private protected public return short static super switch synchronized this throw throws
    true try var void volatile while`,
  definitions: { class: "class", interface: "interface", enum: "enum" },
  classPerFile: true,
  grammar,
};
