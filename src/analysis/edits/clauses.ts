// Edits to the condition of a statement that stays.
import { actionOf } from "./actions.ts";
import { type Conditional, conditionalOf, conditionOf, LOGICAL, readClause } from "./conditions.ts";
import { isDefinition } from "./declarations.ts";
import type { Changed } from "./differences.ts";
import type { Condition, Edit } from "./edit.ts";
import { bindingOf, isLiteral, splitOn, withoutBrackets } from "./expressions.ts";
import { conditionalEdit } from "./statements.ts";
import { type Item, isBody, isGroup, keyOf, type Node, quote, textAt } from "./tree.ts";

/** The `if` or loop whose condition the item is, or has. */
export function governing({ item, trail }: Changed): Conditional | undefined {
  const step = trail.findLast(({ item, at }) => !(isGroup(item.nodes[at], "(") && item.nodes[at]?.spaced && at > 1));
  return (
    conditionalOf(item) ??
    (step?.at === (textAt(step?.item.nodes ?? [], 0) === "else" ? 2 : 1) ? conditionalOf(step.item) : undefined)
  );
}

/** The part of a statement that is an expression: its condition, its value, or what it returns. */
export function expressionOf(item: Item): readonly Node[] {
  const nodes = conditionalOf(item)?.condition ?? bindingOf(item)?.value ?? item.nodes;
  const start = Math.max(
    nodes.findLastIndex(({ key }) => key === "=>" || key === "return"),
    isDefinition(item) ? nodes.findIndex(({ key }) => key === "=") : -1,
  );
  return withoutBrackets(nodes.slice(start + 1));
}

export function targetOf({ item, trail }: Changed): string | undefined {
  const step = trail.at(-1);
  const attribute = trail.at(-2)?.inAttributes && step ? textAt(step.item.nodes, 0) : undefined;
  return bindingOf(item)?.name ?? attribute;
}

export function clauseEdits(difference: Changed): Edit[] | undefined {
  const [was, is] = [expressionOf(difference.old), expressionOf(difference.item)];
  const untilChoice = (nodes: readonly Node[]): Node[][] => splitOn(splitOn(nodes, /^\?$/)[0] ?? [], LOGICAL);
  const [old, now] = [untilChoice(was), untilChoice(is)];
  const without = (some: Node[][], others: Node[][]): Node[][] =>
    some.filter((clause) => !others.some((other) => keyOf(withoutBrackets(other)) === keyOf(withoutBrackets(clause))));
  const [gained, lost] = [without(now, old), without(old, now)];
  const [clause] = gained.length > 0 ? gained.slice(-1) : lost;
  if (!clause || (gained.length > 0 && lost.length > 0)) return undefined;
  const whole = gained.length > 0 ? is : was;
  const at = whole.indexOf(clause[0] as Node);
  const isAnd = /^(?:&&|and)$/.test(textAt(whole, at > 0 ? at - 1 : clause.length));
  const conditional = governing(difference);
  if (!isAnd && !conditional && at > 0 && (isLiteral(clause) || clause[0]?.kind === "group")) return undefined;
  const shown =
    is.at(-1)?.kind === "element" ? is.at(-1) : is.at(-1)?.items[0]?.nodes.find(({ kind }) => kind === "element");
  const action = conditional ? actionOf(conditional.body) : shown && ({ verb: "show", object: shown.text } as const);
  const kind = gained.length === 0 ? "clause-removed" : isAnd ? "condition-narrowed" : "condition-widened";
  return [{ kind, target: targetOf(difference), to: quote(clause), condition: readClause(clause), action }];
}

/** The clause that the negation at `at` belongs to. In `a is not b` and `a not in b` it stands in the middle. */
export function clauseAt(nodes: readonly Node[], at: number): Condition | undefined {
  const isInfix = textAt(nodes, at - 1) === "is" || textAt(nodes, at + 1) === "in";
  const opens = ({ key }: Node, index: number): boolean =>
    index < at && /^(?:and|or|if|elif|while|return|assert|=)$/.test(key);
  const [clause = []] = splitOn(nodes.slice(isInfix ? nodes.findLastIndex(opens) + 1 : at), LOGICAL);
  return readClause(clause.filter((node) => !isBody(node) && node.key !== ":"));
}

/** A statement that became an `if`, ceased to be one, or turned from `if` to `unless`. */
export function ifEdits({ item, old }: Changed): Edit[] | undefined {
  const [was, is] = [conditionalOf(old), conditionalOf(item)];
  if (was && is) {
    const isTurned = was.isNegated !== is.isNegated && keyOf(was.condition) === keyOf(is.condition);
    return isTurned ? [{ kind: "condition-inverted", condition: conditionOf(is) }] : undefined;
  }
  const conditional = is ?? was;
  const [change, plain] = is ? (["added", old] as const) : (["removed", item] as const);
  if (!conditional || conditional.isLoop || textAt(plain.nodes, 0) === "else") return undefined;
  if (keyOf(conditional.body) === plain.key)
    return [{ kind: `condition-${change}`, condition: conditionOf(conditional), action: actionOf([plain]) }];
  // An `if` that became an expression may still make its check.
  const edit = is && conditionalEdit(item, change);
  return edit && [edit];
}
