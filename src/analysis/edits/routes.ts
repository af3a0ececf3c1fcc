// Recognises a route in a call, a decorator or an entry of a router's table.
import { bindingOf, callsIn } from "./expressions.ts";
import { contentOf, type Item } from "./tree.ts";

const ROUTER = /(?:^|\.)(get|post|put|patch|delete|route|Handle(?:Func)?)(?:Mapping)?$/i;

export function routeOf(item: Item): string | undefined {
  const nodes = item.nodes[0]?.key === "@" ? item.nodes.slice(1) : item.nodes;
  for (const call of callsIn(nodes).slice(0, 2)) {
    const [method, path] = [ROUTER.exec(call.callee)?.[1], call.arguments[0]?.nodes[0]];
    const isServed = call.arguments.length > 1 || nodes !== item.nodes;
    if (!method || path?.kind !== "string" || !/^(?:[A-Z]+ )?\//.test(contentOf(path)) || !isServed) continue;
    if (/^(?:axios|api|http|client|request)/i.test(call.callee)) continue;
    return /^(?:route|handle)/i.test(method) ? contentOf(path) : `${method.toUpperCase()} ${contentOf(path)}`;
  }
  const table = nodes.at(-1)?.kind === "group" && nodes.length <= 2 ? nodes.at(-1)?.items : undefined;
  const entries = table?.flatMap((entry) => bindingOf(entry) ?? []) ?? [];
  const path = entries.find(({ name }) => name === "path")?.value[0];
  const shows = entries.some(({ name }) => /^(?:component|element|builder|pageBuilder|loadComponent|lazy)$/.test(name));
  return path?.kind === "string" && shows ? contentOf(path) : undefined;
}
