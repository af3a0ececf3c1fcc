import { unique } from "../../text/lists.ts";
import type { Overview } from "../overview.ts";
import { labelOf, topicOf } from "../topic.ts";
import { type Lead, MOST_PER_KIND, shortList } from "./lead.ts";

/** New flags, environment variables and routes: what a user of the program will see. */
export function interfaceLeads(overview: Overview): Lead[] {
  const phrases = overview.facts.phrases.filter(
    ({ kind, path }) => kind !== "comment" && kind !== "error-message" && overview.byPath.get(path)?.role === "source",
  );
  return [...Map.groupBy(phrases, (phrase) => phrase.kind)].flatMap(([kind, group]) => {
    const names = unique(group.map((phrase) => phrase.text));
    return group.slice(0, MOST_PER_KIND).map(({ text, path }, position) => ({
      kind: `${kind}-added`,
      path,
      lines: (overview.byPath.get(path)?.addedLines ?? 1) / names.length,
      slots: { name: text, names: position === 0 ? shortList(names) : undefined, topic: topicOf(path) },
    }));
  });
}

/** Imports, when they are all that a file's change consists of. */
export function importLeads(overview: Overview): Lead[] {
  const { imports, symbols } = overview.facts;
  const withSymbols = new Set(symbols.map((symbol) => symbol.path));
  const alone = imports.filter(({ path }) => {
    const file = overview.byPath.get(path);
    return (
      file?.status === "modified" &&
      !withSymbols.has(path) &&
      file.hunks.length <= 2 &&
      file.addedLines + file.removedLines <= 4
    );
  });
  const [first] = alone;
  if (!first) return [];
  const slots = { file: alone.every(({ path }) => path === first.path) ? labelOf(first.path) : undefined };
  if (alone.length > 1) return [{ kind: "imports-edited", path: first.path, lines: alone.length, slots }];
  const name = first.names.length === 1 ? first.names[0] : first.module;
  return [{ kind: `import-${first.change}`, path: first.path, lines: 1, slots: { ...slots, name } }];
}
