// Edits inside a statement of a program: an operator, a name, a value, a call.
import { actionOf } from "./actions.ts";
import { clauseAt, clauseEdits, expressionOf, governing, ifEdits, targetOf } from "./clauses.ts";
import { LOGICAL, readCondition } from "./conditions.ts";
import { isDefinition, isParameterList, MODIFIER } from "./declarations.ts";
import type { Changed, Replacement } from "./differences.ts";
import type { Change, Edit } from "./edit.ts";
import {
  bindingOf,
  calleeBefore,
  callsIn,
  holderOf,
  isErrorName,
  isLiteral,
  isLog,
  isName,
  pathBefore,
  splitOn,
  spoken,
} from "./expressions.ts";
import { proseEdits } from "./prose.ts";
import { contentOf, descendants, type Item, isBody, isGroup, keyOf, type Node, quote, textAt } from "./tree.ts";
import { typeEdit } from "./types.ts";
import { literalEdits } from "./values.ts";

const OPERATOR = /^(?:[=!]==?|~=|\/\/|[<>]=?|&&|\|\||\?\?|[-+*/%]=?|=|and|or|is|in)$/;
const FALLBACK = /^(?:\?\?|\?:|\|\||or)$/;
const MEMBER = /^(?:[?&]?\.|\??->|::)$/;
const MOST_REPLACEMENTS = 3;

/** A call whose argument is, or ends in, the other version of the value. */
function wrapperOf(outer: readonly Node[], inner: readonly Node[]): string | undefined {
  const key = keyOf(inner);
  const holds = (given: Item): boolean =>
    given.key === key || given.key === `child : ${key}` || given.key.endsWith(`=> ${key}`);
  return inner.length === 0 ? undefined : callsIn(outer).find((call) => call.arguments.some(holds))?.callee;
}

function wrapperEdit(before: readonly Node[], after: readonly Node[], target: string | undefined): Edit | undefined {
  const [to, from] = [wrapperOf(after, before), wrapperOf(before, after)];
  const isChild = to !== undefined && keyOf(after).includes(`child : ${keyOf(before)}`);
  if (isChild) return { kind: "element-wrapped", target: callsIn(before)[0]?.callee ?? quote(before, 22), to };
  if (to) return { kind: "wrapper-added", target: quote(before, 22) ?? target, to };
  return from ? { kind: "wrapper-removed", target: quote(after, 22) ?? target, from } : undefined;
}

/** Tokens that came or went with nothing in their place. */
function insertionEdit(
  nodes: readonly Node[],
  change: Change,
  whole: readonly Node[],
  at: number,
  difference: Changed,
): Edit | undefined {
  const [first, side] = [textAt(nodes, 0), change === "added" ? "to" : "from"];
  const subject = spoken(pathBefore(whole, at));
  if (keyOf(nodes) === "await" || keyOf(nodes) === ". await") {
    return { kind: `await-${change}`, target: first === "." ? subject : callsIn(whole.slice(at))[0]?.callee };
  }
  if (nodes.length === 1 && MODIFIER.test(first)) {
    const target =
      bindingOf(difference.item)?.name ??
      (change === "added" && first === "readonly" ? undefined : callsIn(whole).at(-1)?.callee) ??
      whole.findLast((node) => isName(node) && !MODIFIER.test(node.key))?.text;
    return { kind: `modifier-${change}`, target, [side]: first };
  }
  if (nodes.length === 1 && /^(?:!|not)$/.test(first) && (at === 0 || whole[at]?.spaced || !subject)) {
    return { kind: "condition-inverted", condition: clauseAt(whole, at) };
  }
  if (change === "added" && nodes.length === 1 && /^\?\.?$/.test(first) && subject)
    return { kind: "null-handled", target: subject };
  if (FALLBACK.test(first))
    return { kind: `fallback-${change}`, target: subject ?? targetOf(difference), [side]: quote(nodes.slice(1), 22) };
  // `.trim()`, which alignment may also find as `trim().`
  const link = MEMBER.test(first)
    ? nodes.slice(1)
    : MEMBER.test(textAt(nodes, -1)) && MEMBER.test(textAt(whole, at - 1))
      ? nodes
      : [];
  if (!isGroup(link[1], "(", "{") || at === 0) return undefined;
  const [name, target] = [textAt(link, 0), spoken(pathBefore(whole, link === nodes ? at - 1 : at))];
  if (name === "catch" && change === "added") return { kind: "error-handled", target };
  return { kind: `wrapper-${change}`, target, container: "chain", [side]: quote(link.slice(0, 2), 24) };
}

/** Where a string goes, if it is a message. */
function channelOf({ item, trail }: Changed): "log" | "error" | undefined {
  if (textAt(item.nodes, 0) === "raise") return "error";
  const holder = holderOf(trail);
  if (!holder?.isCall) return undefined;
  return isLog(holder.name) ? "log" : isErrorName(holder.name) ? "error" : undefined;
}

