import { literalPattern } from "../../text/quoting.ts";
import type { SyntaxNode } from "../tree.ts";
import { COMPUTED, isComputed, isRegularExpression, type RegularExpression } from "./values.ts";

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

function regularExpressionOf(node: SyntaxNode | undefined): RegularExpression | undefined {
  if (node?.type !== "regex") return undefined;
  return { $regex: node.field("pattern")?.text ?? "", $flags: node.field("flags")?.text ?? "" };
}

const FRAMES = new Map([
  ["includes", ["", ""]],
  ["startsWith", ["^", ""]],
  ["endsWith", ["", "$"]],
]);
const WRAPPERS = new Set(["parenthesized_expression", "statement_block", "return_statement"]);
const DEEPEST_TEST = 64;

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
  if (!node || depth > DEEPEST_TEST) return [undefined];
  if (node.type === "call_expression") return [callPattern(node, parameter)];
  const parts = partsOf(node);
  // A block counts only if it returns its one expression.
  const isWrapper = WRAPPERS.has(node.type) && parts.length === 1;
  const isEither = node.type === "binary_expression" && node.field("operator")?.text === "||";
  return isWrapper || isEither ? parts.flatMap((part) => patternsIn(part, parameter, depth + 1)) : [undefined];
}

/** For a function like `(text) => text.startsWith("WIP") || /^v\d/.test(text)`, patterns that accept the same texts. */
function acceptedPatterns(fn: SyntaxNode): string[] | undefined {
  const first = fn.field("parameter") ?? partsOf(fn.field("parameters"))[0];
  const parameter = first?.field("pattern") ?? first;
  if (parameter?.type !== "identifier" || fn.text.startsWith("async")) return undefined;
  const patterns = patternsIn(fn.field("body"), parameter.text, 0);
  return patterns.every((pattern) => pattern !== undefined) ? patterns : undefined;
}

type Table = Record<string, unknown>;

/** They change a value's type or precedence, and not the value. */
const TRANSPARENT = new Set([
  "parenthesized_expression",
  "as_expression",
  "satisfies_expression",
  "non_null_expression",
]);
const KEYWORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", null],
  // As in a JSON or YAML config, since JSON has no such number.
  ["Infinity", "Infinity"],
  ["Number.POSITIVE_INFINITY", "Infinity"],
]);
const DEEPEST = 32;
/** Constants that spread each other could double a value in every line. */
const MOST_VALUES = 50_000;

function isTable(value: unknown): value is Table {
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  return isObject && !isComputed(value) && !isRegularExpression(value);
}

/** Works out literal expressions without running anything. Whatever else it meets is `COMPUTED`. */
export class Expressions {
  readonly constants = new Map<string, unknown>();
  /** Where each key of a table is written. */
  readonly offsets = new WeakMap<object, Map<string, number>>();
  private budget = MOST_VALUES;

  valueOf(node: SyntaxNode | undefined, depth = 0): unknown {
    if (!node || depth > DEEPEST || --this.budget < 0) return COMPUTED;
    if (TRANSPARENT.has(node.type)) return this.valueOf(partsOf(node)[0], depth + 1);
    switch (node.type) {
      case "object":
        return this.table(node, depth + 1);
      case "array":
        return this.list(node, depth + 1);
      case "number":
        return Number.isFinite(Number(node.text)) ? Number(node.text) : COMPUTED;
      case "member_expression":
        return KEYWORDS.get(node.text) ?? this.member(node, depth + 1);
      case "call_expression":
        return this.call(node, depth + 1);
      case "arrow_function":
      case "function_expression":
        return { ...COMPUTED, accepts: acceptedPatterns(node) };
      default:
        return stringOf(node) ?? regularExpressionOf(node) ?? this.named(node.text, depth);
    }
  }

  private named(name: string, depth: number): unknown {
    if (KEYWORDS.has(name)) return KEYWORDS.get(name);
    return this.constants.has(name) && this.affords(this.constants.get(name), depth)
      ? this.constants.get(name)
      : COMPUTED;
  }

  /** Charges for a value that is used once more. */
  private affords(value: unknown, depth: number): boolean {
    if (--this.budget < 0 || depth > DEEPEST) return false;
    if (typeof value === "string") this.budget -= value.length >> 4;
    return typeof value !== "object" || Object.values(value ?? {}).every((each) => this.affords(each, depth + 1));
  }

  private member(node: SyntaxNode, depth: number): unknown {
    const [holder, key = ""] = [this.valueOf(node.field("object"), depth), node.field("property")?.text];
    return isTable(holder) && Object.hasOwn(holder, key) ? holder[key] : COMPUTED;
  }

  private call(node: SyntaxNode, depth: number): unknown {
    const callee = node.field("function")?.text;
    const [argument] = partsOf(node.field("arguments"));
    if (callee === "Object.freeze") return this.valueOf(argument, depth);
    return callee === "require" ? this.named(`require ${stringOf(argument)}`, depth) : COMPUTED;
  }

  private list(node: SyntaxNode, depth: number): unknown {
    const runs = partsOf(node).map((item) =>
      item.type === "spread_element" ? this.valueOf(partsOf(item)[0], depth) : [this.valueOf(item, depth)],
    );
    return runs.every(Array.isArray) ? runs.flat() : COMPUTED;
  }

  private table(node: SyntaxNode, depth: number): unknown {
    const table: Table = Object.create(null);
    const offsets = new Map<string, number>();
    for (const member of partsOf(node)) {
      const entries = this.entries(member, depth);
      if (!entries) return COMPUTED;
      for (const [key, value] of entries) {
        table[key] = value;
        offsets.set(key, member.start);
      }
    }
    this.offsets.set(table, offsets);
    return table;
  }

  private entries(member: SyntaxNode, depth: number): [string, unknown][] | undefined {
    if (member.type === "shorthand_property_identifier") return [[member.text, this.named(member.text, depth)]];
    if (member.type === "spread_element") {
      const spread = this.valueOf(partsOf(member)[0], depth);
      return isTable(spread) ? Object.entries(spread) : undefined;
    }
    const name = member.field("key") ?? member.field("name");
    const isBracketed = name?.type === "computed_property_name";
    const key = isBracketed ? this.valueOf(partsOf(name)[0], depth) : (stringOf(name) ?? name?.text);
    return typeof key === "string" ? [[key, this.valueOf(member.field("value"), depth)]] : undefined;
  }
}
