// Spellings and tree rules that many languages have in common.

import type { Found, Group, Layout } from "../src/syntax/grammar.ts";
import type { Language } from "../src/syntax/language.ts";
import type { DeclarationKind } from "../src/syntax/outline.ts";
import type { SyntaxNode } from "../src/syntax/tree.ts";

export const C_COMMENTS = { lineComment: "//", blockComment: ["/*", "*/"] } as const;

/** What Bash shares with the shells that its grammar cannot parse. */
export const SHELL: Omit<Language, "name" | "extensions"> = {
  kind: "program",
  notation: "shell",
  lineComment: "#",
  whitespace: "lines",
  keywords: `break case continue do done elif else esac exit export fi for function if in local return then until
    while`,
  definitions: { function: "function" },
};

export const SLASH_COMMENT = /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/;
export const HASH_COMMENT = /#[^\n]*/;
export const TRIPLE_QUOTED_STRING = /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*(?:""")?/;
export const QUOTED_STRING = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/;
export const STARRED_DOC = /^\/\*\*/;
export const JUNIT_TEST = /@(?:[\w.]+\.)?(?:Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate)\b/;

/** For `Layout.itemEnd`, where statements end with a semicolon and where they need not. */
export const ENDS_WITH_SEMICOLON = /[;,}]/;
export const ENDS_WITH_OPERAND = /[\w;,)}\]"'`]/;

/** Of Kotlin and Swift, where a declaration may also end with a type such as `List<T>?`. */
export const ANNOTATED_LAYOUT: Layout = { itemEnd: /[\w;,)}\]"'`>?]/, prefix: /^@[\w.:]+(?: @[\w.]+)*(?:\(|$)/ };

export function either(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.source).join("|"));
}

export function childrenOfType(node: SyntaxNode | undefined, ...types: string[]): SyntaxNode[] {
  return node?.children().filter((child) => types.includes(child.type)) ?? [];
}

export function childOfType(node: SyntaxNode | undefined, ...types: string[]): SyntaxNode | undefined {
  return childrenOfType(node, ...types)[0];
}

export function fieldsOf(node: SyntaxNode, ...names: string[]): (SyntaxNode | undefined)[] {
  return names.map((name) => node.field(name));
}

export function bodyOf(node: SyntaxNode): SyntaxNode[] | undefined {
  return node.field("body")?.children();
}

/** The rule for a node whose children stand where it does, such as a branch of `#if`. */
export function inside(node: SyntaxNode): Group {
  return { members: node.children() };
}

/** The rule for a node with the fields `name`, `type_parameters` and `body`. `open`: members are public by default. */
export function typeWithMembers(kind: DeclarationKind, open: boolean): (node: SyntaxNode) => Found {
  return (node) => ({
    name: node.field("name"),
    kind,
    signature: fieldsOf(node, "type_parameters"),
    members: bodyOf(node),
    open,
  });
}

/** The rule for a node with the field `name`, whose signature is in the given fields. */
export function named(kind: DeclarationKind, ...signature: string[]): (node: SyntaxNode) => Found {
  return (node) => ({ name: node.field("name"), kind, signature: fieldsOf(node, ...signature) });
}
