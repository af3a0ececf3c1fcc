import cWasm from "tree-sitter-c/tree-sitter-c.wasm" with { type: "file" };
import cppWasm from "tree-sitter-cpp/tree-sitter-cpp.wasm" with { type: "file" };
import type { Found, FoundTest, Grammar, Place } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import { unquote } from "../src/syntax/literals.ts";
import type { DeclarationKind } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import {
  bodyOf,
  C_COMMENTS,
  childOfType,
  childrenOfType,
  inside,
  named,
  QUOTED_STRING,
  SLASH_COMMENT,
} from "./shared.ts";

const GTEST_MACRO = /(?:TYPED_)?TEST(?:_[FP])?\s*\(/y;

const TYPE_KINDS = new Map<string, DeclarationKind>([
  ["struct_specifier", "struct"],
  ["union_specifier", "struct"],
  ["class_specifier", "class"],
  ["enum_specifier", "enum"],
]);

interface Declarator {
  name: SyntaxNode;
  /** The class in `Shape::area`. */
  owner?: string;
  /** A function's own parameters, not those of a pointer to one. */
  parameters?: SyntaxNode;
  /** The `*`, `&` and `[]` that complete the type. */
  marks: string;
}

/** The name lies at the centre of a declarator: `*(*name[3])(int)`. */
function unwrap(declarator: SyntaxNode): Declarator {
  const found: Declarator = { name: declarator, marks: "" };
  for (let node: SyntaxNode | undefined = declarator; node; ) {
    found.name = node;
    if (node.type === "function_declarator") found.parameters = node.field("parameters");
    if (node.type === "parenthesized_declarator") found.parameters = undefined;
    if (node.type === "pointer_declarator" || node.type === "reference_declarator") found.marks += node.text.charAt(0);
    if (node.type === "array_declarator") found.marks += "[]";
    if (node.type === "qualified_identifier") found.owner = node.field("scope")?.text.split("<")[0];
    node = node.type.endsWith("_declarator")
      ? (node.field("declarator") ?? node.children().find(({ type }) => /declarator|identifier|name/.test(type)))
      : node.field("name");
  }
  return found;
}

function parameterName(parameter: SyntaxNode): string | undefined {
  const declarator = parameter.field("declarator");
  const name = declarator && unwrap(declarator).name;
  return name?.type === "identifier" ? name.text : undefined;
}

function typeWithBody(node: SyntaxNode | undefined, name: SyntaxNode | undefined = node?.field("name")): Found[] {
  const kind = node && TYPE_KINDS.get(node.type);
  const members = node && kind && bodyOf(node);
  return members ? [{ name: name && unwrap(name).name, kind, members, open: kind !== "class" }] : [];
}

function declared(node: SyntaxNode, place: Place): Found[] {
  GTEST_MACRO.lastIndex = 0;
  if (GTEST_MACRO.test(node.text)) return [];
  const type = node.field("type");
  const defined = typeWithBody(type);
  const typeName = defined.length > 0 ? type?.field("name") : type;
  const declarators = node.fields("declarator").filter((one) => one.type !== "");
  return defined.concat(
    declarators.map(unwrap).map(({ name, owner, parameters, marks }): Found => {
      if (!parameters) return { name, owner, kind: place.owner ? "field" : "constant", signature: [typeName, marks] };
      const signature = [parameters, typeName, marks];
      return { name, owner, kind: "function", signature, parameters: parameters.children().map(parameterName) };
    }),
  );
}

/** `typedef struct { ... } Point` declares a struct named Point. */
function typeDefinition(node: SyntaxNode): Found[] {
  const declarator = node.field("declarator");
  const name = declarator && unwrap(declarator).name;
  const defined = typeWithBody(node.field("type"), name);
  return defined.length > 0 ? defined : [{ name, kind: "type" }];
}

/** C is C++ without some node types, so one set of rules serves both. */
function rules(): Omit<Grammar, "addon" | "wasm"> {
  return {
    comments: { types: ["comment"], pattern: SLASH_COMMENT, doc: /^/ },
    strings: {
      types: ["string_literal", "raw_string_literal", "char_literal", "system_lib_string"],
      pattern: QUOTED_STRING,
    },
    declarations: {
      ...Object.fromEntries([...TYPE_KINDS.keys()].map((type) => [type, (node: SyntaxNode) => typeWithBody(node)])),
      function_definition: declared,
      declaration: declared,
      field_declaration: declared,
      type_definition: typeDefinition,
      alias_declaration: named("type"),
      enumerator: named("variant"),
      // One without a value is a switch, such as an include guard.
      preproc_def: (node) => (node.field("value") ? named("constant")(node) : undefined),
      preproc_function_def: (node) => ({
        ...named("function", "parameters")(node),
        parameters: childrenOfType(node.field("parameters"), "identifier").map((name) => name.text),
      }),
    },
    groups: {
      preproc_if: inside,
      preproc_ifdef: inside,
      preproc_elif: inside,
      preproc_else: inside,
      linkage_specification: (node) => inside(childOfType(node, "declaration_list") ?? node),
      namespace_definition: (node, { reachable }) => ({
        members: bodyOf(node),
        place: { reachable: reachable && node.field("name") !== undefined },
      }),
    },
    imports: { preproc_include: (node) => ({ module: unquote(node.field("path")?.text ?? ""), names: [] }) },
    wrappers: ["template_declaration"],
    sections: { access_specifier: ({ text }) => !text.startsWith("private") },
    isPublic: ({ modifiers, place }) => (place.owner ? place.open : !/\bstatic\s/.test(modifiers)),
  };
}

/** `TEST(Suite, Name) { ... }` parses as a function with two parameters. */
function gtest(node: SyntaxNode): FoundTest[] {
  const [suite, title] = node.field("declarator")?.field("parameters")?.children() ?? [];
  return title ? [{ title, node, form: "function", suite: suite?.text }] : [];
}

export const c: Language = {
  name: "c",
  extensions: ["c"],
  kind: "program",
  notation: "code",
  ...C_COMMENTS,
  whitespace: "free",
  keywords: `NULL break case char const continue default do double else enum extern false float for goto if
    inline int long return short signed sizeof static struct switch true typedef union unsigned void
    volatile while`,
  definitions: { struct: "struct", enum: "enum" },
  grammar: () => ({
    ...rules(),
    addon: () => require(`tree-sitter-c/prebuilds/${process.platform}-${process.arch}/tree-sitter-c.node`),
    wasm: cWasm,
  }),
};

/** Also reads `.h` files, which may be either language. */
export const cpp: Language = {
  ...c,
  name: "cpp",
  extensions: ["cc", "cpp", "cxx", "h", "hh", "hpp", "hxx"],
  keywords: `${c.keywords} auto bool catch class constexpr delete explicit friend namespace new noexcept nullptr
    operator override private protected public template this throw try typename using virtual`,
  definitions: { ...c.definitions, class: "class" },
  grammar: () => ({
    ...rules(),
    addon: () => require(`tree-sitter-cpp/prebuilds/${process.platform}-${process.arch}/tree-sitter-cpp.node`),
    wasm: cppWasm,
    nestedTests: { start: GTEST_MACRO, rules: { function_definition: gtest } },
  }),
};
