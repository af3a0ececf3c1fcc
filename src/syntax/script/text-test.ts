import { literalPattern } from "../../text/quoting.ts";
import type { SyntaxNode } from "../tree.ts";
import { partsOf, regularExpressionOf, stringOf } from "./scalars.ts";

const FRAMES = new Map([
  ["includes", ["", ""]],
  ["startsWith", ["^", ""]],
  ["endsWith", ["", "$"]],
]);
const WRAPPERS = new Set(["parenthesized_expression", "statement_block", "return_statement"]);
const DEEPEST = 64;

function patternOf(node: SyntaxNode | undefined): string | undefined {
  const found = regularExpressionOf(node);
  if (!found || /[^gimsu]/.test(found.$flags)) return undefined;
  const modes = found.$flags.replace(/[gu]/g, "");
  return (modes && `(?${modes})`) + found.$regex;
}

function callPattern(call: SyntaxNode, parameter: string): string | undefined {
  const callee = call.field("function");
  const [receiver, method = ""] = [callee?.field("object"), callee?.field("property")?.text];
  const [argument, ...others] = partsOf(call.field("arguments"));
  if (others.length > 0) return undefined;
  if (method === "test" && argument?.text === parameter) return patternOf(receiver);
  if (receiver?.text !== parameter) return undefined;
  if (method === "match") return patternOf(argument);
  const [frame, text] = [FRAMES.get(method), stringOf(argument)];
  return frame && text !== undefined ? frame.join(literalPattern(text)) : undefined;
}

function patternsIn(node: SyntaxNode | undefined, parameter: string, depth: number): (string | undefined)[] {
  if (!node || depth > DEEPEST) return [undefined];
  if (node.type === "call_expression") return [callPattern(node, parameter)];
  const parts = partsOf(node);
  // A block counts only if it returns its one expression.
  const isWrapper = WRAPPERS.has(node.type) && parts.length === 1;
  const isEither = node.type === "binary_expression" && node.field("operator")?.text === "||";
  return isWrapper || isEither ? parts.flatMap((part) => patternsIn(part, parameter, depth + 1)) : [undefined];
}

/** For a function like `(text) => text.startsWith("WIP") || /^v\d/.test(text)`, patterns that accept the same texts. */
export function acceptedPatterns(fn: SyntaxNode): string[] | undefined {
  const first = fn.field("parameter") ?? partsOf(fn.field("parameters"))[0];
  const parameter = first?.field("pattern") ?? first;
  if (parameter?.type !== "identifier" || fn.text.startsWith("async")) return undefined;
  const patterns = patternsIn(fn.field("body"), parameter.text, 0);
  return patterns.every((pattern) => pattern !== undefined) ? patterns : undefined;
}
