import type { Facts, FileFact, NoteFact, Role, SymbolFact, TermFact } from "../../analysis/facts.ts";
import { splitWords } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import { extensionOf, fileName } from "../../text/paths.ts";
import type { Context, Side } from "../context.ts";
import { type Overview, totalLines } from "../overview.ts";

/** Named features, as `kind:detail:detail`. Those of one group count less each, the more of them there are. */
export interface FeatureGroup {
  names: string[];
  strength: number;
}

const MOST_WORDS = 60;
const MOST_ITEMS = 40;
const MOST_PATHS = 6;
const MOST_KINDS = 6;
const OPERATORS = ["&&", "||", "!", "?.", "??", "==", "!=", "<=", ">=", "=>", "//", "/*", "#", "@", "`", '"', "[", "?"];

const NOTE_CATEGORIES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    feature: "added add new feat feature features minor enhancement enhancements enhance",
    fix: "fixed fix fixes bug bugs bugfix bugfixes",
    patch: "patch",
  }).flatMap(([category, words]) => words.split(" ").map((word) => [word, category])),
);

/** 0, 1, 2 to 3, 4 to 7, and so on. */
function magnitude(count: number): number {
  return Math.min(10, 32 - Math.clz32(count));
}

function setOf(values: readonly string[]): string {
  return [...new Set(values)].sort().join("+");
}

function factGroup(names: Iterable<string>): FeatureGroup {
  return { names: [...new Set(names)], strength: 1 };
}

function wordGroup(words: Iterable<string>, prefix: string, strength: number): FeatureGroup {
  const names = [...new Set(words)].slice(0, MOST_WORDS).map((word) => `${prefix}:${word}`);
  return { names, strength: strength / Math.sqrt(names.length + 3) };
}

function roleFeatures(role: Role, files: readonly FileFact[], isMain: boolean): string[] {
  const added = sumOf(files, (file) => file.addedLines);
  const removed = sumOf(files, (file) => file.removedLines);
  const balance = Math.round(Math.max(-4, Math.min(5, Math.log2((added + 1) / (removed + 1)))));
  const place = `${role}:${isMain ? "main" : "side"}`;
  const names = [`role:${place}`, `added:${place}:${magnitude(added)}`, `balance:${place}:${balance}`];
  for (const status of new Set(files.map((file) => file.status))) names.push(`status:${place}:${status}`);
  if (!isMain) return names;
  const hunks = sumOf(files, (file) => file.hunks.length);
  return names.concat(
    `removed:${role}:${magnitude(removed)}`,
    `size:${role}:${magnitude(added) >> 1}:${magnitude(removed) >> 1}`,
    `net:${role}:${Math.sign(added - removed) * magnitude(Math.abs(added - removed))}`,
    `files:${role}:${magnitude(files.length)}`,
    `hunks:${role}:${magnitude(hunks)}`,
    `natures:${role}:${setOf(files.map((file) => file.nature))}`,
    `statuses:${role}:${setOf(files.map((file) => file.status))}`,
  );
}

function fileFeatures({ files, mainFiles, byRole }: Overview): string[] {
  const main = new Set(mainFiles.map((file) => file.role));
  const share = Math.round((4 * totalLines(mainFiles)) / totalLines(files));
  return [
    "always",
    `only:${setOf(files.map((file) => file.role))}`,
    `nature:${setOf(mainFiles.map((file) => file.nature))}`,
    `share:${mainFiles[0]?.role}:${share}`,
    `largest:${mainFiles[0]?.role}:${files[0]?.role}`,
    ...[...byRole].flatMap(([role, ofRole]) => roleFeatures(role, ofRole, main.has(role))),
    ...(mainFiles.some((file) => file.testLines > 0) ? ["inline-tests"] : []),
  ];
}

function symbolDetails(symbol: SymbolFact): string[] {
  if (symbol.commentsOnly) return ["detail:comments"];
  const reach = symbol.public ? "public" : "private";
  const names = [`symbol:${symbol.change}:${reach}`, `declaration:${symbol.change}:${symbol.kind}:${reach}`];
  if (symbol.addedParameters?.length) names.push("detail:parameter-added");
  if (symbol.removedParameters?.length) names.push("detail:parameter-removed");
  if (symbol.doc && symbol.change === "added") names.push(`detail:documented-${reach}`);
  if (symbol.deprecated) names.push("detail:deprecated");
  if (symbol.extractedFrom) names.push("detail:extracted");
  if (symbol.wasPublic !== undefined) names.push(`detail:made-${reach}`);
  return names;
}

