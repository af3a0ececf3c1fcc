import wasm from "tree-sitter-c-sharp/tree-sitter-c_sharp.wasm" with { type: "file" };
import type { Found, Grammar } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { DeclarationKind } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import {
  bodyOf,
  C_COMMENTS,
  childOfType,
  childrenOfType,
  ENDS_WITH_SEMICOLON,
  either,
  fieldsOf,
  inside,
  named,
  QUOTED_STRING,
  SLASH_COMMENT,
} from "./shared.ts";

/** A method, or a type, which may have a primary constructor. */
function parameterised(kind: DeclarationKind, node: SyntaxNode): Found {
  const list = childOfType(node, "parameter_list");
  return {
    name: node.field("name"),
    kind,
    signature: [childOfType(node, "type_parameter_list"), list, node.field("returns") ?? node.field("type")],
    // A `params` array has no node of its own.
    parameters: childrenOfType(list, "parameter")
      .map((one) => one.field("name")?.text)
      .concat(list?.field("name")?.text),
  };
}

function typeOf(kind: DeclarationKind, open: boolean): (node: SyntaxNode) => Found {
  return (node) => ({ ...parameterised(kind, node), members: bodyOf(node), open });
}

function fields(node: SyntaxNode): Found[] {
  const variables = childOfType(node, "variable_declaration");
  const kind = childrenOfType(node, "modifier").some(({ text }) => text === "const") ? "constant" : "field";
  const signature = variables && fieldsOf(variables, "type");
  return childrenOfType(variables, "variable_declarator").map((one) => ({ name: one.field("name"), kind, signature }));
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-c-sharp/prebuilds/${process.platform}-${process.arch}/tree-sitter-c-sharp.node`),
    wasm,
    comments: { types: ["comment"], pattern: SLASH_COMMENT, doc: /^(?:\/\/\/|\/\*\*)/ },
    strings: {
      types: [
        "string_literal",
        "verbatim_string_literal",
        "raw_string_literal",
        "interpolated_string_expression",
        "character_literal",
      ],
      pattern: either(/"{4,}[\s\S]*?(?:"{4,}|$)|"""[\s\S]*?(?:"""|$)|@\$?"[^"]*(?:""[^"]*)*"?/, QUOTED_STRING),
    },
    layout: { itemEnd: ENDS_WITH_SEMICOLON },
    declarations: {
      class_declaration: typeOf("class", false),
      record_declaration: typeOf("class", false),
      struct_declaration: typeOf("struct", false),
      interface_declaration: typeOf("interface", true),
      enum_declaration: typeOf("enum", true),
      delegate_declaration: (node) => parameterised("type", node),
      method_declaration: (node) => parameterised("function", node),
      constructor_declaration: (node) => parameterised("function", node),
      property_declaration: named("field", "type"),
      event_declaration: named("field", "type"),
      field_declaration: fields,
      event_field_declaration: fields,
      enum_member_declaration: named("variant"),
    },
    groups: {
      namespace_declaration: (node) => ({ members: bodyOf(node) }),
      preproc_if: inside,
      preproc_elif: inside,
      preproc_else: inside,
    },
    imports: {
      using_directive: (node) => ({
        module: node.children().at(-1)?.text ?? "",
        names: node.fields("name").map((name) => name.text),
      }),
    },
    isPublic: ({ modifiers, place }) =>
      !/\bprivate\s/.test(modifiers) &&
      (/\b(?:public|protected)\s/.test(modifiers) || (place.open && !/\binternal\s/.test(modifiers))),
    isTest: (_, modifiers) =>
      /[[,] ?(?:Fact|Theory|Test|TestCase|TestCaseSource|(?:Data)?TestMethod)\b/.test(modifiers),
  };
}

export const csharp: Language = {
  name: "csharp",
  extensions: ["cs"],
  kind: "program",
  notation: "code",
  ...C_COMMENTS,
  whitespace: "free",
  keywords: `abstract as async await base bool break case catch class const continue default do double else enum
    false finally for foreach if in int interface internal is long namespace new null object out
    override private protected public readonly ref return sealed static string struct switch this throw
    true try typeof using var virtual void while yield`,
  definitions: { class: "class", interface: "interface", struct: "struct", enum: "enum" },
  classPerFile: true,
  grammar,
};
