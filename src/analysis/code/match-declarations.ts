import { splitWords } from "../../english/words.ts";
import type { Declaration } from "../../syntax/outline.ts";
import { type Fingerprint, fingerprintOf, Pairing, similarity } from "../pairing.ts";
import { contains, inTestCode, type Reading, regionOf, type Side, textIn } from "./side.ts";

const MOVED_SIMILARITY = 0.6;
const RENAMED_SIMILARITY = 0.85;
/** Less will do when the new name stands where the old one stood and shares a word with it. */
const RENAMED_IN_PLACE_SIMILARITY = 0.65;
/** With fewer tokens, unrelated declarations look alike: `a: string` and `b: string`. */
const DISTINCTIVE_SIZE = 20;
const MOST_COMPARISONS = 4000;
/** More than a change within the budget can touch, unless its code is minified. */
const MOST_DECLARATIONS = 2000;

/** A declaration in one version of one file. */
export interface Placed {
  declaration: Declaration;
  reading: Reading;
  side: Side;
  fingerprint?: Fingerprint;
}

export function isType({ kind }: Declaration): boolean {
  return kind === "class" || kind === "struct" || kind === "interface" || kind === "type" || kind === "enum";
}

export function isCallable({ kind }: Declaration): boolean {
  return kind === "function" || kind === "method";
}

/** In the languages that name it after its class. */
export function isConstructor({ name, owner }: Declaration): boolean {
  return name === owner;
}

export function hasNewName({ declaration, side }: Placed): boolean {
  return side.changed.has(declaration.nameLine);
}

/** Finds the old version of each declaration: in place, in another file, or under another name. */
export function matchDeclarations(readings: readonly Reading[]): Pairing<Placed> {
  const pairing = new Pairing(place(readings, "before"), place(readings, "after"))
    .joinBy((placed) => (hasNewName(placed) ? undefined : `${addressOf(placed)} ${placed.declaration.signature}`))
    .joinBy((placed) => `${addressOf(placed)} ${familyOf(placed)} ${placed.declaration.signature}`)
    .joinBy((placed) => `${addressOf(placed)} ${familyOf(placed)}`)
    .joinBy(addressOf);
  joinMovedAndRenamed(pairing, (placed) => isType(placed.declaration));
  joinMembersThroughOwners(pairing);
  joinMovedAndRenamed(pairing, (placed) => !isType(placed.declaration));
  return pairing;
}

function place(readings: readonly Reading[], which: "before" | "after"): Placed[] {
  return readings.flatMap((reading) => {
    const side = reading[which];
    if ([reading.before, reading.after].some(({ outline }) => outline.declarations.length > MOST_DECLARATIONS))
      return [];
    const isSymbol = (declaration: Declaration): boolean => !inTestCode(side, declaration.nameLine);
    return side.outline.declarations.filter(isSymbol).map((declaration) => ({ declaration, reading, side }));
  });
}

function addressOf({ reading, declaration }: Placed): string {
  return `${reading.file.path} ${declaration.owner ?? ""} ${declaration.name}`;
}

function familyOf({ declaration }: Placed): string {
  return isType(declaration) ? "type" : isCallable(declaration) ? "function" : declaration.kind;
}

function fingerprint(placed: Placed): Fingerprint {
  placed.fingerprint ??= fingerprintOf(textIn(placed.side, placed.declaration.lines), placed.declaration.name);
  return placed.fingerprint;
}

/** The members of a type that moved or was renamed go with it. */
function joinMembersThroughOwners(pairing: Pairing<Placed>): void {
  const newOwners = new Map<string, string>();
  for (const [before, after] of pairing.pairs) {
    if (isType(before.declaration)) newOwners.set(before.declaration.name, after.declaration.name);
  }
  const keyOf = ({ declaration, side, reading }: Placed): string | undefined => {
    const { owner, name } = declaration;
    if (owner === undefined) return undefined;
    return `${side === reading.before ? (newOwners.get(owner) ?? owner) : owner} ${isConstructor(declaration) ? "" : name}`;
  };
  const followsOwner = (before: Placed, after: Placed): boolean =>
    before.reading === after.reading || newOwners.has(before.declaration.owner ?? "");
  pairing.joinBy(keyOf, followsOwner);
}

function joinMovedAndRenamed(pairing: Pairing<Placed>, wanted: (placed: Placed) => boolean): void {
  const isCandidate = (placed: Placed): boolean => wanted(placed) && hasNewName(placed);
  const keyOf = (placed: Placed): string | undefined =>
    isCandidate(placed) ? `${familyOf(placed)} ${placed.declaration.name}` : undefined;
  pairing.joinBy(keyOf, hasMoved);

  const gone = [...pairing.onlyBefore].filter(isCandidate);
  const come = [...pairing.onlyAfter].filter(isCandidate);
  if (gone.length * come.length > MOST_COMPARISONS) return;
  const renames = gone.flatMap((before) => come.map((after) => ({ before, after, score: renameScore(before, after) })));
  for (const { before, after } of renames.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)) {
    if (pairing.onlyBefore.has(before) && pairing.onlyAfter.has(after)) pairing.join(before, after);
  }
}

/** Many types have a `toString`, and many packages an `Option`, so a short one must be the same in all else. */
function hasMoved(before: Placed, after: Placed): boolean {
  const score = similarity(fingerprint(before), fingerprint(after));
  const sameOwner = before.declaration.owner === after.declaration.owner;
  const isDistinctive = fingerprint(after).size >= (sameOwner ? DISTINCTIVE_SIZE : 2 * DISTINCTIVE_SIZE);
  return isDistinctive ? score >= MOVED_SIMILARITY : sameOwner && score >= RENAMED_SIMILARITY;
}

/** Zero unless one is surely the other under a new name. */
function renameScore(before: Placed, after: Placed): number {
  const [a, b] = [before.declaration, after.declaration];
  if (familyOf(before) !== familyOf(after) || a.name === b.name) return 0;
  const inPlace = isInPlace(before, after);
  if (!inPlace && (a.owner !== b.owner || before.reading.file.role !== after.reading.file.role)) return 0;
  const score = similarity(fingerprint(before), fingerprint(after));
  const related = sharedWords(a.name, b.name);
  if (fingerprint(after).size < DISTINCTIVE_SIZE) {
    const isSure = inPlace && score === 1 && (related >= 0.5 || replacesUses(after.reading, a.name, b.name));
    return isSure ? score + related : 0;
  }
  const needed = inPlace && related > 0 ? RENAMED_IN_PLACE_SIMILARITY : RENAMED_SIMILARITY;
  return score >= needed ? score + related / 10 + Number(inPlace) : 0;
}

function isInPlace(before: Placed, after: Placed): boolean {
  if (before.reading !== after.reading) return false;
  const hunk = after.reading.file.hunks
    .map(regionOf)
    .find((lines) => contains(lines.after, after.declaration.nameLine));
  return hunk !== undefined && contains(hunk.before, before.declaration.nameLine);
}

/** The share of the longer name's words that both names have. */
function sharedWords(a: string, b: string): number {
  const [first, second] = [splitWords(a), splitWords(b)];
  return first.filter((word) => second.includes(word)).length / Math.max(1, first.length, second.length);
}

/** Whether some line besides the declaration was changed from one name to the other, and in nothing else. */
function replacesUses({ file }: Reading, oldName: string, newName: string): boolean {
  const follows = (line: string, added: string[]): boolean =>
    line.includes(oldName) && added.includes(line.replaceAll(oldName, newName));
  return file.hunks.flatMap(({ removed, added }) => removed.filter((line) => follows(line, added))).length > 1;
}
