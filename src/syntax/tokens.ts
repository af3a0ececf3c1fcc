import type { Grammar } from "./grammar.ts";
import type { Token } from "./outline.ts";
import type { Source } from "./source.ts";
import type { Span, SyntaxNode } from "./tree.ts";

interface Literal extends Span {
  kind: "comment" | "string";
}

// `>>` stays two tokens, as a formatter may break a line between the ends of two generic types.
const CODE_TOKEN =
  /\n|(\d\w*(?:\.\d\w*)?)|([\w$\u00a1-\u1fff\u2070-\ufefe\uff00-\uffff]+)|[=!]==?|[-=]>|&&|\|\||\?[?.]|::|\+\+|--|\.\.\.|[-+*/%&|^<>:]=|\S/g;

/** The tree says where comments and strings are. What lies between them is split by a regular expression. */
export function readTokens(grammar: Grammar, source: Source, nodes: SyntaxNode[]): Token[] {
  const literals = outermostLiterals(grammar, source.text, nodes);
  const tokens: Token[] = [];
  let next = 0;
  for (const range of source.asked) {
    let { start: at, end } = source.spanOf(range);
    for (let literal = literals[next]; literal && literal.start < end; literal = literals[++next]) {
      if (literal.end <= at) continue;
      if (literal.start > at) addCode(tokens, source, at, literal.start);
      addLiteral(tokens, source, literal.kind, Math.max(at, literal.start), Math.min(end, literal.end));
      at = literal.end;
      if (at > end) break;
    }
    if (at < end) addCode(tokens, source, at, end);
  }
  return tokens;
}

function outermostLiterals(grammar: Grammar, text: string, nodes: SyntaxNode[]): Literal[] {
  const literals: Literal[] = [];
  let end = 0;
  for (const node of nodes) {
    const kind = node.start >= end && literalKind(grammar, text, node);
    if (!kind) continue;
    end = node.end;
    literals.push({ kind, start: node.start, end });
  }
  return literals;
}

function literalKind(grammar: Grammar, text: string, node: SyntaxNode): Literal["kind"] | undefined {
  if (grammar.strings.types.includes(node.type)) return "string";
  if (grammar.comments.types.includes(node.type)) return "comment";
  if (node.type !== grammar.docstringStatement || !/^[ru]?["']/i.test(text.slice(node.start, node.start + 2))) return;
  const [only, ...others] = node.children();
  return only && others.length === 0 && grammar.strings.types.includes(only.type) ? "comment" : undefined;
}

function addCode(tokens: Token[], source: Source, start: number, end: number): void {
  const code = source.text.slice(start, end);
  let line = source.lineAt(start);
  for (let match = CODE_TOKEN.exec(code); match; match = CODE_TOKEN.exec(code)) {
    if (match[0] === "\n") line++;
    else tokens.push({ kind: match[1] ? "number" : match[2] ? "word" : "punctuation", text: match[0], line });
  }
}

/** White space counts inside a string, so even an empty line of one is a token. */
function addLiteral(tokens: Token[], source: Source, kind: Literal["kind"], start: number, end: number): void {
  let line = source.lineAt(start);
  for (const part of source.text.slice(start, source.text[end - 1] === "\n" ? end - 1 : end).split("\n")) {
    const text = kind === "comment" ? part.trim() : part.endsWith("\r") ? part.slice(0, -1) : part;
    if (text || kind === "string") tokens.push({ kind, text, line });
    line++;
  }
}
