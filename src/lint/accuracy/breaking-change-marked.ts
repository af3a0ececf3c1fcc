import type { SymbolFact } from "../../analysis/facts.ts";
import { outermost, qualifiedName } from "../../propose/claims/symbols.ts";
import type { Overview } from "../../propose/overview.ts";
import { printableLine } from "../../text/printable.ts";
import type { Rule } from "../rule.ts";
import { accuracyRule, firstOf } from "./comparison.ts";

/** What is exported from there is for the project's own use. */
const PRIVATE_PATH = /(?:^|\/)(?:internals?|private|cmd|_[a-z]\w*)[/.]/;

/** One whose name is still in an added line has more likely moved, or is exported in another way. */
function removedPublic({ facts, byPath, byRole }: Overview): SymbolFact[] {
  const removed = facts.symbols.filter(
    (symbol) =>
      symbol.change === "removed" &&
      symbol.public &&
      byPath.get(symbol.path)?.role === "source" &&
      !PRIVATE_PATH.test(symbol.path),
  );
  if (removed.length === 0) return [];
  const added = (byRole.get("source") ?? []).flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.added));
  const kept = new Set(added.join("\n").split(/[^\w$]+/));
  return outermost(removed).filter(({ name }) => !kept.has(name));
}

export const breakingChangeMarked: Rule = accuracyRule(
  "breaking-change-marked",
  "info",
  ({ parts, overview }, { convention }) => {
    const canMark = convention.fields.some(({ meaning }) => meaning === "breaking" || meaning === "breakage");
    const removed = canMark && !parts.isBreaking ? removedPublic(overview) : [];
    const [first] = removed;
    if (!first) return undefined;
    const names = firstOf([...new Set(removed.map(qualifiedName))], "declaration");
    const place = removed.every(({ path }) => path === first.path) ? ` from ${printableLine(first.path)}` : "";
    return {
      explanation: `The diff removes the public ${names}${place}, but the message marks no breaking change.`,
      position: parts.header.position,
    };
  },
);
