import type { Difference, Step } from "./differences.ts";
import type { Edit } from "./edit.ts";
import { splitOn } from "./expressions.ts";
import { type Item, isBody, type Node, quote, textAt } from "./tree.ts";
import { classEdit } from "./values.ts";

function quoteSelector(nodes: readonly Node[]): string | undefined {
  return quote(nodes, 28) ?? nodes.findLast((node) => /^[.#]/.test(node.key) && node.key.length <= 28)?.text;
}

function headOf({ nodes }: Item): Node[] {
  return nodes.filter((node) => !isBody(node));
}

/** Of selectors that are listed one to a line, the last stands for all. */
function selectorOf(item: Item): string | undefined {
  const head = headOf(item);
  return quoteSelector(
    head.slice(
      Math.max(
        0,
        head.findLastIndex(({ indent }) => indent >= 0),
      ),
    ),
  );
}

/** A rule that applies to more selectors, to fewer, or to others. */
function selectorEdits(old: Item, item: Item): Edit[] {
  const listOf = (rule: Item): Set<string | undefined> => new Set(splitOn(headOf(rule), /^,$/).map(quoteSelector));
  const [was, is] = [listOf(old), listOf(item)];
  const [lost, gained] = [[...was.difference(is)], [...is.difference(was)]];
  if (lost.length > 0 && gained.length > 0) return [{ kind: "name-replaced", from: lost[0], to: gained[0] }];
  return [
    ...lost.map((target): Edit => ({ kind: "selector-removed", target })),
    ...gained.map((target): Edit => ({ kind: "selector-added", target })),
  ];
}

/** "below 600px", from `@media (max-width: 600px)`. */
function rangeOf({ key }: Item): string | undefined {
  if (!key.startsWith("@media")) return undefined;
  const [, side, size] = /(max|min)-width : ([\d.]+\w*)/.exec(key.slice(0, 120)) ?? [];
  if (size) return `${side === "max" ? "below" : "above"} ${size}`;
  const [, sign, bound] = /\(width ([<>])=? ([\d.]+\w*)/.exec(key.slice(0, 120)) ?? [];
  if (bound) return `${sign === "<" ? "below" : "above"} ${bound}`;
  const scheme = /prefers-color-scheme : (\w+)/.exec(key.slice(0, 120))?.[1];
  return scheme ? `in ${scheme} mode` : key.startsWith("@media print") ? "for print" : undefined;
}

/** The innermost selector, joined to the one above where it starts with `&`. */
function selectorAround(trail: readonly Step[]): string | undefined {
  const selectors = trail.flatMap(
    ({ item, at }) => (isBody(item.nodes[at]) && item.key[0] !== "@" && selectorOf(item)) || [],
  );
  return selectors.reduce<string | undefined>(
    (outer, inner) => (outer ? inner.replace(/^&/, outer) : inner),
    undefined,
  );
}

function declarationOf({ nodes }: Item): { property: string; value: Node[] } | undefined {
  return textAt(nodes, 1) === ":" && !nodes.some(isBody)
    ? { property: textAt(nodes, 0), value: nodes.slice(2) }
    : undefined;
}

export function styleEdits(difference: Difference): Edit[] {
  const { kind, item, trail } = difference;
  const container = selectorAround(trail);
  // A difference inside `rgb(…)` is one of the declaration that holds it.
  const holder = trail.find((step) => declarationOf(step.item));
  const declaration = declarationOf(holder?.item ?? item);
  if (holder && declaration)
    return [{ kind: "style-changed", target: declaration.property, container, to: quote(declaration.value, 24) }];
  if (kind === "changed") {
    const old = declarationOf(difference.old);
    if (item.key.startsWith("@apply")) return classEdit(difference.old.key, item.key, container);
    if (!old || !declaration) return selectorEdits(difference.old, item);
    if (old.property !== declaration.property)
      return [{ kind: "name-replaced", container, from: old.property, to: declaration.property }];
    return [
      {
        kind: "style-changed",
        target: old.property,
        container,
        from: quote(old.value, 24),
        to: quote(declaration.value, 24),
      },
    ];
  }
  if (kind !== "added" && kind !== "removed") return [];
  if (declaration)
    return [{ kind: `style-${kind}`, target: declaration.property, container, to: quote(declaration.value, 24) }];
  const range = rangeOf(item);
  const rules = item.nodes.find(isBody)?.items;
  if (!rules) return [];
  if (!range || kind === "removed")
    return [{ kind: `selector-${kind}`, target: selectorOf(item)?.replace(/^&/, container ?? "&") }];
  const [rule] = rules;
  const target = rule && declarationOf(rule) ? container : rules.length === 1 && rule ? selectorOf(rule) : undefined;
  return [{ kind: "media-query-added", target, to: range }];
}
