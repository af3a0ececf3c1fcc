import wasm from "tree-sitter-rust/tree-sitter-rust.wasm" with { type: "file" };
import type { Found, Grammar, Group, Place } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { Import } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";
import {
  bodyOf,
  C_COMMENTS,
  childrenOfType,
  ENDS_WITH_SEMICOLON,
  either,
  named,
  SLASH_COMMENT,
  typeWithMembers,
} from "./shared.ts";

/** Raw, plain (which may span lines) and character literals. A lone `'` starts a lifetime. */
const STRING = either(/\b[bc]?r"[^"]*"?/, /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/, /'(?:\\.[^'\n]{0,8}|[^\\'\n])'/);
/** `#[test]`, `#[tokio::test]`, `#[rstest]`, `#[test_case(...)]`. */
const TEST_ATTRIBUTE = /#\[(?:\w+::)*(?:test|rstest|test_case|bench|quickcheck|\w+_test)\b/;

const RAW_OPENING = /#+"/y;

/** `r##"..."##` ends at as many hashes as it began with. */
function rawStringEnd(text: string, at: number): number {
  RAW_OPENING.lastIndex = at;
  const opening = text[at - 1] === "r" ? RAW_OPENING.exec(text)?.[0] : undefined;
  if (!opening) return at + 1;
  const closing = text.indexOf(`"${opening.slice(0, -1)}`, at + opening.length);
  return closing < 0 ? text.length : closing + opening.length;
}

function functionOf(node: SyntaxNode): Found {
  const patterns = childrenOfType(node.field("parameters"), "parameter").map((one) => one.field("pattern")?.text);
  return {
    ...named("function", "type_parameters", "parameters", "return_type")(node),
    parameters: patterns.filter((name) => name !== "self" && /^\w+$/.test(name ?? "")),
  };
}

/** `&'a mut shapes::Circle<T>` gives `Circle`. */
function baseName(type: SyntaxNode | undefined): string {
  let node = type;
  while (node?.field("type") ?? node?.field("trait")) node = node?.field("type") ?? node?.field("trait");
  return (node?.field("name") ?? node)?.text ?? "";
}

function implementation(node: SyntaxNode): Group {
  const owner = { name: baseName(node.field("type")) };
  return { members: bodyOf(node), place: { owner, open: node.field("trait") !== undefined } };
}

function inlineModule(node: SyntaxNode, place: Place): Group {
  return { members: bodyOf(node), place: { reachable: place.reachable && /^pub\s/.test(node.text) } };
}

function usedNames(node: SyntaxNode, depth: number): string[] {
  if (node.type.endsWith("comment") || node.type === "use_wildcard" || depth > 8) return [];
  const list = node.type === "use_list" ? node : node.field("list");
  if (list) return list.children().flatMap((child) => usedNames(child, depth + 1));
  const path = (node.type === "use_as_clause" && node.field("path")) || node;
  return [(path.field("name") ?? path).text];
}

function use(node: SyntaxNode): Omit<Import, "lines"> | undefined {
  const argument = node.field("argument");
  if (!argument) return undefined;
  const path = /^[\w:]*/.exec(argument.text)?.[0] ?? "";
  return { module: path.replace(/::\w*$/, ""), names: usedNames(argument, 0) };
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-rust/prebuilds/${process.platform}-${process.arch}/tree-sitter-rust.node`),
    wasm,
    comments: { types: ["line_comment", "block_comment"], pattern: SLASH_COMMENT, doc: /^(?:\/\/\/|\/\*\*)/ },
    strings: { types: ["string_literal", "raw_string_literal", "char_literal"], pattern: STRING },
    layout: {
      itemEnd: ENDS_WITH_SEMICOLON,
      prefix: /^#\[(?:.*[^;,{}])?$/,
      indivisible: /^(?:pub\S* )?use\b/,
      irregular: { start: "#", end: rawStringEnd },
    },
    declarations: {
      function_item: functionOf,
      function_signature_item: functionOf,
      macro_definition: named("function"),
      struct_item: typeWithMembers("struct", false),
      union_item: typeWithMembers("struct", false),
      enum_item: typeWithMembers("enum", true),
      trait_item: typeWithMembers("interface", true),
      type_item: named("type", "type_parameters"),
      associated_type: named("type", "type_parameters"),
      const_item: named("constant", "type"),
      static_item: named("constant", "type"),
      field_declaration: named("field", "type"),
      enum_variant: named("variant", "body"),
    },
    groups: {
      impl_item: implementation,
      mod_item: inlineModule,
      foreign_mod_item: (node) => ({ members: bodyOf(node) }),
    },
    imports: {
      use_declaration: use,
      extern_crate_declaration: (node) => ({ module: node.field("name")?.text ?? "", names: [] }),
    },
    attributes: ["attribute_item"],
    // `pub(crate)` is not public.
    isPublic: ({ modifiers, place }) => place.open || /\bpub\s|#\[macro_export\b/.test(modifiers),
    isTest: (_, modifiers) => TEST_ATTRIBUTE.test(modifiers),
    testRegion: either(/#\[cfg\((?:all\((?:[^()]*, ?)?)?test\b/, TEST_ATTRIBUTE),
  };
}

export const rust: Language = {
  name: "rust",
  extensions: ["rs"],
  kind: "program",
  notation: "code",
  ...C_COMMENTS,
  whitespace: "free",
  keywords: `Self as async await break const continue crate dyn else enum extern false fn for if impl in let loop
    match mod move mut pub ref return self static struct super trait true type unsafe use where while`,
  definitions: { fn: "function", struct: "struct", enum: "enum", trait: "interface", type: "type" },
  grammar,
};