function messageEdits(from: string, to: string, channel: "log" | "error"): Edit[] {
  const shown = [...to.matchAll(/\{([\w.]+)[^}]{0,80}\}/g)].flatMap(([, name = ""]) =>
    from.includes(name) ? [] : name.replace(/^(?:self|this)\./, ""),
  );
  if (shown.length > 0) return shown.map((name) => ({ kind: "argument-added", container: channel, to: name }));
  const [edit] = proseEdits(from, to);
  return [edit?.kind === "typo" ? edit : { kind: "message-changed", target: channel, from: edit?.from, to: edit?.to }];
}

function literalEdit(difference: Changed, { before, after, at }: Replacement): Edit[] {
  const [from, to] = [before, after].map((nodes) => nodes.map(contentOf).join("")) as [string, string];
  const holder = holderOf(difference.trail);
  const channel = after[0]?.kind === "string" ? channelOf(difference) : undefined;
  if (channel) return messageEdits(from, to, channel);
  const compared = /^(?:[=!]==?|[<>]=?)$/.test(textAt(difference.item.nodes, at - 1))
    ? spoken(pathBefore(difference.item.nodes, at - 1))
    : undefined;
  if (after[0]?.kind === "pattern")
    return [{ kind: "expression-replaced", target: targetOf(difference), container: "pattern" }];
  const isValue =
    bindingOf(difference.item)?.value.length === after.length || difference.item.nodes.length === after.length;
  const target = compared ? `${compared} check` : targetOf(difference);
  const isDefault = difference.trail.slice(-2).some(isParameterList);
  const edits = literalEdits(from, to, target, isDefault ? "default" : holder?.name);
  const isQuoted = (edit: Edit): boolean => edit.kind === "value-changed" && after[0]?.kind === "string";
  return edits.map((edit) => {
    const quoted = isQuoted(edit) ? { ...edit, from: `"${from}"`, to: `"${to}"` } : edit;
    return edit.kind === "value-changed" && !isValue ? { ...quoted, kind: "expression-replaced" } : quoted;
  });
}

/** The run, with the rest of the access path that it is part of. */
function widened(nodes: readonly Node[], at: number, length: number): Node[] {
  let [start, end] = [at, at + length];
  while (
    start > 0 &&
    (MEMBER.test(textAt(nodes, start)) || MEMBER.test(textAt(nodes, start - 1)) || isGroup(nodes[start], "(", "["))
  ) {
    if (nodes[start]?.spaced && nodes[start]?.indent === -1) break;
    start--;
  }
  while (end < nodes.length && end > 0 && MEMBER.test(textAt(nodes, end - 1))) end++;
  return nodes.slice(start, end);
}

function nameEdit(difference: Changed, { before, after, at, oldAt }: Replacement): Edit {
  const { item, old, trail } = difference;
  const [from, to] = [textAt(before, 0), textAt(after, 0)];
  const step = trail.at(-1);
  const binding = bindingOf(item);
  const isDeclared = binding?.declares
    ? at < binding.at
    : binding?.isProperty === false && at === 0 && binding.at === 2;
  const isDefined =
    isDefinition(item) &&
    !item.nodes.slice(0, at).some((node) => node.key === "=" || node.key === ":" || node.key === "extends") &&
    item.nodes[at + 1]?.kind === "group" &&
    item.nodes[at]?.spaced;
  if (isDeclared || isDefined || (step && isParameterList(step)) || /^(?:for|as)$/.test(textAt(item.nodes, at - 1))) {
    if (!MODIFIER.test(from) && !/^(?:let|var|val)$/.test(from)) return { kind: "variable-renamed", from, to };
  }
  if (isGroup(item.nodes[at + 1], "(") && isGroup(old.nodes[oldAt + 1], "(") && !isDefinition(item)) {
    const isMethod =
      MEMBER.test(textAt(item.nodes, at - 1)) &&
      !/^[A-Z]|^(?:console|strings|fmt|os|time|json)$/.test(textAt(item.nodes, at - 2));
    return {
      kind: "call-replaced",
      from: isMethod ? from : calleeBefore(old.nodes, oldAt + 1),
      to: isMethod ? to : calleeBefore(item.nodes, at + 1),
    };
  }
  const isTransposed =
    from.length > 4 &&
    from !== to &&
    proseEdits(from, to)[0]?.kind === "typo" &&
    [...from].sort().join() === [...to].sort().join();
  if (isTransposed) return { kind: "typo", from, to };
  const isValue =
    binding !== undefined &&
    at >= binding.at &&
    binding.value.every((node) => node.kind === "word" || MEMBER.test(node.key));
  return { kind: "name-replaced", target: isValue ? binding.name : undefined, from, to };
}

function isInLoopHead({ item, trail }: Changed): boolean {
  const isLoop = ({ nodes }: Item): boolean => /^(?:for|while)$/.test(textAt(nodes, 0));
  const step = trail.at(-1);
  return isLoop(item) || (step !== undefined && isLoop(step.item) && !isBody(step.item.nodes[step.at]));
}

