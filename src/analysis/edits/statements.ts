// Edits that add, remove, wrap or move a whole statement, argument or entry of a program.
import { actionOf, isExit } from "./actions.ts";
import { conditionalOf, conditionOf, readCondition } from "./conditions.ts";
import { decoratorOf, isDefinition, isParameterList } from "./declarations.ts";
import type { Difference, Step, Wrapping } from "./differences.ts";
import type { Change, Edit } from "./edit.ts";
import { bindingOf, calleeBefore, callOf, callsIn, holderOf, isLiteral, isLog, isName } from "./expressions.ts";
import { routeOf } from "./routes.ts";
import { entryName } from "./settings.ts";
import { BLOCK, contentOf, descendants, type Item, isBody, isGroup, type Node, quote, textAt } from "./tree.ts";
import { classEdit, looksLikeClasses } from "./values.ts";

const HOOK = /^use[A-Z]/;
const CATCHES = /^(?:try|catch|except|rescue|begin)$/;

function parameterName(item: Item): string | undefined {
  const end = item.nodes.findIndex(({ key }) => /^(?::|=|\?:)$/.test(key));
  const names = item.nodes.slice(0, end < 0 ? undefined : end).filter(isName);
  // Go names a parameter before its type, and the C family after it.
  const isTypeFirst =
    end >= 0 ||
    /^(?:[A-Z]|(?:int|bool|boolean|long|double|float|char|string|array|final|const|required|this|private|readonly)$)/.test(
      names[0]?.text ?? "",
    );
  return (isTypeFirst ? names.at(-1) : names[0])?.text.replace("$", "");
}

/** A short literal, name or option that tells one call of a function from another. */
function tellingArgument(given: readonly Item[]): string | undefined {
  const [first] = given;
  return first && first.nodes.length <= 3 && !first.nodes.some(({ kind }) => kind === "group")
    ? quote(first.nodes, 26)
    : undefined;
}

function caseLabel({ nodes }: Item, trail: readonly Step[]): string | undefined {
  const parent = trail.at(-1)?.item.nodes ?? [];
  const isArm = parent.some(({ key }) => /^(?:match|when|switch)$/.test(key));
  const start = /^(?:case|when)$/.test(textAt(nodes, 0)) && !isBody(nodes[2]) ? 1 : isArm ? 0 : -1;
  // Ruby's label ends with its line, and may start with a colon.
  const isRuby = start === 1 && textAt(nodes, 0) === "when";
  const ends = (node: Node): boolean =>
    isRuby ? isGroup(node, BLOCK) || node.key === "then" : /^(?::|=>|->)$/.test(node.key);
  const end = nodes.findIndex(ends);
  if (start < 0 || end <= start) return undefined;
  // A case that is a call, such as `strings.Contains(text, "time-out")`, goes by its text.
  const isCall = isGroup(nodes[end - 1], "(") && start === 1;
  const label = isCall
    ? descendants(nodes.slice(start, end)).find(({ kind }) => kind === "string")
    : nodes.slice(start, end).findLast((node) => node.kind !== "group" && node.kind !== "mark");
  return label && contentOf(label);
}

function argumentName(item: Item, callee: string): string | undefined {
  const only = item.nodes.length === 1 ? item.nodes[0] : undefined;
  if (isGroup(only, "[") && HOOK.test(callee)) return "dependency array";
  const option = isGroup(only, "{") ? only?.items[0] : undefined;
  return option ? (bindingOf(option)?.name ?? quote(option.nodes)) : quote(item.nodes, 26);
}

function argumentEdit(item: Item, change: Change, callee: string): Edit {
  const [kind, name] = [`argument-${change}` as const, argumentName(item, callee)];
  if (!isLog(callee)) return { kind, container: callee, to: name ?? callsIn(item.nodes)[0]?.callee };
  const field = descendants(item.nodes).find((node) => node.kind === "string");
  return { kind, container: "log", to: field ? contentOf(field) : name };
}

