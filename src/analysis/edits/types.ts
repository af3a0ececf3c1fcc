// Edits to the type of a field, variable or parameter.
import { isDefinition, isParameterList, MODIFIER } from "./declarations.ts";
import type { Changed, Replacement, Step } from "./differences.ts";
import type { Edit } from "./edit.ts";
import { bindingOf, isName } from "./expressions.ts";
import { type Item, isBody, isGroup, keyOf, quote, textAt } from "./tree.ts";

const PRIMITIVE = /^(?:u?int\d*(?:_t)?|long|short|float\d*|double|decimal|bool(?:ean)?|char|byte|string|void|size_t)$/;
const CLASS_NAME = /^[A-Z]\w*[a-z]/;
const DECLARES_TYPE = /^(?:export |pub )?(?:interface|type|struct) \w/;

/** Swift's structs and Java's interfaces also hold code, which is no part of the type. */
function isInTypeDeclaration(trail: readonly Step[]): boolean {
  const declaration = trail.findLastIndex(({ item }) => DECLARES_TYPE.test(item.key));
  const opensCode = ({ item: { nodes }, at }: Step): boolean =>
    isBody(nodes[at]) && nodes.some(({ key }) => /^(?:func|fun|fn|init|var|default)$/.test(key));
  return declaration >= 0 && !trail.slice(declaration + 1).some(opensCode);
}

/** `total: float` directly in a class declares a field. */
function isField({ item, trail }: Changed): boolean {
  const step = trail.at(-1);
  const isInClass =
    step !== undefined && isBody(step.item.nodes[step.at]) && /^(?:\w+ ){0,3}class /.test(step.item.key);
  return isInClass && bindingOf(item)?.isProperty === true;
}

function isInType(difference: Changed, { at }: Replacement): boolean {
  const { item, trail } = difference;
  const before = item.nodes.slice(0, at + 1);
  const has = (pattern: RegExp): boolean => before.some(({ key }) => pattern.test(key));
  const step = trail.at(-1);
  if (has(/^(?:as|satisfies)$/)) return true;
  if (/^(?:export )?type \w+ /.test(item.key) || (isInTypeDeclaration(trail) && !has(/^=$/))) return at > 0;
  if (has(/^=>?$/)) return before.at(-1)?.key === "<" && !before.at(-1)?.spaced;
  const isParameter = step !== undefined && isParameterList(step);
  const declares = isDefinition(item) || bindingOf(item)?.isProperty === false || isParameter || isField(difference);
  return has(/^(?:\??:|->)$/) && declares;
}

function annotationOf({ nodes }: Item): string | undefined {
  const start = nodes.findLastIndex(({ key }) => /^(?:\??:|->)$/.test(key));
  const end = nodes.findIndex((node, at) => at > start && (node.key === "=" || isBody(node)));
  return start < 0 ? undefined : quote(nodes.slice(start + 1, end < 0 ? undefined : end), 26);
}

function annotationEdit({ item, old }: Changed): Edit {
  const names = item.nodes.filter(isName);
  const name = names.find(({ text }) => !MODIFIER.test(text)) ?? names[0];
  const target = isDefinition(item) ? undefined : (bindingOf(item)?.name ?? name?.text);
  const isOptional = textAt(item.nodes, 1) === "?:";
  if (isOptional !== (textAt(old.nodes, 1) === "?:"))
    return { kind: "modifier-added", target, to: isOptional ? "optional" : "required" };
  return { kind: "type-changed", target, from: annotationOf(old), to: annotationOf(item) };
}

/** The C family writes a type before its name and Go after it, with no mark between. */
function bareTypeEdit({ item: { nodes } }: Changed, { before, after, at }: Replacement): Edit | undefined {
  const [from, to] = [keyOf(before), keyOf(after)];
  const isType = (word: string): boolean => PRIMITIVE.test(word) || (CLASS_NAME.test(word) && /^\w+$/.test(word));
  if (!isType(from) || !isType(to) || nodes.slice(0, at).some(({ key }) => /^(?:=|:|class|new)$/.test(key)))
    return undefined;
  const isPrimitive = PRIMITIVE.test(from) || PRIMITIVE.test(to);
  const [next, sequel] = [nodes[at + 1], nodes[at + 2]];
  const isVariable =
    isName(next) && !PRIMITIVE.test(next?.key ?? "") && (isPrimitive || /^[a-z$_]/.test(next?.key ?? ""));
  if (isVariable && (!sequel || sequel.key === "=" || sequel.kind === "group"))
    return { kind: "type-changed", target: isGroup(sequel, "(") ? undefined : next?.text, from, to };
  const followsName = isPrimitive && at === 1 && isName(nodes[0]) && after[0]?.spaced;
  return followsName ? { kind: "type-changed", target: textAt(nodes, 0), from, to } : undefined;
}

/** Nothing where the replacement is not one of a type. */
export function typeEdit(difference: Changed, replacement: Replacement): Edit | undefined {
  const { before, after } = replacement;
  const isModifier = before.length + after.length === 1 && MODIFIER.test(keyOf([...before, ...after]));
  const changesOptionality = [before, after].every((nodes) => /^\??:$/.test(textAt(nodes, 0)));
  const isAnnotation = changesOptionality || (!isModifier && isInType(difference, replacement));
  return bareTypeEdit(difference, replacement) ?? (isAnnotation ? annotationEdit(difference) : undefined);
}
