import type { Facts, FileFact, Role } from "../analysis/facts.ts";
import { sumOf } from "../text/lists.ts";

/** Files that follow from a change and don't say what it is about. */
const BY_PRODUCTS: ReadonlySet<Role> = new Set<Role>(["lock", "generated", "vendored", "note"]);

/** Which files a message is about, most important kind first. */
const PRECEDENCE: readonly (readonly Role[])[] = [
  ["source"],
  ["stylesheet", "locale"],
  ["test", "benchmark"],
  ["doc", "example"],
];

/** The facts of a change with its files ranked: the part of a `Context` that needs no history, which lint uses too. */
export interface Overview {
  facts: Facts;
  /** The files that speak for the change, largest change first. */
  files: FileFact[];
  /** Those of the most important role. */
  mainFiles: FileFact[];
  byRole: ReadonlyMap<Role, FileFact[]>;
  byPath: ReadonlyMap<string, FileFact>;
  /** Its patterns, `only:ROLE` when one role is all there is, and `all-read` when counts are exact. */
  traits: ReadonlySet<string>;
}

export function changedLines(file: FileFact): number {
  return Math.max(1, file.addedLines + file.removedLines);
}

export function totalLines(files: readonly FileFact[]): number {
  return sumOf(files, changedLines);
}

/** A source file whose every changed line is in its own test code counts as a test. */
function effectiveRole(file: FileFact): FileFact {
  const onlyTests = file.role === "source" && file.testLines > 0 && file.testLines >= changedLines(file);
  return onlyTests ? { ...file, role: "test" } : file;
}

export function overviewOf(facts: Facts): Overview {
  const all = facts.files.map(effectiveRole).sort((a, b) => changedLines(b) - changedLines(a));
  const primary = all.filter((file) => !BY_PRODUCTS.has(file.role));
  const files = primary.length > 0 ? primary : all;
  const groups = PRECEDENCE.map((roles) => files.filter((file) => roles.includes(file.role)));
  const roles = new Set(files.map((file) => file.role));
  const traits = new Set<string>(facts.patterns);
  if (roles.size === 1) traits.add(`only:${files[0]?.role}`);
  if (facts.files.every((file) => file.reading !== "over-budget")) traits.add("all-read");
  return {
    facts,
    files,
    mainFiles: groups.find((group) => group.length > 0) ?? files,
    byRole: Map.groupBy(all, (file) => file.role),
    byPath: new Map(all.map((file) => [file.path, file])),
    traits,
  };
}
