import type { SymbolFact } from "../../analysis/facts.ts";
import { listOf, wordSet } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import type { Overview } from "../overview.ts";
import { labelOf, sharedTopic, topicOf } from "../topic.ts";
import { type Lead, MOST_PER_KIND, shared, shortList, sumOfLines } from "./lead.ts";

const SETTINGS_TYPE = /(?:options?|opts|config(?:uration)?|settings|params|args|flags|props)$/i;
/** Names that say nothing without their owner. */
const NAMELESS: ReadonlySet<string> = wordSet(
  `constructor __init__ __construct __call__ __invoke initialize new default init main run create setup meta exports
   string fmt from get set call execute apply handle process module`,
);

const PLURALS: Readonly<Record<string, string>> = { class: "classes" };

export function qualifiedName(symbol: SymbolFact): string {
  return symbol.owner && symbol.owner !== symbol.name ? `${symbol.owner}.${symbol.name}` : symbol.name;
}

function displayName(symbol: SymbolFact): string {
  return NAMELESS.has(symbol.name.toLowerCase()) ? qualifiedName(symbol) : symbol.name;
}

/** How to say where an edit is: by its declaration or, when that name is as bare as `create`, by its file. */
export function placeName(name: string | undefined, path: string): string | undefined {
  return name !== undefined && NAMELESS.has(name.toLowerCase()) ? topicOf(path) : name;
}

function isMember(symbol: SymbolFact): boolean {
  return symbol.kind === "field" || symbol.kind === "variant";
}

function leadOf(kind: string, symbol: SymbolFact, slots: Lead["slots"] = {}): Lead {
  const name = displayName(symbol);
  const owner = name === symbol.name && symbol.owner !== name ? symbol.owner : undefined;
  const topic = topicOf(symbol.path);
  const option = symbol.kind === "field" && SETTINGS_TYPE.test(symbol.owner ?? "");
  return {
    kind,
    path: symbol.path,
    lines: symbol.lines,
    slots: { name, owner, topic, kind: symbol.kind, file: labelOf(symbol.path), ...slots },
    traits: [
      symbol.kind,
      symbol.public ? "public" : "private",
      isMember(symbol) ? "member" : "declaration",
      ...(option ? ["option"] : []),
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

/** A lead for each of the main symbols, and one for them all. */
function eachAndAll(
  kind: string,
  symbols: readonly SymbolFact[],
  slotsOf?: (symbol: SymbolFact) => Lead["slots"],
): Lead[] {
  const tops = byImportance(outermost(symbols));
  const [first] = tops;
  if (!first) return [];
  const each = tops.slice(0, MOST_PER_KIND).map((symbol) => ({
    ...leadOf(`symbol-${kind}`, symbol, slotsOf?.(symbol)),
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

function signatureLead(symbol: SymbolFact): Lead {
  const [added, removed] = [symbol.addedParameters ?? [], symbol.removedParameters ?? []];
  if (added.length > 0 === removed.length > 0) return leadOf("signature-changed", symbol);
  const names = [...added, ...removed];
  const slots =
    names.length === 1 ? { parameter: names[0] } : { parameters: names.length <= 3 ? listOf(names) : undefined };
  return leadOf(added.length > 0 ? "parameter-added" : "parameter-removed", symbol, slots);
}

export function symbolLeads({ facts }: Overview): Lead[] {
  const where = (test: (symbol: SymbolFact) => unknown): SymbolFact[] => facts.symbols.filter(test);
  const main = (test: (symbol: SymbolFact) => unknown): SymbolFact[] =>
    byImportance(where(test)).slice(0, MOST_PER_KIND);
  const isEdited = (symbol: SymbolFact): boolean => symbol.change === "edited" || symbol.change === "signature";
  return [
    ...eachAndAll(
      "added",
      where((symbol) => symbol.change === "added"),
    ),
    ...eachAndAll(
      "removed",
      where((symbol) => symbol.change === "removed"),
    ),
    ...eachAndAll(
      "moved",
      where((symbol) => symbol.change === "moved"),
      (symbol) => ({ source: symbol.oldPath && labelOf(symbol.oldPath) }),
    ),
    ...eachAndAll(
      "edited",
      where((symbol) => isEdited(symbol) && !symbol.commentsOnly && !NAMELESS.has(displayName(symbol).toLowerCase())),
    ),
    ...eachAndAll(
      "documented",
      where((symbol) => symbol.commentsOnly && symbol.doc),
    ),
    ...eachAndAll(
      "deprecated",
      where((symbol) => symbol.deprecated && symbol.change !== "added"),
    ),
    ...main((symbol) => symbol.change === "renamed").map((symbol) => renameLead(symbol, facts.edits)),
    ...main((symbol) => symbol.change === "signature").map(signatureLead),
    ...main((symbol) => symbol.commentsOnly).map((symbol) => leadOf("symbol-commented", symbol)),
    ...main((symbol) => symbol.extractedFrom).map((symbol) =>
      leadOf("symbol-extracted", symbol, { source: symbol.extractedFrom }),
    ),
    ...main((symbol) => symbol.wasPublic !== undefined).map((symbol) =>
      leadOf(symbol.public ? "symbol-exposed" : "symbol-hidden", symbol),
    ),
  ];
}

/** The callers that follow a rename are part of it. */
function renameLead(symbol: SymbolFact, edits: Overview["facts"]["edits"]): Lead {
  const uses = edits.filter((edit) => edit.to?.endsWith(symbol.name) && edit.from?.endsWith(symbol.oldName ?? ""));
  const lines = symbol.lines + 2 * sumOf(uses, (edit) => edit.count);
  return { ...leadOf("symbol-renamed", symbol, { name: symbol.name, old: symbol.oldName }), lines };
}
