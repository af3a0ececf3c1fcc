import type { ImportFact } from "../facts.ts";
import { changedIn, type Reading, type Side } from "./side.ts";

export function findImports({ file, before, after }: Reading): ImportFact[] {
  return [...onlyIn(after, before, "added", file.path), ...onlyIn(before, after, "removed", file.path)];
}

/** Modules that only one side imports, and names that only one side takes from a module. */
function onlyIn(side: Side, other: Side, change: ImportFact["change"], path: string): ImportFact[] {
  const known = Map.groupBy(other.outline.imports, (entry) => entry.module);
  const touched = side.outline.imports.filter((entry) => changedIn(side, entry.lines).length > 0);
  return [...Map.groupBy(touched, (entry) => entry.module)].flatMap(([module, entries]) => {
    const knownNames = new Set(known.get(module)?.flatMap((entry) => entry.names));
    const names = [...new Set(entries.flatMap((entry) => entry.names))].filter((name) => !knownNames.has(name));
    return names.length > 0 || !known.has(module) ? [{ module, names, change, path }] : [];
  });
}
