import type { SyntaxNode } from "../tree.ts";
import type { RegularExpression } from "./values.ts";

const LETTER_ESCAPES = new Map(
  Object.entries({ n: "\n", t: "\t", r: "\r", b: "\b", f: "\f", v: "\v", 0: "\0", "\n": "" }),
);
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]{1,5})\}|([\s\S]))/g;

/** Without comments, which may stand anywhere. */
export function partsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  return node?.children().filter(({ type }) => type !== "comment") ?? [];
}

/** The value of a string, or of a template without substitutions. */
export function stringOf(node: SyntaxNode | undefined): string | undefined {
  const isPlainTemplate =
    node?.type === "template_string" && node.children().every(({ type }) => type !== "template_substitution");
  if (node?.type !== "string" && !isPlainTemplate) return undefined;
  return node.text.slice(1, -1).replace(ESCAPE, (_, byte, unit, point, letter) => {
    const code = byte ?? unit ?? point;
    return code ? String.fromCodePoint(Number.parseInt(code, 16)) : (LETTER_ESCAPES.get(letter) ?? letter);
  });
}

export function regularExpressionOf(node: SyntaxNode | undefined): RegularExpression | undefined {
  if (node?.type !== "regex") return undefined;
  return { $regex: node.field("pattern")?.text ?? "", $flags: node.field("flags")?.text ?? "" };
}