function sourceFeatures({ facts, byPath, byRole }: Overview): string[] {
  if (!byRole.has("source")) return [];
  const inSource = <Fact extends { path: string }>(all: readonly Fact[]): Fact[] =>
    all.filter(({ path }) => byPath.get(path)?.role === "source");
  const symbols = inSource(facts.symbols);
  const edits = inSource(facts.edits).map(({ kind }) => kind);
  const counts = Map.groupBy(symbols, (symbol) => `${symbol.change}:${symbol.public}`);
  return [
    `symbols:${setOf(symbols.map((symbol) => symbol.change))}`,
    `edits:${edits.length > 2 ? "many" : setOf(edits)}`,
    `tests:${setOf(facts.tests.map((test) => test.change))}`,
    `new-tests:${magnitude(facts.tests.filter((test) => test.change === "added").length)}`,
    `imports:${setOf(inSource(facts.imports).map(({ change }) => change))}`,
    ...[...counts].map(([kind, { length }]) => `count:${kind}:${magnitude(length)}`),
    ...symbols.slice(0, MOST_ITEMS).flatMap(symbolDetails),
    ...edits.map((kind) => `edit:${kind}`),
    ...inSource(facts.phrases).map(({ kind }) => `phrase:${kind}`),
  ];
}

function noteFeature({ category = "" }: NoteFact): string {
  const known = splitWords(category).findLast((word) => NOTE_CATEGORIES.has(word));
  return `note:${NOTE_CATEGORIES.get(known ?? "") ?? "other"}`;
}

function projectFeatures(facts: Facts, place: string): string[] {
  const dependencies = facts.dependencies.slice(0, MOST_ITEMS).filter(({ indirect }) => !indirect);
  return [
    ...dependencies.map(({ change, development }) => `dependency:${change}:${development}:${place}`),
    ...(facts.versions.length > 0 ? [`version:${place}`] : []),
    ...facts.headings.map(({ change }) => `heading:${change}:${place}`),
    ...facts.jobs.map(({ kind, change }) => `job:${kind}:${change}`),
    ...(facts.notes.length > 3 ? ["many-notes"] : facts.notes.map(noteFeature)),
    ...facts.patterns.map((pattern) => `pattern:${pattern}:${place}`),
    ...(place === "source" ? [] : facts.tests.map(({ change }) => `test:${change}`)),
    ...(place === "source" ? [] : facts.edits.map(({ kind }) => `edit:${kind}:${place}`)),
    ...facts.settings.slice(0, MOST_PATHS).map(({ key }) => `setting:${key[0]}:${place}`),
  ];
}

/** The words that occur more often on one side of the diff than on the other. */
function surplus(side: Side, other: Side): { fresh: string[]; more: string[] } {
  const [fresh, more]: [string[], string[]] = [[], []];
  side.words.forEach((count, word) => {
    const before = other.words.get(word) ?? 0;
    if (count > before) (before === 0 ? fresh : more).push(word);
  });
  return { fresh, more };
}

function textGroups(role: Role, added: Side, removed: Side): FeatureGroup[] {
  const [gained, lost] = [surplus(added, removed), surplus(removed, added)];
  const novelty = (fresh: string[], { words }: Side): number => Math.ceil((5 * fresh.length) / (words.size || 1));
  const operators = OPERATORS.flatMap((mark) => {
    const isAdded = added.text.includes(mark);
    return isAdded === removed.text.includes(mark) ? [] : `${isAdded ? "+" : "-"}${mark}`;
  });
  return [
    factGroup([
      `novelty:${role}:${novelty(gained.fresh, added)}:${novelty(lost.fresh, removed)}`,
      `fresh:${role}:${magnitude(gained.fresh.length)}`,
      `gone:${role}:${magnitude(lost.fresh.length)}`,
    ]),
    wordGroup(operators, `operator:${role}`, 1),
    wordGroup([...gained.more, ...gained.fresh], `gained:${role}`, 2),
    wordGroup([...lost.more, ...lost.fresh], `lost:${role}`, 1.6),
  ];
}

