import type { ConditionSyntax } from "../../../syntax/language.ts";
import type { Token } from "../../../syntax/outline.ts";
import { depthChange } from "../normalise.ts";
import { endOfName, isName, isNull, nameEndingAt } from "./names.ts";

interface NullTest {
  subject: string;
  /** It holds when the subject is null, rather than when it is not. */
  whenNull: boolean;
}

export function startsCondition(tokens: readonly Token[]): boolean {
  const first = tokens.find((token) => token.text !== "}" && token.text !== "else");
  return /^(?:if|elif|elsif|unless|while)$/.test(first?.text ?? "");
}

/** Splits the line of an `if` into its condition and what follows that on the line. */
export function splitIf(
  tokens: readonly Token[],
  syntax: ConditionSyntax | undefined,
): { condition: Token[]; rest: Token[] } {
  // A condition that ends at a word, such as `then`, is read only when it is in parentheses.
  const isBare = syntax !== undefined && !syntax.parenthesised && !/\w/.test(syntax.end);
  const parenthesised = tokens[1]?.text === "(" && !isBare;
  let depth = 0;
  const end = tokens.findIndex((token) => {
    if (depth === 0 && token.text === (syntax?.end === ":" ? ":" : "{")) return true;
    depth += depthChange(token);
    return parenthesised && depth === 0 && token.text === ")";
  });
  if (end < 0) return { condition: [], rest: [] };
  const rest = tokens.slice(end + 1).filter((token) => token.text !== "{");
  return { condition: tokens.slice(parenthesised ? 2 : 1, end), rest };
}

export function nullTestsIn(tokens: readonly Token[]): NullTest[] {
  return tokens.flatMap((token, index) => {
    const negated = tokens[index + 1]?.text === "not";
    const comparesNull = /^(?:[=!]==?|is|is not)$/.test(token.text) && isNull(tokens[index + (negated ? 2 : 1)]);
    const asks = token.text === "." && /^(?:is_none|is_some|nil\?)$/.test(tokens[index + 1]?.text ?? "");
    const subject = comparesNull || asks || token.text === "?." ? nameEndingAt(tokens, index - 1) : undefined;
    if (subject === undefined || isErrorName(subject) || tokens[index - 2]?.text === "typeof") return [];
    const whenNull = asks ? tokens[index + 1]?.text !== "is_some" : !negated && /^(?:===?|is)$/.test(token.text);
    return [{ subject, whenNull }];
  });
}

export function isErrorName(name: string): boolean {
  return /^err\d?$|Err$/.test(name);
}

/** The one thing that a simple condition is about: `user` in `!user`, `items` in `len(items) == 0`. */
export function subjectOf(condition: readonly Token[]): string | undefined {
  if (condition.some((token) => /^(?:&&|\|\||and|or|;|let)$/.test(token.text))) return undefined;
  const first = condition.findIndex((token) => !/^(?:!|not|typeof|len|\()$/.test(token.text));
  const last = endOfName(condition, first);
  if (condition[first]?.kind !== "word" || !isName(condition[last])) return undefined;
  const asksOfOwner = last > first && /^(?:length|size|len|is_?(?:empty|none|some))$/i.test(condition[last].text);
  if (asksOfOwner) return nameEndingAt(condition, last - 2);
  return /^[([]$/.test(condition[last + 1]?.text ?? "") ? undefined : nameEndingAt(condition, last);
}
