import { stemOf } from "../../text/paths.ts";
import type { Difference } from "./differences.ts";
import type { Change, Edit } from "./edit.ts";
import { contentOf, type Item, keyOf, type Node, textAt } from "./tree.ts";

export function isImport({ nodes, key }: Item): boolean {
  if (
    /^(?:import (?!\(.* \. then)|from \S.* import |(?:pub )?use \w.*(?:::|\\)|using \w+ \.|# include |require |package )/.test(
      key,
    )
  )
    return true;
  return (textAt(nodes, 0) === "export" && textAt(nodes, -2) === "from") || /= require \("[^"]*"\)$/.test(key);
}

/** A name that an index file passes on, or no longer does. */
function exportEdits(item: Item, change: Change): Edit[] {
  const entries = item.nodes.find((node) => node.kind === "group")?.items ?? [item];
  return entries.slice(0, 4).map(({ nodes }) => ({
    kind: `modifier-${change}`,
    target: stemOf(contentOf(nodes.at(-1) as Node)),
    [change === "added" ? "to" : "from"]: "export",
  }));
}

/** The module that an import reads. Python's counts only with what it gives, or any two imports would pair. */
function sourceOf({ nodes }: Item): { module: string; names: string } | undefined {
  const string = nodes.findLast(({ kind }) => kind === "string");
  if (string) return { module: contentOf(string), names: "" };
  const at = textAt(nodes, 0) === "from" ? nodes.findIndex(({ key }) => key === "import") : -1;
  return at < 0 ? undefined : { module: keyOf(nodes.slice(1, at), ""), names: keyOf(nodes.slice(at)) };
}

export function importEdits(difference: Difference): Edit[] {
  const { kind, item, trail } = difference;
  const statement = trail[0]?.item ?? item;
  if ((kind === "added" || kind === "removed") && /^(?:export|pub) /.test(statement.key))
    return exportEdits(item, kind);
  if (kind !== "changed") return [];
  const [from, to] = [sourceOf(difference.old), sourceOf(item)];
  if (!from || !to || from.module === to.module || from.names !== to.names) return [];
  // Go lists its imports in one statement, where neighbours are unrelated unless they give the same package.
  const packageOf = (module: string): string | undefined =>
    module
      .replace(/\/v\d+$/, "")
      .split("/")
      .at(-1);
  if (trail.length > 0 && packageOf(from.module) !== packageOf(to.module)) return [];
  // Within one Dart package, its name would only crowd the subject.
  const [prefix = ""] = /^package:\w+\//.exec(from.module) ?? [];
  const start = to.module.startsWith(prefix) ? prefix.length : 0;
  return [{ kind: "import-replaced", from: from.module.slice(start), to: to.module.slice(start) }];
}
