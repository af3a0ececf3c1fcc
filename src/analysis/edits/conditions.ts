// Reads what a condition tests, and finds the `if` in each of its forms.
import type { Condition } from "./edit.ts";
import { ACCESS, isLiteral, NULL, pathBefore, splitOn, spoken, withoutBrackets } from "./expressions.ts";
import { contentOf, type Item, isBody, isGroup, itemOf, type Node, quote, textAt } from "./tree.ts";

export const LOGICAL = /^(?:&&|\|\||and|or)$/;

function subjectOf(nodes: readonly Node[]): string | undefined {
  const inner = withoutBrackets(nodes.filter((node) => !/^(?:typeof|\*|&|await|let|mut)$/.test(node.key)));
  const last = inner.at(-1);
  const [argument] = last?.items ?? [];
  const isKeyed = argument?.nodes.length === 1 && argument.nodes[0]?.kind === "string";
  if (isKeyed && argument.key.length < 24) return contentOf(argument.nodes[0] as Node) || undefined;
  // One element is not the list that it is taken from.
  if (isGroup(last, "[")) return undefined;
  if (
    argument &&
    inner.length === 2 &&
    /^(?:len|count|strlen|trim|bool|Boolean|String|toValue|unref)$/.test(textAt(inner, 0))
  ) {
    return subjectOf(argument.nodes);
  }
  return inner.some((node) => node.kind === "mark" && !ACCESS.test(node.key))
    ? undefined
    : spoken(pathBefore(inner, inner.length));
}

function isSize(nodes: readonly Node[]): boolean {
  return nodes.some((node) => /^(?:length|size|len|count|strlen|Len|Count)$/.test(node.key));
}

function comparison(left: Node[], operator: string, right: Node[]): Condition | undefined {
  if (isLiteral(left) && !isLiteral(right) && /^[=!]=/.test(operator)) return comparison(right, operator, left);
  const subject = subjectOf(left);
  const operand = right.length === 1 ? contentOf(right[0] as Node) : (subjectOf(right) ?? quote(right, 20));
  if (subject === undefined || operand === undefined) return undefined;
  const negated = /^(?:!=|~=|is not|not in|!is)/.test(operator);
  if (operator.endsWith("in")) return { subject: operand, test: "contains", negated, operand: subject };
  if (/^[<>]/.test(operator)) {
    const isEmptiness = isSize(left) && /^(?:> 0|>= 1|< 1|<= 0)$/.test(`${operator} ${operand}`);
    return isEmptiness
      ? { subject, test: "empty", negated: operator.startsWith(">") }
      : {
          subject: isSize(left) ? `${subject} length` : subject,
          test: "compares",
          negated: false,
          operand: `${operator} ${operand}`,
        };
  }
  if (NULL.test(operand)) {
    return /^(?:e|err|error)$|Err$/.test(subject)
      ? { subject, test: "error", negated: !negated }
      : { subject, test: "null", negated, operand };
  }
  if (operand === "" || (operand === "0" && isSize(left))) return { subject, test: "empty", negated };
  if (/^(?:true|false)$/i.test(operand)) return { subject, test: "holds", negated: negated !== /^f/i.test(operand) };
  return { subject, test: "equals", negated, operand: /^[\w./@-]+$/.test(operand) ? operand : `"${operand}"` };
}

const PREDICATES: readonly [name: RegExp, test: Condition["test"], negated: boolean][] = [
  [/^(?:is_?(?:empty|blank)|isNullOr\w+|empty\??|blank\?|IsZero)$/i, "empty", false],
  [/^(?:isNot(?:Empty|Blank)|any\??|present\?)$/, "empty", true],
  [/^(?:is_?(?:none|null|nil|nullish|undefined)|nil\?)$/i, "null", false],
  [/^(?:is_some|isset|isDefined|isPresent|isNotNull|nonNull)$/, "null", true],
  [/^(?:is_err)$/, "error", false],
  [/^(?:includes|include\?|contains|has|contains_?key|hasOwn|hasattr|str_contains)$/i, "contains", false],
  [/^(?:starts_?with|HasPrefix|str_starts_with)$/i, "starts", false],
  [/^(?:ends_?with|HasSuffix|str_ends_with)$/i, "ends", false],
  [/^(?:isinstance|equals|Is|EqualFold)$/, "equals", false],
];

function predicate(nodes: readonly Node[]): Condition | undefined {
  const called = isGroup(nodes.at(-1), "(") ? nodes.at(-1)?.items : undefined;
  const path = pathBefore(nodes, nodes.length - Number(called !== undefined));
  const name = path.at(-1);
  if (name === undefined) return undefined;
  const given = (called ?? []).map((item) => (isLiteral(item.nodes) ? quote(item.nodes, 20) : subjectOf(item.nodes)));
  const isPackage =
    path.length < 2 || /^(?:strings|slices|bytes|errors|Object|Objects|Array|StringUtils)$/.test(path[0] as string);
  const [subject, operand] = isPackage ? given : [spoken(path.slice(0, -1)), given[0]];
  const [, test, negated = false] = PREDICATES.find(([pattern]) => pattern.test(name)) ?? [];
  const isBinary = test !== "empty" && test !== "null" && test !== "error";
  if (test)
    return subject && (operand || !isBinary)
      ? { subject, test, negated, operand: isBinary ? operand : undefined }
      : undefined;
  if (/^(?:length|size)$/.test(name) && subject) return { subject, test: "empty", negated: true };
  if (
    /^(?:is|has|can|should|was|needs|supports)[A-Z_]|^(?:Is|Has)[A-Z]|^exists$/.test(name) &&
    called?.length === 1 &&
    given[0]
  ) {
    return { subject: `${given[0].replaceAll(/["']/g, "").split(".").at(-1)}.${name}`, test: "holds", negated: false };
  }
  const whole = subjectOf(nodes);
  if (whole && /^(?:err|error)$/.test(whole)) return { subject: whole, test: "error", negated: false };
  return whole
    ? { subject: whole, test: called?.length && whole.endsWith(name) ? "passes" : "holds", negated: false }
    : undefined;
}