function replacementEdits(difference: Changed, replacement: Replacement): Edit[] | undefined {
  const { item, old } = difference;
  const { before, after, at, oldAt } = replacement;
  const type = typeEdit(difference, replacement);
  if (type) return [type];
  if (before.length === 0 || after.length === 0) {
    const edit =
      before.length === 0
        ? insertionEdit(after, "added", item.nodes, at, difference)
        : insertionEdit(before, "removed", old.nodes, oldAt, difference);
    if (edit) return [edit];
  }
  if (/^(?:!! |! )?(?:\.|->)$/.test(keyOf(before)) && /^(?:[?&]\.|\?->)$/.test(keyOf(after))) {
    return [{ kind: "null-handled", target: spoken(pathBefore(item.nodes, at)) }];
  }
  if (isLiteral(before) && isLiteral(after)) return literalEdit(difference, replacement);
  if (before.length === 1 && after.length === 1) {
    const [from, to] = [textAt(before, 0), textAt(after, 0)];
    if (OPERATOR.test(from) && OPERATOR.test(to)) {
      const container = isInLoopHead(difference) ? "loop" : undefined;
      return [{ kind: "operator-replaced", target: spoken(pathBefore(item.nodes, at)), container, from, to }];
    }
    if (isName(before[0]) && isName(after[0]) && !isLiteral(before) && !isLiteral(after))
      return [nameEdit(difference, replacement)];
  }
  const [was, is] = [widened(old.nodes, oldAt, before.length), widened(item.nodes, at, after.length)];
  const wrapper = wrapperEdit(was, is, targetOf(difference));
  if (wrapper) return [wrapper];
  const isWhole = (nodes: Node[]): boolean =>
    nodes[0]?.kind !== "mark" && nodes.at(-1)?.kind !== "mark" && nodes.length > 0;
  if (!isWhole(was) || !isWhole(is)) return undefined;
  const [oldCall, newCall] = [callsIn(was).at(-1)?.callee, callsIn(is).at(-1)?.callee];
  if (oldCall && newCall && oldCall !== newCall && before.length > 0 && after.length > 0) {
    const receiver = /^[a-z]\w*\./.exec(newCall)?.[0] ?? "\0";
    const bare = (callee: string): string =>
      oldCall.startsWith(receiver) && oldCall.length + newCall.length > 30 ? callee.slice(receiver.length) : callee;
    return [{ kind: "call-replaced", from: bare(oldCall), to: bare(newCall) }];
  }
  const [from, to] = [quote(was, 26), quote(is, 26)];
  return from && to && from !== to
    ? [{ kind: "expression-replaced", target: targetOf(difference), from, to }]
    : undefined;
}

/** For an edit that has no smaller account: the names that it brings in and drops. */
function rewriteEdit(difference: Changed): Edit {
  const [was, is] = [expressionOf(difference.old), expressionOf(difference.item)];
  const namesOf = (nodes: readonly Node[]): Set<string> =>
    new Set(
      descendants(nodes)
        .take(200)
        .filter(isName)
        .map(({ text }) => text),
    );
  const [old, now] = [namesOf(was), namesOf(is)];
  const longest = (names: Set<string>): string | undefined =>
    [...names].filter((name) => name.length > 3).sort((a, b) => b.length - a.length)[0];
  const conditional = governing(difference);
  if (conditional && keyOf(was) !== keyOf(is)) {
    const gained = splitOn(is, LOGICAL).filter((clause) => !keyOf(was).includes(keyOf(clause)));
    return {
      kind: "condition-replaced",
      from: quote(was, 24),
      to: quote(is, 30),
      condition: readCondition(gained.at(-1) ?? is),
      action: actionOf(conditional.body),
    };
  }
  const [from, to] = [quote(was, 24), quote(is, 26)];
  const isQuotable = from && to && from !== to;
  return {
    kind: "expression-replaced",
    target: targetOf(difference),
    from: isQuotable ? from : undefined,
    to: isQuotable ? to : longest(now.difference(old)),
  };
}

/** Whether the edits of a statement's single replacements add up to what happened to it. */
function tellsWhole(each: readonly (Edit[] | undefined)[]): boolean {
  if (each.includes(undefined)) return false;
  const kinds = each.map((edits) => edits?.[0]?.kind ?? "");
  // A negation in front of a new operand inverts nothing.
  if (kinds.includes("condition-inverted") && kinds.some((kind) => /^(?:expression|name|call)-replaced$/.test(kind)))
    return false;
  return each.length <= MOST_REPLACEMENTS || kinds.every((kind) => /^(?:name-replaced|variable-renamed)$/.test(kind));
}

export function changedEdits(difference: Changed): Edit[] {
  const clauses = ifEdits(difference) ?? clauseEdits(difference);
  if (clauses) return clauses;
  const wrapper = wrapperEdit(expressionOf(difference.old), expressionOf(difference.item), targetOf(difference));
  if (wrapper) return [wrapper];
  const each = difference.replacements.map((replacement) => replacementEdits(difference, replacement));
  if (!tellsWhole(each)) {
    return isDefinition(difference.item) ? [] : [rewriteEdit(difference)];
  }
  const edits = each.flatMap((some) => some ?? []);
  // `a?.b ?? c` is one thought.
  return edits.some(({ kind }) => kind === "null-handled")
    ? edits.filter(({ kind }) => kind !== "fallback-added")
    : edits;
}
