// Reads what a block does: how it leaves, or what it calls, sets or shows.
import type { Action } from "./edit.ts";
import { bindingOf, callOf, callsIn, isErrorName, isLog, NULL } from "./expressions.ts";
import { descendants, type Item, isBody, type Node, quote, textAt } from "./tree.ts";

const STATUS_NAMES: Readonly<Record<string, string>> = {
  badrequest: "400",
  unauthorized: "401",
  forbidden: "403",
  notfound: "404",
  conflict: "409",
  toomanyrequests: "429",
};

function statusIn(nodes: readonly Node[]): string | undefined {
  for (const { kind, text } of descendants(nodes)) {
    if (kind === "number" && /^[45][0-2]\d$/.test(text) && nodes.length > 2) return text;
    const name = kind === "word" ? /^(?:Status|HTTP_\d+_)(\w+)$/.exec(text)?.[1] : undefined;
    const status = name && STATUS_NAMES[name.toLowerCase().replaceAll("_", "")];
    if (status) return status;
  }
  return undefined;
}

function exitOf({ nodes }: Item): Action | undefined {
  const [keyword, value] = [textAt(nodes, 0), nodes.slice(1)];
  if (keyword === "continue" || keyword === "next") return { verb: "skip" };
  if (keyword === "break") return { verb: "stop" };
  const callee = callsIn(nodes)[0]?.callee;
  if (/(?:^|\.)(?:exit|Exit)$/.test(callee ?? keyword)) return { verb: "exit" };
  if (
    keyword === "throw" ||
    keyword === "raise" ||
    (keyword !== "return" && /^(?:panic|bail|abort|die)$/.test(callee ?? ""))
  ) {
    const isNamed = callee !== undefined && /^[A-Z]\w+(?:Error|Exception)$/.test(callee);
    return { verb: keyword === "raise" ? "raise" : "throw", object: statusIn(nodes) ?? (isNamed ? callee : undefined) };
  }
  if (keyword !== "return") return undefined;
  const isError =
    value.some((node) => node.key === "err" || isErrorName(node.text) || /^Err[A-Z]/.test(node.text)) ||
    isErrorName(callee);
  return {
    verb: "return",
    object: statusIn(nodes) ?? (isError ? "an error" : value.some(isBody) ? undefined : quote(value, 18)),
  };
}

export function isExit(action: Action | undefined): boolean {
  return action !== undefined && /^(?:return|throw|raise|skip|stop|exit)$/.test(action.verb);
}

function effectOf(item: Item): Action | undefined {
  const [callee, binding] = [callOf(item.nodes)?.callee, bindingOf(item)];
  if (item.nodes[0]?.kind === "element") return { verb: "show", object: item.nodes[0].text };
  if (callee && isLog(callee)) return /warn/i.test(callee) ? { verb: "warn" } : undefined;
  if (callee) return { verb: "call", object: callee };
  const isCleared = binding?.value.length === 1 && NULL.test(textAt(binding.value, 0));
  if (!binding || (!binding.declares && binding.name !== "_"))
    return binding && { verb: isCleared ? "reset" : "set", object: binding.name };
  const [source] = callsIn(binding.value);
  return source && { verb: "call", object: source.callee };
}

/** How a block leaves; else its last call, or the last thing that it sets. */
export function actionOf(body: readonly Item[]): Action | undefined {
  const last = body.at(-1);
  const exit = last && exitOf(last);
  const status = exit?.verb === "return" && !exit.object ? statusIn(body.flatMap(({ nodes }) => nodes)) : undefined;
  if (exit) return status ? { verb: "return", object: status } : exit;
  const actions = body.flatMap((item) => effectOf(item) ?? []);
  return actions.findLast(({ verb }) => verb !== "warn") ?? actions[0];
}
