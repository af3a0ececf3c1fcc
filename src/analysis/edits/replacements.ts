// Edits inside a statement of a program: a clause, an operator, a name, a value, a call.
import type { Difference, Replacement } from "./differences.ts";
import type { Edit } from "./edit.ts";
import {
  actionOf,
  bindingOf,
  type Conditional,
  calleeBefore,
  callsIn,
  conditionalOf,
  holderOf,
  isErrorName,
  isLiteral,
  isLog,
  isName,
  LOGICAL,
  pathBefore,
  readClause,
  readCondition,
  splitOn,
  spoken,
  withoutBrackets,
} from "./expressions.ts";
import { proseEdits } from "./prose.ts";
import { isDefinition, isParameterList } from "./statements.ts";
import { contentOf, descendants, type Item, isBody, isGroup, keyOf, type Node, quote, textAt } from "./tree.ts";
import { literalEdits } from "./values.ts";

type Changed = Difference & { kind: "changed" };

const OPERATOR = /^(?:[=!]==?|[<>]=?|&&|\|\||\?\?|[-+*/%]=?|=|and|or|is|in)$/;
const MODIFIER =
  /^(?:async|export|pub|public|private|protected|internal|static|final|readonly|const|mut|override|abstract|suspend|lazy|open|virtual|unsafe|synchronized|volatile)$/;
const FALLBACK = /^(?:\?\?|\?:|\|\||or)$/;
const ACCESS = /^(?:\??\.|\??->|::)$/;
const MOST_REPLACEMENTS = 3;

/** The `if` or loop whose condition the item is, or has. */
function governing({ item, trail }: Changed): Conditional | undefined {
  const step = trail.findLast(({ item, at }) => !(isGroup(item.nodes[at], "(") && item.nodes[at]?.spaced && at > 1));
  return (
    conditionalOf(item) ??
    (step?.at === (textAt(step?.item.nodes ?? [], 0) === "else" ? 2 : 1) ? conditionalOf(step.item) : undefined)
  );
}

/** The part of a statement that is an expression: its condition, its value, or what it returns. */
function expressionOf(item: Item): readonly Node[] {
  const nodes = conditionalOf(item)?.condition ?? bindingOf(item)?.value ?? item.nodes;
  const start = Math.max(
    nodes.findLastIndex(({ key }) => key === "=>" || key === "return"),
    isDefinition(item) ? nodes.findIndex(({ key }) => key === "=") : -1,
  );
  return withoutBrackets(nodes.slice(start + 1));
}

function targetOf({ item, trail }: Changed): string | undefined {
  const step = trail.at(-1);
  const attribute = trail.at(-2)?.inAttributes && step ? textAt(step.item.nodes, 0) : undefined;
  return bindingOf(item)?.name ?? attribute;
}

function clauseEdits(difference: Changed): Edit[] | undefined {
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
  return [{ kind, target: targetOf(difference), to: quote(clause), condition: readCondition(clause), action }];
}

/** A call whose argument is, or ends in, the other version of the value. */
function wrapperOf(outer: readonly Node[], inner: readonly Node[]): string | undefined {
  const key = keyOf(inner);
  const holds = ({ nodes }: Item): boolean => keyOf(nodes) === key || keyOf(nodes).endsWith(`=> ${key}`);
  return inner.length === 0 ? undefined : callsIn(outer).find((call) => call.arguments.some(holds))?.callee;
}

function wrapperEdit(before: readonly Node[], after: readonly Node[], target: string | undefined): Edit | undefined {
  const [to, from] = [wrapperOf(after, before), wrapperOf(before, after)];
  if (to) return { kind: "wrapper-added", target: quote(before, 22) ?? target, to };
  return from ? { kind: "wrapper-removed", target: quote(after, 22) ?? target, from } : undefined;
}

