import type { EditFact } from "../analysis/edits/edit.ts";
import type { DependencyFact, FileFact, SymbolChange, SymbolFact } from "../analysis/facts.ts";
import { fieldProblems } from "../convention/answers.ts";
import type { Field } from "../convention/model.ts";
import { withFirstLetter } from "../convention/render.ts";
import { counted, listOf } from "../english/words.ts";
import { unique } from "../text/lists.ts";
import { wrapLine } from "../text/width.ts";
import { notableDependencies } from "./claims/dependencies.ts";
import { byImportance, outermost, qualifiedName } from "./claims/symbols.ts";
import { type Overview, totalLines } from "./overview.ts";
import { type Candidate, isTellable } from "./subject/candidates.ts";
import { labelOf } from "./topic.ts";

const MOST_EDITS = 5;
/** Templates that score less say too little for a line of their own. */
const LEAST_SCORE = 3;
const MOST_NAMES = 5;
const MOST_DEPENDENCIES = 8;

/** Too much for a header alone to tell. */
export function isLarge({ files, facts }: Overview): boolean {
  const dependencies = notableDependencies(facts.dependencies).length;
  return files.length > 4 || dependencies > 3 || (totalLines(files) > 100 && files.length + facts.symbols.length > 4);
}

/** With `exact` false the names are only some of those that changed, so the rest go uncounted. */
function item(verb: string, names: readonly string[], exact = true): string[] {
  const distinct = unique(names);
  const shown = distinct.filter(isTellable).slice(0, MOST_NAMES);
  const rest = distinct.length - shown.length;
  return shown.length === 0
    ? []
    : [`${verb} ${listOf(rest > 0 ? [...shown, exact ? `${rest} more` : "more"] : shown)}`];
}

const SYMBOL_ITEMS: readonly [SymbolChange, verb: string, name: (symbol: SymbolFact) => string][] = [
  ["added", "add", qualifiedName],
  ["removed", "remove", qualifiedName],
  ["renamed", "rename", (symbol) => `${symbol.oldName} to ${symbol.name}`],
  ["moved", "move", (symbol) => `${symbol.name} to ${labelOf(symbol.path)}`],
  ["signature", "change the signature of", qualifiedName],
  ["edited", "update", qualifiedName],
];

/** The main edits to old code and settings, each once, in the words that a subject would have. */
function mainEdits(ranked: readonly Candidate[]): Candidate[] {
  const worded = ranked.filter(
    ({ claim, template }) => claim.edits && template.score >= LEAST_SCORE && !claim.traits?.includes("cryptic"),
  );
  const best = [...Map.groupBy(worded, ({ claim }) => claim).values()].map(
    (each) => each.find(({ place }) => place >= 0) ?? (each[0] as Candidate),
  );
  const told = new Set<EditFact>();
  const isNew = ({ claim: { edits = [] } }: Candidate): boolean => {
    if (edits.some((edit) => told.has(edit))) return false;
    for (const edit of edits) told.add(edit);
    return true;
  };
  return best.filter(isNew).slice(0, MOST_EDITS);
}

function symbolItems({ facts, byPath, traits }: Overview, told: readonly EditFact[]): string[] {
  const symbols = facts.symbols.filter(({ path }) => byPath.get(path)?.role === "source");
  const isTold = ({ change, name, path }: SymbolFact): boolean =>
    (change === "edited" || change === "signature") &&
    told.some((edit) => edit.path === path && edit.inside.includes(name));
  return SYMBOL_ITEMS.flatMap(([change, verb, name]) => {
    const changed = byImportance(outermost(symbols.filter((symbol) => symbol.change === change && !isTold(symbol))));
    return item(verb, changed.map(name), traits.has("all-read"));
  });
}

function dependencyItem({ name, change, from, to }: DependencyFact): string {
  if (change === "removed") return `remove dependency ${name}`;
  if (change === "added") return `add dependency ${name}${to ? ` ${to}` : ""}`;
  const verb = { bumped: "bump", downgraded: "downgrade", changed: "change" }[change];
  const fitting = [from && ` from ${from}`, to && ` to ${to}`].filter((part) => part && isTellable(part));
  return `${verb} ${name}${fitting.join("")}`;
}

function dependencyItems({ facts }: Overview): string[] {
  const dependencies = notableDependencies(facts.dependencies);
  const items = dependencies.slice(0, MOST_DEPENDENCIES).map(dependencyItem).filter(isTellable);
  const rest = dependencies.length - items.length;
  return rest > 0 ? [...items, `change ${counted(rest, "more dependency", "more dependencies")}`] : items;
}

function testItems({ facts, traits }: Overview): string[] {
  return (["added", "removed"] as const).flatMap((change) => {
    const count = facts.tests.filter((test) => test.change === change).length;
    const tests = traits.has("all-read") ? counted(count, "test") : "tests";
    return count > 0 ? `${change === "added" ? "add" : "remove"} ${tests}` : [];
  });
}

/** The files that no other item speaks for. */
function fileItems({ facts, files, byPath }: Overview, edits: readonly EditFact[]): string[] {
  const told = new Set([
    ...facts.symbols.filter(({ path }) => byPath.get(path)?.role === "source").map(({ path }) => path),
    ...facts.tests.filter(({ change }) => change === "added" || change === "removed").map(({ path }) => path),
    ...[...facts.dependencies, ...facts.versions, ...edits].map(({ path }) => path),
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

/** A wrapped list of what changed; sentences where the field's rules forbid a list; nothing where they forbid both. */
export function bodyOf(overview: Overview, ranked: readonly Candidate[], field: Field, bodyWidth: number): string {
  const edits = mainEdits(ranked);
  const told = edits.flatMap(({ claim }) => claim.edits ?? []);
  const items = [
    ...symbolItems(overview, told),
    ...edits.map(({ text }) => text),
    ...item(
      "set the version to",
      overview.facts.versions.map(({ to }) => to),
    ),
    ...dependencyItems(overview),
    ...testItems(overview),
    ...fileItems(overview, told),
  ];
  const width = Math.min(bodyWidth, field.wrap || bodyWidth);
  const list = items.map((text) => wrapLine(`- ${text}`, width, "  ")).join("\n");
  if (fieldProblems(field, list).length === 0) return list;
  const sentences = items.map((text) => `${withFirstLetter(text, field.firstLetter ?? "upper")}.`);
  const forms = sentences.map((_, left) => wrapLine(sentences.slice(0, sentences.length - left).join(" "), width));
  return forms.find((form) => fieldProblems(field, form).length === 0) ?? "";
}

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
