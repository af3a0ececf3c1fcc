import type { Found, Group } from "../../src/syntax/language.ts";
import type { DeclarationKind } from "../../src/syntax/outline.ts";
import type { SyntaxNode } from "../../src/syntax/tree.ts";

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