/** Each kind of edit counts by the share of the main files' lines that it accounts for. */
function editGroups({ facts, mainFiles, byPath }: Overview, role: Role): FeatureGroup[] {
  const lines = sumOf(mainFiles, (file) => file.editedLines) || 1;
  const main = facts.edits.filter(({ path }) => byPath.get(path)?.role === role);
  const shares = [...Map.groupBy(main, ({ kind }) => kind)]
    .map(([kind, edits]) => ({ kind, share: Math.min(1, sumOf(edits, (edit) => edit.lines) / lines) }))
    .sort((a, b) => b.share - a.share);
  const explained = Math.min(
    1,
    sumOf(shares, ({ share }) => share),
  );
  return [
    ...shares
      .slice(0, MOST_KINDS)
      .map(({ kind, share }) => ({ names: [`mostly:${kind}:${role}`], strength: 1.4 * Math.sqrt(share) })),
    factGroup([`explained:${role}:${Math.round(4 * explained)}`, `edited:${role}:${magnitude(lines)}`]),
  ];
}

/** How widely the change uses a phrase that is new to its files, or that leaves them. */
function termFeatures(all: readonly TermFact[], change: TermFact["change"], place: string): string[] {
  const terms = all.filter((term) => term.change === change && term.known === 0);
  const [widest] = terms.sort((a, b) => b.files - a.files);
  const places = Object.keys(widest?.places ?? {});
  return [
    `terms:${change}:${place}:${magnitude(terms.length)}`,
    `term-files:${change}:${place}:${magnitude(widest?.files ?? 0)}`,
    ...places.map((seenIn) => `term:${change}:${seenIn}`),
  ];
}

function nameFeatures({ terms, labels, names }: Facts, role: Role, place: string): string[] {
  const added = names.filter(({ change }) => change === "added").length;
  return [
    ...termFeatures(terms, "added", place),
    ...termFeatures(terms, "removed", place),
    `labels:${role}:${magnitude(labels.length)}`,
    `names:${role}:${magnitude(added)}:${magnitude(names.length - added)}`,
  ];
}

function pathGroups({ mainFiles }: Overview, place: string): FeatureGroup[] {
  const main = mainFiles.slice(0, MOST_PATHS);
  return [
    wordGroup(splitWords(main.map(({ path }) => path).join(" ")), `path:${place}`, 1.75),
    wordGroup(
      main.flatMap(({ path, role }) => [fileName(path), `${role}.${extensionOf(path)}`]),
      "file",
      1.4,
    ),
  ];
}

/** What a change says of its own type. */
export function changeFeatures(context: Context): FeatureGroup[] {
  const { vocabulary } = context;
  const { facts, mainFiles, byRole } = context;
  const role = mainFiles[0]?.role ?? "other";
  const place = byRole.has("source") ? "source" : "other";
  const sides = vocabulary.get(role);
  const titles = facts.tests.filter(({ change }) => change === "added").map(({ title }) => title);
  const prose = [...titles.slice(0, MOST_PATHS), ...facts.phrases.slice(0, MOST_PATHS).map(({ text }) => text)];
  const note = splitWords(facts.notes.length > 3 ? "" : (facts.notes[0]?.text ?? ""));
  return [
    factGroup([...fileFeatures(context), ...sourceFeatures(context), ...projectFeatures(facts, place)]),
    factGroup(nameFeatures(facts, role, place)),
    ...editGroups(context, role),
    ...pathGroups(context, place),
    ...(sides ? textGroups(role, sides.added, sides.removed) : []),
    wordGroup(place === "source" ? splitWords(prose.join(" ")) : [], "prose", 1.4),
    wordGroup(note.slice(0, 1), "note-verb", 2.1),
    wordGroup(note, "note-word", 1.4),
  ];
}

/** What a subject says of the type. */
export function subjectFeatures(words: readonly string[], hasSource: boolean): FeatureGroup[] {
  const place = hasSource ? "source" : "other";
  const stems = words.map((word) => word.slice(0, 6));
  const pairs = words.slice(1).map((word, position) => `${words[position]} ${word}`);
  return [
    { names: stems.slice(0, 1).flatMap((verb) => [`verb:${verb}`, `verb:${verb}:${place}`]), strength: 2 },
    wordGroup(stems, "said", 3),
    wordGroup(stems, `said-of:${place}`, 2),
    wordGroup(pairs, "pair", 2),
  ];
}
