import type { SymbolFact } from "../analysis/facts.ts";
import { outermost, qualifiedName } from "./leads/symbols.ts";
import type { Overview } from "./overview.ts";

function breakage(symbol: SymbolFact): string | undefined {
  const name = qualifiedName(symbol);
  if (symbol.wasPublic && !symbol.public) return `${name} is no longer public`;
  if (!symbol.public) return undefined;
  if (symbol.change === "removed") return `${name} is removed`;
  if (symbol.change === "renamed") return `${symbol.oldName} is renamed to ${symbol.name}`;
  return symbol.change === "signature" ? `${name} has a new signature` : undefined;
}

/** Changes to public declarations that may break their users. Whether they do is the author's call. */
export function possibleBreakages({ facts, byPath }: Overview): string[] {
  const changed = facts.symbols.filter((symbol) => byPath.get(symbol.path)?.role === "source" && breakage(symbol));
  return [...new Set(outermost(changed).flatMap((symbol) => breakage(symbol) ?? []))];
}