function listedEdits(item: Item, change: Change, trail: readonly Step[]): Edit[] | undefined {
  const step = trail.at(-1);
  if (!step) return undefined;
  const [holder, binding, group] = [holderOf(trail), bindingOf(item), step.item.nodes[step.at]];
  const outer = trail.at(-2);
  if (isParameterList(step) || (outer && isParameterList(outer) && isGroup(group, "{") && step.at === 0)) {
    return [{ kind: `parameter-${change}`, target: parameterName(item) }];
  }
  const [only] = item.nodes;
  if (item.nodes.length === 1 && only?.kind === "string" && looksLikeClasses(contentOf(only))) {
    return change === "added" ? classEdit("", contentOf(only), undefined) : classEdit(contentOf(only), "", undefined);
  }
  const container = holder?.name;
  if (binding && !binding.declares && (isGroup(group, "(", "[") || (holder && binding.isProperty))) {
    const to = isLiteral(binding.value) ? quote(binding.value, 22) : undefined;
    return [{ kind: `property-${change}`, target: binding.name, container, to }];
  }
  if (isGroup(group, "(") && holder?.isCall && calleeBefore(step.item.nodes, step.at) === holder.name) {
    return [argumentEdit(item, change, holder.name)];
  }
  const isEnum = step.item.nodes.some(({ key }) => key === "enum");
  if (isEnum) {
    const name = step.item.nodes.find((node) => isName(node) && /^[A-Z]/.test(node.text))?.text;
    const to = item.nodes.find(isName)?.text;
    return [{ kind: `entry-${change}`, container: name, to }];
  }
  if (!isGroup(group, "(", "[") && !(holder && item.nodes.length === 1)) return undefined;
  const isDependency = holder?.isCall && HOOK.test(holder.name) && isGroup(group, "[");
  const list = isDependency ? `${container} dependencies` : container?.replace(/^(?:return|it|_)$/, "");
  return [{ kind: `entry-${change}`, container: list || undefined, to: entryName(item) }];
}

function caughtBy(items: readonly Item[]): string | undefined {
  const calls = items.flatMap(({ nodes }) => callsIn(nodes)).filter(({ callee }) => !isLog(callee));
  return calls[0]?.callee;
}

function errorClass({ nodes }: Item): string | undefined {
  const head = descendants(nodes.filter((node) => !isBody(node)));
  return head.find(({ text }) => /^[A-Z]\w+(?:Error|Exception)$|^DoesNotExist$/.test(text))?.text;
}

export function conditionalEdit(item: Item, change: Change): Edit | undefined {
  const conditional = conditionalOf(item);
  if (!conditional || conditional.isLoop) return undefined;
  const condition = conditionOf(conditional);
  const action = actionOf(conditional.body);
  if (condition?.test === "error" && !condition.negated && change === "added") {
    return { kind: "error-handled", target: callsIn(item.nodes)[0]?.callee };
  }
  return { kind: `${isExit(action) ? "guard" : "branch"}-${change}`, condition, action };
}

