import type { Found, Grammar, Group, Place } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { DeclarationKind } from "../src/syntax/outline.ts";
import type { Span, SyntaxNode } from "../src/syntax/tree.ts";
import {
  ANNOTATED_LAYOUT,
  bodyOf,
  C_COMMENTS,
  childOfType,
  childrenOfType,
  either,
  SLASH_COMMENT,
  TRIPLE_QUOTED_STRING,
} from "./shared.ts";

const RAW_STRING = /#+"""[\s\S]*?(?:"""#+|$)|#+"[^\n]*?(?:"#+|(?=\n)|$)/;
/** An interpolation may hold quotes of its own: `"\(name ?? "none")"`. */
const LINE_STRING = /"(?:[^"\\\n]|\\\([^()\n]{0,200}\)|\\.)*"?/;
const DIRECTIVE = /^[ \t]*#(?:if|elseif|else|endif)\b.*\n?/gm;
/** `private(set)` speaks only of the setter. */
const ACCESS = /\b(open|public|package|internal|fileprivate|private)\b(?![(:.])/;
const KINDS: Record<string, DeclarationKind> = { class: "class", actor: "class", struct: "struct", enum: "enum" };

/** The grammar ends a type at an `#if` among its members, so it is not shown those lines. */
function withoutDirectives(text: string): Span[] {
  const spans: Span[] = [];
  let start = 0;
  for (const { 0: line, index } of text.matchAll(DIRECTIVE)) {
    if (index > start) spans.push({ start, end: index });
    start = index + line.length;
  }
  return start < text.length ? [...spans, { start, end: text.length }] : spans;
}

function isPublic(modifiers: string, byDefault: boolean): boolean {
  const access = ACCESS.exec(modifiers)?.[1];
  return access ? access === "open" || access === "public" : byDefault;
}

/** Parameters and result have no node around them: the signature is all between the name and the body. */
function functionOf(node: SyntaxNode): Found {
  const name = node.field("name");
  const end = node.field("body")?.start ?? node.end;
  return {
    name,
    kind: "function",
    signature: [node.text.slice((name?.end ?? end) - node.start, end - node.start)],
    parameters: childrenOfType(node, "parameter").map((parameter) => parameter.field("name")?.text),
  };
}

function typeOf(node: SyntaxNode, kind: DeclarationKind): Found {
  const signature = childrenOfType(node, "type_parameters");
  return { name: node.field("name"), kind, signature, members: bodyOf(node), open: kind === "interface" };
}

/** An extension declares no type. Its members belong to the one that it extends. */
function extension(node: SyntaxNode): Group | undefined {
  if (node.field("declaration_kind")?.text !== "extension") return undefined;
  const name = childrenOfType(node.field("name"), "type_identifier").at(-1) ?? node.field("name");
  const modifiers = childOfType(childOfType(node, "modifiers"), "visibility_modifier")?.text ?? "";
  return { members: bodyOf(node), place: { owner: { name: name?.text ?? "" }, open: isPublic(modifiers, false) } };
}

/** `let a: Int = 1, b = 2` declares two names. */
function properties(node: SyntaxNode, { owner }: Place): Found[] {
  return node.children().flatMap((child, index, siblings) => {
    if (child.type !== "pattern") return [];
    const next = siblings[index + 1];
    const signature = next?.type === "type_annotation" ? [next.text.slice(1)] : [];
    return { name: child.field("bound_identifier"), kind: owner ? "field" : "constant", signature };
  });
}

function cases(node: SyntaxNode): Found[] {
  return node.fields("name").map((name) => ({ name, kind: "variant", public: true }));
}

function alias(node: SyntaxNode): Found {
  return { name: node.field("name"), kind: "type", signature: childrenOfType(node, "type_parameters") };
}

function grammar(): Grammar {
  return {
    addon: () => require(`tree-sitter-swift/prebuilds/${process.platform}-${process.arch}/tree-sitter-swift.node`),
    comments: { types: ["comment", "multiline_comment"], pattern: SLASH_COMMENT, doc: /^\/(?:\/\/|\*\*)/ },
    strings: {
      types: ["line_string_literal", "multi_line_string_literal", "raw_string_literal", "regex_literal"],
      pattern: either(RAW_STRING, TRIPLE_QUOTED_STRING, LINE_STRING),
    },
    layout: ANNOTATED_LAYOUT,
    scripts: withoutDirectives,
    leaksLocals: true,
    declarations: {
      class_declaration: (node) => {
        const kind = KINDS[node.field("declaration_kind")?.text ?? ""];
        return kind && typeOf(node, kind);
      },
      protocol_declaration: (node) => typeOf(node, "interface"),
      function_declaration: functionOf,
      protocol_function_declaration: functionOf,
      init_declaration: functionOf,
      property_declaration: properties,
      protocol_property_declaration: properties,
      enum_entry: cases,
      typealias_declaration: alias,
      associatedtype_declaration: alias,
    },
    groups: { class_declaration: extension },
    imports: {
      import_declaration: (node) => {
        const [module = "", ...names] = childOfType(node, "identifier")?.text.split(".") ?? [];
        return { module, names: names.slice(-1) };
      },
    },
    isPublic: ({ modifiers, place }) => isPublic(modifiers, place.open),
    isTest: ({ name, owner, parameters }, modifiers) =>
      /@Test\b/.test(modifiers) ||
      (/^test(?![a-z])/.test(name) && parameters.length === 0 && /Test|Spec$/.test(owner ?? "")),
  };
}

export const swift: Language = {
  name: "swift",
  extensions: ["swift"],
  kind: "program",
  notation: "code",
  ...C_COMMENTS,
  whitespace: "free",
  keywords: `as async await break case catch class continue default defer do else enum extension false
    fileprivate for func guard if import in init internal is let nil override private protocol public
    return self static struct super switch throw throws true try typealias var where while`,
  definitions: {
    func: "function",
    class: "class",
    struct: "struct",
    protocol: "interface",
    typealias: "type",
    enum: "enum",
  },
  optionalSemicolons: true,
  classPerFile: true,
  grammar,
};
