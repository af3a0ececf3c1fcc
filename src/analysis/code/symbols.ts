import type { ImportFact, SymbolChange, SymbolFact } from "../facts.ts";
import type { Pair } from "../pairing.ts";
import { compareLines } from "./diff-kind.ts";
import { hasNewName, isCallable, isConstructor, isType, matchDeclarations, type Placed } from "./match-declarations.ts";
import {
  changedIn,
  innermost,
  inTestCode,
  lineAt,
  numbersIn,
  type Reading,
  type Side,
  spanOf,
  squeeze,
  textIn,
} from "./side.ts";

/** How much of a new function must come from the lines that another one lost. */
const EXTRACTED_SHARE = 0.6;

export function findSymbols(readings: readonly Reading[]): SymbolFact[] {
  const { pairs, onlyBefore, onlyAfter } = matchDeclarations(readings);
  const own = ownChangedLines([...pairs.flat(), ...onlyBefore, ...onlyAfter]);
  const edited = pairs.filter(
    ([before, after]) => isCallable(before.declaration) && (own.has(before) || own.has(after)),
  );
  const travelled = new Set(pairs.filter(hasTravelled).map(([, after]) => after.declaration.name));
  return [
    ...worthListing([...onlyAfter], "before").map((placed) => ({
      ...factOf(placed, "added", changedIn(placed.side, placed.declaration.lines).length),
      ...(placed.declaration.doc !== "" && { doc: placed.declaration.doc }),
      ...extraction(placed, edited),
    })),
    ...worthListing([...onlyBefore], "after").map((placed) =>
      factOf(placed, "removed", changedIn(placed.side, placed.declaration.lines).length),
    ),
    ...pairs.flatMap((pair) => {
      const lines = (own.get(pair[0]) ?? 0) + (own.get(pair[1]) ?? 0);
      return lines === 0 ? [] : describePair(pair, lines, travelled.has(pair[1].declaration.owner ?? ""));
    }),
  ];
}

function hasTravelled([before, after]: Pair<Placed>): boolean {
  return before.reading !== after.reading;
}

/** How many changed lines each declaration has, leaving out blank ones and those of what is declared inside it. */
function ownChangedLines(all: Placed[]): Map<Placed, number> {
  const counts = new Map<Placed, number>();
  for (const [side, placed] of Map.groupBy(all, (item) => item.side)) {
    const spans = placed.map((item) => ({ item, lines: spanOf(side, item.declaration) }));
    for (const line of side.changed) {
      if (lineAt(side, line).trim() === "" || inTestCode(side, line)) continue;
      const item = innermost(spans, line)?.item;
      if (item) counts.set(item, (counts.get(item) ?? 0) + 1);
    }
    // Several can share a line: `enum Size { S, M }`.
    for (const item of placed) if (hasNewName(item) && !counts.has(item)) counts.set(item, 1);
  }
  return counts;
}

/** Of the declarations that only one version has, those that surely came or went and are not mere parts of a type. */
function worthListing(unmatched: Placed[], other: "before" | "after"): Placed[] {
  const sure = unmatched.filter((placed) => hasNewName(placed) && !mayBeMisread(placed, placed.reading[other]));
  const types = new Set(sure.filter((placed) => isType(placed.declaration)).map(({ declaration }) => declaration.name));
  const seen = new Set<string>();
  return sure.filter(({ declaration: { kind, owner, name }, reading }) => {
    if ((kind === "field" || kind === "variant") && types.has(owner ?? "")) return false;
    const overloads = `${reading.file.path} ${owner} ${name}`;
    return !seen.has(overloads) && seen.add(overloads);
  });
}

/** A syntax error can hide a declaration from the parser while its name is still there. */
function mayBeMisread({ declaration }: Placed, other: Side): boolean {
  const { hasErrors, tokens } = other.outline;
  return hasErrors && tokens.some((token) => token.text === declaration.name && other.changed.has(token.line));
}

function factOf({ declaration, reading }: Placed, change: SymbolChange, lines: number): SymbolFact {
  const { name, kind, owner } = declaration;
  return { name, kind, change, path: reading.file.path, ...(owner && { owner }), public: declaration.public, lines };
}

function describePair(pair: Pair<Placed>, lines: number, movedWithOwner: boolean): SymbolFact[] {
  const [before, after] = pair;
  const [a, b] = [before.declaration, after.declaration];
  const moved = hasTravelled(pair) && !movedWithOwner;
  const isRenamed = a.name !== b.name && !(isConstructor(a) && isConstructor(b));
  const change = isRenamed ? "renamed" : moved ? "moved" : changeInPlace(pair);
  if (change === undefined) return [];
  const addedParameters = b.parameters.filter((name) => !a.parameters.includes(name));
  const removedParameters = a.parameters.filter((name) => !b.parameters.includes(name));
  const fact: SymbolFact = {
    ...factOf(after, change === "comments" ? "edited" : change, lines),
    ...(change === "comments" && { commentsOnly: true }),
    ...(change === "renamed" && { oldName: a.name }),
    ...(moved && { oldPath: before.reading.file.path }),
    ...(a.public !== b.public && { wasPublic: a.public }),
    ...(addedParameters.length > 0 && { addedParameters }),
    ...(removedParameters.length > 0 && { removedParameters }),
    ...(b.doc !== "" && squeeze(a.doc.replaceAll(a.name, b.name)) !== squeeze(b.doc) && { doc: b.doc }),
    ...(b.deprecated && !a.deprecated && { deprecated: true }),
  };
  return [fact];
}

function changeInPlace([before, after]: Pair<Placed>): "signature" | "edited" | "comments" | undefined {
  const [a, b] = [before.declaration, after.declaration];
  const [oldSpan, newSpan] = [spanOf(before.side, a), spanOf(after.side, b)];
  const oldText = textIn(before.side, oldSpan);
  // It only changed places, or follows its owner's new name.
  if ((a.owner && b.owner ? oldText.replaceAll(a.owner, b.owner) : oldText) === textIn(after.side, newSpan)) {
    return undefined;
  }
  const nature = compareLines(before.reading, oldSpan, after.reading, newSpan);
  if (nature !== "content") return nature === "comments" ? nature : undefined;
  const bare = (signature: string): string => signature.replace(/[,;](?=[)\]}>]|$)/g, "").replaceAll("'", '"');
  return bare(a.signature) === bare(b.signature) ? "edited" : "signature";
}

function extraction(added: Placed, edited: Pair<Placed>[]): Pick<SymbolFact, "extractedFrom"> {
  const { name } = added.declaration;
  const calls = ([, { side, declaration }]: Pair<Placed>): boolean =>
    changedIn(side, declaration.lines).some((line) => lineAt(side, line).includes(`${name}(`));
  const callers = isCallable(added.declaration) ? edited.filter(calls) : [];
  if (callers.length === 0) return {};
  const body = distinctiveLines(added).slice(1);
  const source = callers.find(([before, after]) => {
    const lost = new Set(distinctiveLines(before)).difference(new Set(distinctiveLines(after)));
    return body.filter((line) => lost.has(line)).length >= Math.max(2, body.length * EXTRACTED_SHARE);
  });
  return source ? { extractedFrom: source[1].declaration.name } : {};
}

/** Its lines that hold more than brackets. */
function distinctiveLines({ side, declaration }: Placed): string[] {
  const lines = numbersIn(declaration.lines).map((line) => lineAt(side, line).trim());
  return lines.filter((line) => line.length > 5);
}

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