function isInType({ item, trail }: Changed, { at }: Replacement): boolean {
  const { nodes } = item;
  const before = nodes.slice(0, at + 1);
  const step = trail.at(-1);
  if (/^(?:as|satisfies)$/.test(textAt(nodes, at)) || before.some(({ key }) => key === "as" || key === "satisfies"))
    return true;
  if (
    /^(?:export )?type \w+ /.test(item.key) ||
    trail.some((each) => /^(?:export |pub )?(?:interface|type|struct) \w/.test(each.item.key))
  )
    return at > 0;
  if (before.some(({ key }) => key === "=" || key === "=>"))
    return before.at(-1)?.key === "<" && !before.at(-1)?.spaced;
  const isAnnotated = before.some(({ key }) => key === ":" || key === "->" || key === "?:");
  return (
    isAnnotated &&
    (isDefinition(item) || bindingOf(item)?.isProperty === false || (step !== undefined && isParameterList(step)))
  );
}

function typeEdit({ item, old }: Changed): Edit {
  const typeOf = ({ nodes }: Item): string | undefined => {
    const start = nodes.findLastIndex(({ key }) => /^(?::|\?:|->)$/.test(key));
    const end = nodes.findIndex((node, at) => at > start && (node.key === "=" || isBody(node)));
    return start < 0 ? undefined : quote(nodes.slice(start + 1, end < 0 ? undefined : end), 26);
  };
  const target = isDefinition(item) ? undefined : (bindingOf(item)?.name ?? item.nodes.find(isName)?.text);
  const isOptional = textAt(item.nodes, 1) === "?:";
  if (isOptional !== (textAt(old.nodes, 1) === "?:"))
    return { kind: "modifier-added", target, to: isOptional ? "optional" : "required" };
  return { kind: "type-changed", target, from: typeOf(old), to: typeOf(item) };
}

/** Tokens that came or went with nothing in their place. */
function insertionEdit(
  nodes: readonly Node[],
  change: "added" | "removed",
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
    return {
      kind: "condition-inverted",
      condition: readClause(
        splitOn(whole.slice(at), LOGICAL)[0]?.filter((node) => !isBody(node) && node.key !== ":") ?? [],
      ),
    };
  }
  if (change === "added" && nodes.length === 1 && /^\?\.?$/.test(first) && subject)
    return { kind: "null-handled", target: subject };
  if (FALLBACK.test(first))
    return { kind: `fallback-${change}`, target: subject ?? targetOf(difference), [side]: quote(nodes.slice(1), 22) };
  // `.trim()`, which alignment may also find as `trim().`
  const link = ACCESS.test(first)
    ? nodes.slice(1)
    : ACCESS.test(textAt(nodes, -1)) && ACCESS.test(textAt(whole, at - 1))
      ? nodes
      : [];
  if (!isGroup(link[1], "(", "{") || at === 0) return undefined;
  const [name, target] = [textAt(link, 0), spoken(pathBefore(whole, link === nodes ? at - 1 : at))];
  if (name === "catch" && change === "added") return { kind: "error-handled", target };
  return { kind: `wrapper-${change}`, target, container: "chain", [side]: quote(link.slice(0, 2), 24) };
}

function literalEdit(difference: Changed, { before, after, at }: Replacement): Edit[] {
  const [from, to] = [before, after].map((nodes) => nodes.map(contentOf).join("")) as [string, string];
  const holder = holderOf(difference.trail);
  if (after[0]?.kind === "string" && holder?.isCall && (isLog(holder.name) || isErrorName(holder.name))) {
    const [edit] = proseEdits(from, to);
    const shown = [...to.matchAll(/\{([\w.]+)[^}]*\}/g)].flatMap(([, name = ""]) =>
      from.includes(name) ? [] : name.replace(/^(?:self|this)\./, ""),
    );
    if (shown.length > 0)
      return shown.map((name) => ({
        kind: "argument-added",
        container: isLog(holder.name) ? "log" : "error",
        to: name,
      }));
    return [
      edit?.kind === "typo"
        ? edit
        : { kind: "message-changed", target: isLog(holder.name) ? "log" : "error", from: edit?.from, to: edit?.to },
    ];
  }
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
    (ACCESS.test(textAt(nodes, start)) || ACCESS.test(textAt(nodes, start - 1)) || isGroup(nodes[start], "(", "["))
  ) {
    if (nodes[start]?.spaced && nodes[start]?.indent === -1) break;
    start--;
  }
  while (end < nodes.length && end > 0 && ACCESS.test(textAt(nodes, end - 1))) end++;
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
      ACCESS.test(textAt(item.nodes, at - 1)) &&
      !/^[A-Z]|^(?:console|strings|fmt|os|time|json)$/.test(textAt(item.nodes, at - 2));
    return {
      kind: "call-replaced",
      from: isMethod ? from : calleeBefore(old.nodes, oldAt + 1),
      to: isMethod ? to : calleeBefore(item.nodes, at + 1),
    };
  }
  const isValue =
    binding !== undefined &&
    at >= binding.at &&
    binding.value.every((node) => node.kind === "word" || ACCESS.test(node.key));
  return { kind: "name-replaced", target: isValue ? binding.name : undefined, from, to };
}

