import type { SymbolFact } from "../../analysis/facts.ts";
import { phraseOf, splitWords } from "../../english/words.ts";
import { unique } from "../../text/lists.ts";
import type { Overview } from "../overview.ts";
import { labelOf, sharedTopic, topicOf } from "../topic.ts";
import { type Claim, MOST_PER_KIND, shared, shortList, sumOfLines } from "./claim.ts";
import { imperativeOfName } from "./conditions.ts";
import { fileTitle, isNameless, placesOf } from "./places.ts";

const SETTINGS_TYPE = /(?:options?|opts|config(?:uration)?|settings|params|args|flags|props)$/i;

const PLURALS: Readonly<Record<string, string>> = { class: "classes" };

export function qualifiedName(symbol: SymbolFact): string {
  return symbol.owner && symbol.owner !== symbol.name ? `${symbol.owner}.${symbol.name}` : symbol.name;
}

function displayName(symbol: SymbolFact): string {
  return isNameless(symbol.name) ? qualifiedName(symbol) : symbol.name;
}

function isMember(symbol: SymbolFact): boolean {
  return symbol.kind === "field" || symbol.kind === "variant";
}

function claimOf(kind: Claim["kind"], symbol: SymbolFact, slots: Claim["slots"] = {}): Claim {
  const name = displayName(symbol);
  const owner = name === symbol.name && symbol.owner !== name ? symbol.owner : undefined;
  const topic = topicOf(symbol.path);
  const option = symbol.kind === "field" && SETTINGS_TYPE.test(symbol.owner ?? "");
  return {
    kind,
    path: symbol.path,
    lines: symbol.lines,
    slots: {
      name,
      owner,
      topic,
      words:
        phraseOf(
          splitWords(symbol.name).filter(
            (word, at) => at > 0 || !/^(?:add|get|set|with|use|is|has|new|handle|on)$/.test(word),
          ),
        ) || undefined,
      doing: imperativeOfName(symbol.name),
      kind: symbol.kind,
      file: labelOf(symbol.path),
      ...slots,
    },
    traits: [
      symbol.kind,
      symbol.public ? "public" : "private",
      isMember(symbol) ? "member" : "declaration",
      ...(option ? ["option"] : []),
      ...(/^(?:add|Add)[A-Z_]/.test(symbol.name) ? ["adds"] : []),
      ...(/^With[A-Z]/.test(symbol.name) ? ["option"] : []),
      ...(/^use[A-Z]/.test(symbol.name) ? ["hook"] : []),
      ...(/^[A-Z].*[a-z]/.test(symbol.name) && /[jt]sx$/.test(symbol.path) && symbol.kind === "function"
        ? ["component"]
        : []),
    ],
  };
}

/** Public declarations first, then the largest. */
export function byImportance(symbols: readonly SymbolFact[]): SymbolFact[] {
  const importance = (symbol: SymbolFact): number => Math.log2(1 + symbol.lines) + (symbol.public ? 3 : 0);
  return symbols.toSorted((a, b) => importance(b) - importance(a));
}

/** Leaves out the methods of a type that itself came or went. */
export function outermost(symbols: readonly SymbolFact[]): SymbolFact[] {
  const names = new Set(symbols.filter((symbol) => !symbol.owner).map((symbol) => symbol.name));
  return symbols.filter((symbol) => !symbol.owner || !names.has(symbol.owner));
}

/** A method of an interface and those of its implementations are one, which goes by the owner with the plainest name. */
function merged(symbols: readonly SymbolFact[]): SymbolFact[] {
  return [
    ...Map.groupBy(symbols, ({ name, owner, path }) =>
      owner && !isNameless(name) ? name : `${name} ${owner} ${path}`,
    ).values(),
  ].map((alike) => ({
    ...alike.reduce((best, each) => ((each.owner?.length ?? 0) < (best.owner?.length ?? 0) ? each : best)),
    lines: sumOfLines(alike),
  }));
}

/** A claim for each of the main symbols, and one for them all. */
function eachAndAll(
  kind: "added" | "removed" | "moved" | "edited" | "documented" | "deprecated" | "hidden" | "exposed",
  symbols: readonly SymbolFact[],
  slotsOf?: (symbol: SymbolFact) => Claim["slots"],
): Claim[] {
  const tops = byImportance(merged(outermost(symbols)));
  const [first] = tops;
  if (!first) return [];
  const each = tops.slice(0, MOST_PER_KIND).map((symbol) => ({
    ...claimOf(`symbol-${kind}`, symbol, slotsOf?.(symbol)),
    lines: Math.max(symbol.lines, sumOfLines(symbols.filter((member) => member.owner === symbol.name))),
  }));
  if (tops.length === 1) return each;
  const sharedKind = shared(tops, (symbol) => symbol.kind);
  const slots = {
    names: shortList(tops.map(displayName)),
    kinds: sharedKind && (PLURALS[sharedKind] ?? `${sharedKind}s`),
    count: String(tops.length),
    owner: shared(tops, (symbol) => symbol.owner),
    topic: sharedTopic(tops.map((symbol) => symbol.path)),
    file: shared(tops, (symbol) => labelOf(symbol.path)),
  };
  return [...each, { kind: `symbols-${kind}`, path: first.path, lines: sumOfLines(tops), slots }];
}