export function statementEdits(item: Item, change: Change, trail: readonly Step[]): Edit[] {
  const { nodes } = item;
  const route = routeOf(item);
  if (route) return [{ kind: `route-${change}`, target: route }];
  const label = caseLabel(item, trail);
  if (label) return [{ kind: `case-${change}`, to: label }];
  const conditional = conditionalEdit(item, change);
  if (conditional) return [conditional];
  const step = trail.at(-1);
  const decorator = isGroup(step?.item.nodes[step.at], "(", "[") ? undefined : decoratorOf(item);
  if (decorator) return [{ kind: `decorator-${change}`, target: decorator }];
  const listed = listedEdits(item, change, trail);
  if (listed) return listed;
  const first = textAt(nodes, 0);
  // A new `else`, loop or `with` is told by what it does.
  const block = /^(?:else|for|foreach|with|finally)$/.test(first) ? nodes.findLast(isBody)?.items : undefined;
  if (block) return block.slice(-3).flatMap((inner) => statementEdits(inner, change, []));
  if (CATCHES.test(first)) {
    const target = first === "try" ? caughtBy(nodes.find(isBody)?.items ?? []) : undefined;
    return change === "added" ? [{ kind: "error-handled", target, to: errorClass(item) }] : [];
  }
  const call = isDefinition(item) ? undefined : callOf(nodes);
  if (call && isLog(call.callee)) return [{ kind: `log-${change}`, target: call.callee }];
  if (call && /^(?:expect|assert\w*|require\.\w+|assert\.\w+|t\.\w+)$/.test(call.callee)) return [];
  if (call) return [{ kind: `call-${change}`, target: call.callee, to: tellingArgument(call.arguments) }];
  const binding = isDefinition(item) ? undefined : bindingOf(item);
  if (!binding || binding.isProperty) return [];
  if (!binding.declares && binding.name !== "_")
    return [{ kind: `assignment-${change}`, target: binding.name, to: quote(binding.value, 22) }];
  const source = callsIn(binding.value)[0];
  return source && !binding.value.some(({ key }) => key === "=>")
    ? [{ kind: `call-${change}`, target: source.callee, container: binding.name === "_" ? undefined : binding.name }]
    : [];
}

/** A condition, a `try` or a call that came or went around code that stays. */
export function wrapperEdits({ kind, item, inner, following }: Wrapping): Edit[] {
  const change = kind === "wrapped" ? "added" : "removed";
  const conditional = conditionalOf(item);
  if (conditional && !conditional.isLoop) {
    // With an `else`, the code may well run in both cases, and "only when" would be untrue.
    const hasElse =
      /^(?:else|elif|elsif)\b/.test(following[0]?.key ?? "") || item.nodes.some(({ key }) => key === "else");
    const condition = conditionOf(conditional);
    return [
      hasElse
        ? { kind: `branch-${change}`, condition }
        : { kind: `condition-${change}`, condition, action: actionOf(inner) },
    ];
  }
  // Swift opens with `do`, which elsewhere is a loop.
  if (CATCHES.test(textAt(item.nodes, 0)) || following[0]?.key.startsWith("catch ")) {
    return [
      change === "added"
        ? { kind: "error-handled", target: caughtBy(inner) }
        : { kind: "wrapper-removed", target: caughtBy(inner), from: "try/catch" },
    ];
  }
  const wrapper = isDefinition(item) ? undefined : callsIn(item.nodes)[0]?.callee;
  if (!wrapper || /^(?:for|while|else)$/.test(textAt(item.nodes, 0))) return [];
  return [
    {
      kind: `wrapper-${change}`,
      target: bindingOf(item)?.name ?? caughtBy(inner),
      [change === "added" ? "to" : "from"]: wrapper,
    },
  ];
}

/** What a statement is called when it is moved or commented out. */
export function statementName(item: Item): string | undefined {
  const condition = conditionalOf(item)?.condition;
  const subject = condition && readCondition(condition)?.subject;
  return subject ? `${subject} check` : (callOf(item.nodes)?.callee ?? bindingOf(item)?.name ?? entryName(item));
}

export function moveEdits({ item, passed, direction, trail }: Difference & { kind: "moved" }): Edit[] {
  const step = trail.at(-1);
  const group: Node | undefined = step?.item.nodes[step.at];
  if (step && isGroup(group, "(")) {
    const [from, to] = (direction === "before" ? [passed, item] : [item, passed]).map(({ nodes }) => quote(nodes, 18));
    return [{ kind: "arguments-swapped", container: calleeBefore(step.item.nodes, step.at), from, to }];
  }
  return [{ kind: "statement-moved", target: statementName(item), from: direction, to: statementName(passed) }];
}