function replacementEdits(difference: Changed, replacement: Replacement): Edit[] | undefined {
  const { item, old, trail } = difference;
  const { before, after, at, oldAt } = replacement;
  const isModifier = before.length + after.length === 1 && MODIFIER.test(keyOf([...before, ...after]));
  if (
    (!isModifier && isInType(difference, replacement)) ||
    (textAt(before, 0) + textAt(after, 0)).replace("?", "") === "::"
  )
    return [typeEdit(difference)];
  if (before.length === 0 || after.length === 0) {
    const edit =
      before.length === 0
        ? insertionEdit(after, "added", item.nodes, at, difference)
        : insertionEdit(before, "removed", old.nodes, oldAt, difference);
    if (edit) return [edit];
  }
  if (/^(?:!! |! )?(?:\.|->)$/.test(keyOf(before)) && /^\?(?:\.|->)$/.test(keyOf(after))) {
    return [{ kind: "null-handled", target: spoken(pathBefore(item.nodes, at)) }];
  }
  if (isLiteral(before) && isLiteral(after)) return literalEdit(difference, replacement);
  if (before.length === 1 && after.length === 1) {
    const [from, to] = [textAt(before, 0), textAt(after, 0)];
    const isLoop =
      ([item, trail.at(-1)?.item].some((each) => /^(?:for|while)$/.test(textAt(each?.nodes ?? [], 0))) &&
        !isBody(trail.at(-1)?.item.nodes[trail.at(-1)?.at ?? 0])) ||
      /^(?:for|while)$/.test(textAt(item.nodes, 0));
    if (OPERATOR.test(from) && OPERATOR.test(to))
      return [
        {
          kind: "operator-replaced",
          target: spoken(pathBefore(item.nodes, at)),
          container: isLoop ? "loop" : undefined,
          from,
          to,
        },
      ];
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
  if (oldCall && newCall && oldCall !== newCall) {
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
  if (conditional) {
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
    from: isQuotable ? from : longest(old.difference(now)),
    to: isQuotable ? to : longest(now.difference(old)),
  };
}

export function changedEdits(difference: Changed): Edit[] {
  const clauses = clauseEdits(difference);
  if (clauses) return clauses;
  const wrapper = wrapperEdit(expressionOf(difference.old), expressionOf(difference.item), targetOf(difference));
  if (wrapper) return [wrapper];
  const each = difference.replacements.map((replacement) => replacementEdits(difference, replacement));
  const isRenaming = each.every((edits) => /^(?:name-replaced|variable-renamed)$/.test(edits?.[0]?.kind ?? ""));
  if ((each.length > MOST_REPLACEMENTS && !isRenaming) || each.includes(undefined)) {
    return isDefinition(difference.item) ? [] : [rewriteEdit(difference)];
  }
  const edits = each.flatMap((some) => some ?? []);
  // `a?.b ?? c` is one thought.
  return edits.some(({ kind }) => kind === "null-handled")
    ? edits.filter(({ kind }) => kind !== "fallback-added")
    : edits;
}
