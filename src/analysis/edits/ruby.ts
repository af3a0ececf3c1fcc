// Ruby may call without brackets. Putting them back lets such calls be read like any other.
import { BLOCK, groupOf, type Item, isBody, isGroup, itemOf, type Node, splitList, textAt } from "./tree.ts";

const NOT_A_CALLEE =
  /^(?:def|class|module|if|elsif|else|unless|while|until|for|case|when|in|begin|rescue|ensure|end|return|raise|yield|next|break|not|alias|private|protected)$/;

function startsArguments(node: Node): boolean {
  const isValue = node.kind === "word" ? !/^(?:and|or|do|rescue|while)$/.test(node.text) : node.kind === "string";
  return node.spaced && (isValue || node.key === ":");
}

function bracketed(item: Item): Item {
  const { nodes } = item;
  const [first] = nodes;
  if (first?.kind !== "word" || NOT_A_CALLEE.test(first.text) || nodes.some(isBody)) return item;
  let start = 1;
  while (textAt(nodes, start) === "." && nodes[start + 1]?.kind === "word") start += 2;
  const modifier = nodes.findIndex(({ key }) => key === "if" || key === "unless");
  const end = modifier < 0 ? nodes.length : modifier;
  const given = nodes.slice(start, end);
  // A lone name may be a variable, but `order.reload` is a call.
  if (given[0] ? !startsArguments(given[0]) : start === 1) return item;
  const group = groupOf({ ...first, text: "(", spaced: false, indent: -1 }, splitList(given), item.last);
  return itemOf([...nodes.slice(0, start), group, ...nodes.slice(end)]);
}

export function withCallBrackets(items: readonly Item[]): Item[] {
  const inBlock = (node: Node): Node =>
    isGroup(node, BLOCK) ? groupOf(node, withCallBrackets(node.items), node.last) : node;
  return items.map(({ nodes }) => bracketed(itemOf(nodes.map(inBlock))));
}
