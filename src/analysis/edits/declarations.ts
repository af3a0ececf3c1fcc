// Tells a declaration from a use, and names the declarations around an edit.
import { conditionalOf } from "./conditions.ts";
import type { Difference, Step } from "./differences.ts";
import { bindingOf, isName } from "./expressions.ts";
import { routeOf } from "./routes.ts";
import { type Item, isBody, isGroup, keyOf, type Node, quote, textAt } from "./tree.ts";

export const MODIFIER =
  /^(?:async|export|pub|public|private|protected|internal|static|final|readonly|const|mut|override|abstract|suspend|lazy|open|virtual|unsafe|synchronized|volatile)$/;
const BEFORE_NAME = /^(?:class|interface|struct|enum|object|trait|module|type|fn|function|def|for)$/;
const FUNCTION_MAKER = /^(?:use(?:Callback|Memo)|computed|(?:React \. )?(?:memo|forwardRef)) /;
const DEFINES = /^(?:function|func|fn|fun|def|class|constructor|interface|struct|enum|type|impl|trait|object)$/;

export function isDefinition({ nodes }: Item): boolean {
  return nodes
    .slice(0, 5)
    .some((node) => node.kind === "word" && DEFINES.test(node.text) && nodes[1]?.key !== ":" && nodes[1]?.key !== "=");
}

/** Whether the group is a list of parameters, as against arguments. */
export function isParameterList({ item, at }: Step): boolean {
  const { nodes } = item;
  if (
    !isGroup(nodes[at], "(") ||
    conditionalOf(item) ||
    /^(?:for|switch|catch|when|with|return)$/.test(textAt(nodes, 0))
  )
    return false;
  if (textAt(nodes, at + 1) === "=>" || (textAt(nodes, at + 1) === ":" && nodes.some(({ key }) => key === "=>")))
    return true;
  // Lua and Ruby define `M.name` and `self.name`.
  const mayBeMember = /^(?:function|def)$/.test(textAt(nodes, 0));
  const isFirst = !nodes.slice(0, at).some(({ key }) => key === "=" || (key === "." && !mayBeMember));
  return isFirst && (isDefinition(item) || (isBody(nodes.at(-1)) && (at > 1 || /^[a-z]/.test(textAt(nodes, 0)))));
}

function isFunctionValue(value: readonly Node[]): boolean {
  const start = keyOf(value.slice(0, 4));
  return value.some(({ key }) => key === "=>" || key === "function") || FUNCTION_MAKER.test(start);
}

/** The name of the class or function that an item declares. */
function declaredBy(item: Item): string | undefined {
  const { nodes } = item;
  const binding = bindingOf(item);
  if (binding && !isDefinition(item)) return isFunctionValue(binding.value) ? binding.name : undefined;
  const keyword = nodes.findIndex(({ key }) => BEFORE_NAME.test(key));
  const isNamedNext = keyword >= 0 && isName(nodes[keyword + 1]) && !/^(?:\.|::?)$/.test(textAt(nodes, keyword + 2));
  if (isDefinition(item) && isNamedNext) return textAt(nodes, keyword + 1);
  const list = nodes.findIndex(
    (node, at) => isGroup(node, "(") && isName(nodes[at - 1]) && isParameterList({ item, at }),
  );
  if (list > 0) return textAt(nodes, list - 1);
  if (textAt(nodes, 0) !== "impl") return undefined;
  return nodes.findLast((node, at) => isName(node) && textAt(nodes, at - 1) !== "<")?.text;
}

/** A decorator, annotation or attribute on a line of its own, as a subject quotes it. */
export function decoratorOf({ nodes }: Item): string | undefined {
  const [first, list] = [textAt(nodes, 0), nodes.find((node) => isGroup(node, "["))];
  const inList = list?.items[0]?.nodes ?? [];
  const nameOf = (named: readonly Node[]): string => quote(named, 28) ?? named.findLast(isName)?.text ?? "";
  if (nodes.some(isBody)) return undefined;
  if (first === "@") return `@${nameOf(nodes.slice(1)).replace("()", "")}`;
  if (first === "#" && list && list === nodes[1]) return `#[${nameOf(inList)}]`;
  return nodes.length === 1 && /^[A-Z][a-z]/.test(textAt(inList, 0)) ? `[${nameOf(inList)}]` : undefined;
}

/** A decorator stands above its declaration, and not inside it. One that makes a route is told as that. */
export function decoratedBy(difference: Difference): Item | undefined {
  if (!("following" in difference) || !decoratorOf(difference.item) || routeOf(difference.item)) return undefined;
  return difference.following.find((item) => !decoratorOf(item));
}

export function declarationsAround(difference: Difference): string[] {
  const own = difference.kind === "changed" ? difference.item : decoratedBy(difference);
  const items = [...difference.trail.map((step) => step.item), ...(own ? [own] : [])];
  return items.flatMap((each) => declaredBy(each) ?? []);
}