/** A new function is told by what it does for the old code that calls it. */
function withCallers(claim: Claim, overview: Overview): Claim {
  const name = claim.slots.name?.split(".").at(-1) ?? "\0";
  const uses = overview.facts.edits.filter(
    (edit) =>
      [edit.target, edit.to, edit.action?.object, edit.condition?.subject].some((part) => part?.includes(name)) &&
      overview.byPath.get(edit.path)?.role === "source",
  );
  const traits = [...(claim.traits ?? []), uses.length > 0 ? "called" : "uncalled"];
  const places =
    uses.length > 0
      ? placesOf(uses, overview)
      : overview.byPath.get(claim.path)?.status === "modified"
        ? [fileTitle(claim.path, overview)]
        : [];
  return { ...claim, traits, places, lines: claim.lines + sumOfLines(uses) };
}

/** What goes without any of its uses going with it had none, as far as the change can tell. */
function withUse(claim: Claim, { files }: Overview): Claim {
  const name = claim.slots.name?.split(".").at(-1);
  const lines = files.slice(0, 20).flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.removed));
  const mentions = name ? lines.filter((line) => line.includes(name) && !/^\s*(?:\/[/*]|\*|#)/.test(line)).length : 0;
  const isUnused =
    claim.traits?.includes("private") &&
    mentions === 1 &&
    files.every((file) => file.addedLines <= file.removedLines / 3);
  return isUnused ? { ...claim, traits: [...(claim.traits ?? []), "unused"] } : claim;
}

export function symbolClaims(overview: Overview): Claim[] {
  const { facts } = overview;
  const isRouted = facts.edits.length === 1 && facts.edits[0]?.kind.startsWith("route") && facts.symbols.length === 1;
  // The handler of a route is told by its address.
  if (isRouted) return [];
  // An element is told by its edit, and not by its id.
  const symbols = facts.symbols.filter(({ kind }) => kind !== "element");
  const where = (test: (symbol: SymbolFact) => unknown): SymbolFact[] => symbols.filter(test);
  const main = (test: (symbol: SymbolFact) => unknown): SymbolFact[] =>
    byImportance(where(test)).slice(0, MOST_PER_KIND);
  const isEdited = (symbol: SymbolFact): boolean => symbol.change === "edited" || symbol.change === "signature";
  return [
    ...eachAndAll(
      "added",
      where((symbol) => symbol.change === "added"),
    ).map((claim) => withCallers(claim, overview)),
    ...eachAndAll(
      "removed",
      where((symbol) => symbol.change === "removed"),
    ).map((claim) => withUse(claim, overview)),
    ...eachAndAll(
      "moved",
      where((symbol) => symbol.change === "moved"),
      (symbol) => ({ source: symbol.oldPath && labelOf(symbol.oldPath) }),
    ),
    ...eachAndAll(
      "edited",
      where((symbol) => isEdited(symbol) && !symbol.commentsOnly && !isNameless(displayName(symbol))),
    ),
    ...eachAndAll(
      "documented",
      where((symbol) => symbol.commentsOnly && symbol.doc),
    ),
    ...eachAndAll(
      "deprecated",
      where((symbol) => symbol.deprecated && symbol.change !== "added"),
    ),
    ...main((symbol) => symbol.change === "renamed").map((symbol) => renameClaim(symbol, facts.edits)),
    ...main((symbol) => symbol.change === "signature").map((symbol) => claimOf("signature-changed", symbol)),
    ...main((symbol) => symbol.commentsOnly).map((symbol) => claimOf("symbol-commented", symbol)),
    ...main((symbol) => symbol.extractedFrom).map((symbol) =>
      claimOf("symbol-extracted", symbol, { source: symbol.extractedFrom }),
    ),
    ...eachAndAll(
      "exposed",
      where((symbol) => symbol.wasPublic === false),
    ),
    ...eachAndAll(
      "hidden",
      where((symbol) => symbol.wasPublic === true),
    ),
  ];
}

/** The callers that follow a rename are part of it. */
function renameClaim(symbol: SymbolFact, edits: Overview["facts"]["edits"]): Claim {
  const uses = edits.filter((edit) => edit.to?.endsWith(symbol.name) && edit.from?.endsWith(symbol.oldName ?? ""));
  const lines = symbol.lines + sumOfLines(uses);
  return { ...claimOf("symbol-renamed", symbol, { name: symbol.name, old: symbol.oldName }), lines };
}

/** New flags, environment variables and routes: what a user of the program will see. */
export function interfaceClaims(overview: Overview): Claim[] {
  const phrases = overview.facts.phrases.filter(
    ({ kind, path }) => kind !== "comment" && kind !== "error-message" && overview.byPath.get(path)?.role === "source",
  );
  return [...Map.groupBy(phrases, (phrase) => phrase.kind)].flatMap(([kind, group]) => {
    const names = unique(group.map((phrase) => phrase.text));
    return group.slice(0, MOST_PER_KIND).map(({ text, path }, position) => ({
      kind: kind === "route" ? "endpoint-added" : kind === "flag" ? "flag-added" : "variable-added",
      path,
      lines: (overview.byPath.get(path)?.addedLines ?? 1) / names.length,
      slots: { name: text, names: position === 0 ? shortList(names) : undefined, topic: topicOf(path) },
    }));
  });
}

/** Imports, when they are all that a file's change consists of. */
export function importClaims(overview: Overview): Claim[] {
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
