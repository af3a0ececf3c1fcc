import type { DependencyFact, FileFact, SymbolChange } from "../analysis/facts.ts";
import { counted, listOf } from "../text/english.ts";
import { wrapLine } from "../text/wrap.ts";
import { tellingDependencies } from "./leads/dependencies.ts";
import { unique } from "./leads/lead.ts";
import { byImportance, outermost, qualifiedName } from "./leads/symbols.ts";
import { type Overview, totalLines } from "./overview.ts";
import { isTellable } from "./subject/fill.ts";
import { labelOf } from "./topic.ts";

const MOST_NAMES = 5;
const MOST_DEPENDENCIES = 8;

/** Too much for a header alone to tell. */
export function isLarge({ files, facts }: Overview): boolean {
  const dependencies = tellingDependencies(facts.dependencies).length;
  return files.length > 4 || dependencies > 3 || (totalLines(files) > 100 && files.length + facts.symbols.length > 4);
}

function item(verb: string, names: readonly string[]): string[] {
  const distinct = unique(names);
  const shown = distinct.filter(isTellable).slice(0, MOST_NAMES);
  const rest = distinct.length - shown.length;
  return shown.length === 0 ? [] : [`${verb} ${listOf(rest > 0 ? [...shown, `${rest} more`] : shown)}`];
}

function symbolItems({ facts, byPath }: Overview): string[] {
  const symbols = facts.symbols.filter(({ path }) => byPath.get(path)?.role === "source");
  const of = (change: SymbolChange): typeof symbols =>
    byImportance(outermost(symbols.filter((symbol) => symbol.change === change)));
  return [
    ...item("add", of("added").map(qualifiedName)),
    ...item("remove", of("removed").map(qualifiedName)),
    ...item(
      "rename",
      of("renamed").map((symbol) => `${symbol.oldName} to ${symbol.name}`),
    ),
    ...item(
      "move",
      of("moved").map((symbol) => `${symbol.name} to ${labelOf(symbol.path)}`),
    ),
    ...item("change the signature of", of("signature").map(qualifiedName)),
    ...item("update", of("edited").map(qualifiedName)),
  ];
}

function dependencyItem({ name, change, from, to }: DependencyFact): string {
  if (change === "removed") return `remove dependency ${name}`;
  if (change === "added") return `add dependency ${name}${to ? ` ${to}` : ""}`;
  const verb = { bumped: "bump", downgraded: "downgrade", changed: "change" }[change];
  const fitting = [from && ` from ${from}`, to && ` to ${to}`].filter((part) => part && isTellable(part));
  return `${verb} ${name}${fitting.join("")}`;
}

function dependencyItems({ facts }: Overview): string[] {
  const dependencies = tellingDependencies(facts.dependencies);
  const items = dependencies.slice(0, MOST_DEPENDENCIES).map(dependencyItem).filter(isTellable);
  const rest = dependencies.length - items.length;
  return rest > 0 ? [...items, `change ${counted(rest, "more dependency", "more dependencies")}`] : items;
}

function testItems({ facts }: Overview): string[] {
  return (["added", "removed"] as const).flatMap((change) => {
    const count = facts.tests.filter((test) => test.change === change).length;
    return count > 0 ? `${change === "added" ? "add" : "remove"} ${counted(count, "test")}` : [];
  });
}

/** The files that no other item speaks for. */
function fileItems({ facts, files, byPath }: Overview): string[] {
  const told = new Set([
    ...facts.symbols.filter(({ path }) => byPath.get(path)?.role === "source").map(({ path }) => path),
    ...facts.tests.filter(({ change }) => change === "added" || change === "removed").map(({ path }) => path),
    ...[...facts.dependencies, ...facts.versions].map(({ path }) => path),
  ]);
  const labels = (...statuses: FileFact["status"][]): string[] =>
    files.filter(({ status, path }) => statuses.includes(status) && !told.has(path)).map(({ path }) => labelOf(path));
  const renamed = files.filter(({ status }) => status === "renamed");
  return [
    ...item("add", labels("added", "copied")),
    ...item("delete", labels("deleted")),
    ...item(
      "move",
      renamed.map(({ oldPath, path }) => `${oldPath} to ${path}`),
    ),
    ...item("edit", labels("modified")),
  ];
}

/** A wrapped list of what changed. */
export function bodyOf(overview: Overview, width: number): string {
  const items = [
    ...symbolItems(overview),
    ...item(
      "set the version to",
      overview.facts.versions.map(({ to }) => to),
    ),
    ...dependencyItems(overview),
    ...testItems(overview),
    ...fileItems(overview),
  ];
  return items.map((text) => wrapLine(`- ${text}`, width, "  ")).join("\n");
}
