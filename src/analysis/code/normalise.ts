import type { Language } from "../../syntax/language.ts";
import type { Token } from "../../syntax/outline.ts";

const COMMENT_MARKS = /^(?:\/\/+!?|\/?\*+\/?|#+|--)|\*\/$/g;
const OPENERS = new Set(["(", "[", "{"]);
const CLOSERS = new Set([")", "]", "}"]);
/** Formatters wrap what follows these in parentheses when it spans lines. */
const BEFORE_WRAPPING = new Set(["return", "=", "=>", "import"]);

export function depthChange(token: Token): number {
  if (token.kind !== "punctuation") return 0;
  return OPENERS.has(token.text) ? 1 : CLOSERS.has(token.text) ? -1 : 0;
}

/** The tokens that a formatter must keep: no comments, optional punctuation or choice of quotes. */
export function normaliseTokens(tokens: readonly Token[], language: Language | undefined): Token[] {
  const code = tokens.filter((token) => token.kind !== "comment" || isDirective(token.text));
  const optional = language?.kind === "program" ? optionalInPairs(code, language) : new Set<number>();
  return code
    .filter((_, index) => !optional.has(index) && !isOptional(code, index, language))
    .map((token) => (token.kind === "string" && language?.eitherQuote ? withDoubleQuotes(token) : token));
}

export function sameTexts(a: readonly Token[], b: readonly Token[]): boolean {
  return a.length === b.length && a.every((token, index) => token.text === b[index]?.text);
}

/** The words of the comments, which stay the same when they are wrapped anew. */
export function commentWords(tokens: readonly Token[]): string {
  const comments = tokens.filter((token) => token.kind === "comment");
  return comments.length === 0 ? "" : wordsOf(comments.map((token) => token.text.replace(COMMENT_MARKS, "")));
}

/** Prose with one space between all its words and marks, however it was wrapped or aligned. */
export function wordsOf(lines: readonly string[]): string {
  return (
    lines
      .join(" ")
      .match(/\w+|\S/g)
      ?.join(" ") ?? ""
  );
}

function isDirective(comment: string): boolean {
  return comment.startsWith("//go:") || comment.startsWith("#!");
}

function isOptional(code: Token[], index: number, language: Language | undefined): boolean {
  const token = code[index];
  const next = code[index + 1];
  if (token?.kind !== "punctuation" || !language) return false;
  if (token.text === ",") return next !== undefined && next.text !== ")" && CLOSERS.has(next.text);
  if (token.text === "|") return code[index - 1]?.text === "=";
  if (token.text === "\\") return language.whitespace === "indented" && next?.line !== token.line;
  return token.text === ";" && language.optionalSemicolons === true && (next?.line !== token.line || next.text === "}");
}

/** Indexes of redundant parentheses, and of commas before a closing one. */
function optionalInPairs(code: Token[], language: Language): Set<number> {
  const optional = new Set<number>();
  const open: { index: number; commas: number }[] = [];
  code.forEach((token, index) => {
    const change = depthChange(token);
    const top = open.at(-1);
    if (change > 0) open.push({ index, commas: 0 });
    if (top && token.text === ",") top.commas++;
    if (change < 0) open.pop();
    if (token.text !== ")") return;
    const isTuple = top?.commas === 1 && !language.optionalSemicolons && !isCallee(code[top.index - 1]);
    if (code[index - 1]?.text === "," && !isTuple) optional.add(index - 1);
    if (top && isRedundantPair(code, top.index, index)) optional.add(top.index).add(index);
  });
  return optional;
}

function isCallee(token: Token | undefined): boolean {
  return (
    token !== undefined && (token.kind === "word" ? !/^(?:return|in|yield)$/.test(token.text) : token.text === ">")
  );
}

function isRedundantPair(code: Token[], open: number, close: number): boolean {
  const next = code[close + 1];
  if (next?.text === "=>") return close === open + 2;
  const endsStatement = next === undefined || /^[;,)}]$/.test(next.text) || next.line !== code[close]?.line;
  return endsStatement && next?.text !== "." && BEFORE_WRAPPING.has(code[open - 1]?.text ?? "");
}

function withDoubleQuotes(token: Token): Token {
  // In PHP and Ruby, only double quotes interpolate.
  if (!/^\w{0,2}(["']).*\1$/.test(token.text) || /\$\w|#\{/.test(token.text)) return token;
  return { ...token, text: token.text.replace(/\\?["']/g, '"') };
}