export function negationOf(condition: Condition | undefined): Condition | undefined {
  return condition && { ...condition, negated: !condition.negated };
}

/** One clause, without "and" or "or". */
export function readClause(written: readonly Node[]): Condition | undefined {
  const nodes = withoutBrackets(written);
  if (nodes.length === 0 || nodes.some((node) => LOGICAL.test(node.key))) return undefined;
  // `if let Some(x) = y`, and Swift's `guard let x = y`.
  const equals = textAt(nodes, 0) === "let" ? nodes.findIndex((node) => node.key === "=") : -1;
  if (equals > 0) {
    const subject = subjectOf(nodes.slice(equals + 1));
    const isError = /^(?:Err|Ok)$/.test(textAt(nodes, 1));
    return subject ? { subject, test: isError ? "error" : "null", negated: textAt(nodes, 1) !== "Err" } : undefined;
  }
  const at = nodes.findIndex(
    (node) => /^(?:[=!]==?|~=|is|in|instanceof)$/.test(node.key) || (/^[<>]=?$/.test(node.key) && node.spaced),
  );
  if (at > 0) {
    const [isNot, notIn] = [textAt(nodes, at + 1) === "not", textAt(nodes, at - 1) === "not"];
    const operator = isNot ? "is not" : notIn ? "not in" : textAt(nodes, at);
    return comparison(nodes.slice(0, at - Number(notIn)), operator, nodes.slice(at + 1 + Number(isNot)));
  }
  if (!/^(?:!|not)$/.test(textAt(nodes, 0))) return predicate(textAt(nodes, 0) === "!!" ? nodes.slice(1) : nodes);
  const negations = nodes.findIndex(({ key }) => key !== "!" && key !== "not");
  const inner = negations < 0 ? undefined : readClause(nodes.slice(negations));
  return negations % 2 === 1 ? negationOf(inner) : inner;
}

/** The clause of a condition that says most: the last that is more than a check that a value is there. */
export function readCondition(nodes: readonly Node[]): Condition | undefined {
  const clauses = splitOn(withoutBrackets(nodes), LOGICAL).flatMap((clause) => readClause(clause) ?? []);
  return clauses.findLast(({ test, negated }) => !(test === "null" && negated)) ?? clauses.at(-1);
}

export interface Conditional {
  condition: Node[];
  body: Item[];
  /** `unless`, and Swift's `guard`. */
  isNegated: boolean;
  isLoop: boolean;
}

/** What must hold for the body to run. */
export function conditionOf({ condition, isNegated }: Conditional): Condition | undefined {
  return isNegated ? negationOf(readCondition(condition)) : readCondition(condition);
}

/** Ruby's `ship(order) if paid`, as against a choice, a comprehension or the guard of a pattern. */
function trailingIf(item: Item, at: number): Conditional | undefined {
  const { nodes } = item;
  const keyword = textAt(nodes, at);
  const isOther = (node: Node): boolean => isBody(node) || /^(?:else|for|case|then|=>|->)$/.test(node.key);
  if (!/^(?:if|unless)$/.test(keyword) || nodes[at - 1]?.kind === "mark" || nodes.some(isOther)) return undefined;
  const body = [itemOf(nodes.slice(0, at))];
  return { condition: nodes.slice(at + 1), body, isNegated: keyword === "unless", isLoop: false };
}

/** Rust's `let Some(x) = y else { … }`. */
function letElse({ nodes }: Item): Conditional | undefined {
  const block = nodes.at(-1);
  if (textAt(nodes, 0) !== "let" || textAt(nodes, -2) !== "else" || !block || !isBody(block)) return undefined;
  return { condition: nodes.slice(0, -2), body: block.items, isNegated: true, isLoop: false };
}

/** An `if` in any of its forms, or a loop with a condition. */
export function conditionalOf(item: Item): Conditional | undefined {
  const nodes = textAt(item.nodes, 0) === "else" ? item.nodes.slice(1) : item.nodes;
  const at = nodes.findIndex((node) => /^(?:if|elif|elsif|elseif|unless|guard|while)$/.test(node.key));
  if (at !== 0) return at > 0 ? trailingIf(item, at) : letElse(item);
  const keyword = textAt(nodes, 0);
  const opensBody = (node: Node | undefined): boolean => /^(?::|then|else)$/.test(node?.key ?? "");
  const isBracketed =
    isGroup(nodes[1], "(") && (nodes[2]?.kind !== "mark" || nodes[2].key === ":") && !LOGICAL.test(textAt(nodes, 2));
  const found = isBracketed ? 2 : nodes.findIndex((node, index) => index > 1 && (isBody(node) || opensBody(node)));
  const end = found < 0 ? nodes.length : found;
  // Lua closes a one-line `if` on its line.
  const rest = nodes.slice(end + Number(opensBody(nodes[end])), textAt(nodes, -1) === "end" ? -1 : undefined);
  // Go's `if v, ok := m[k]; !ok` tests what follows the semicolon.
  const tested = splitOn(nodes.slice(1, end), /^;$/).findLast((part) => part.length > 0) ?? [];
  return {
    condition: [...withoutBrackets(tested)],
    body: isBody(rest[0]) ? (rest[0] as Node).items : rest.length > 0 ? [itemOf(rest)] : [],
    isNegated: keyword === "unless" || keyword === "guard",
    isLoop: keyword === "while",
  };
}
