import type { FileTexts } from "../../git/change.ts";
import { canParse, languageOf } from "../../syntax/languages.ts";
import type { Outliner } from "../../syntax/outline.ts";
import type { EditFact } from "../edits/edit.ts";
import { type FileEdits, findEdits } from "../edits/find.ts";
import type { ClassifiedFile, CodeFacts, FileFact, SymbolFact } from "../facts.ts";
import { hasChangedCode, PARSE_BUDGET, withinBudget } from "./budget.ts";
import { diffKindOf } from "./diff-kind.ts";
import { definitionOn, findHunkSymbols } from "./hunk-symbols.ts";
import { findPhrases } from "./phrases.ts";
import { readParsed, readPlain } from "./read-sides.ts";
import { inTestCode, type Reading, type Side } from "./side.ts";
import { findImports, findSymbols } from "./symbols.ts";
import { findTests } from "./tests.ts";

export function analyseCode(
  files: ClassifiedFile[],
  toParse: ClassifiedFile[],
  toCompare: ClassifiedFile[],
  texts: Map<string, FileTexts>,
  outliner: Outliner | undefined,
): CodeFacts {
  const parsed = new Map(outliner ? parseWithinBudget(toParse, texts, outliner) : []);
  const unparsable = toParse.filter((file) => !outliner?.parses(file.path));
  const plain = new Map(readWithoutGrammar(files, unparsable));
  const compared = new Map(toCompare.map((file) => [file, findEdits(file, texts.get(file.path))]));
  const fileFacts = files.map((file) => factOf(file, parsed.get(file), plain.has(file), compared.get(file)));
  const reformatted = new Set(fileFacts.filter((file) => file.nature === "format").map((file) => file.path));
  const isReported = ({ file }: Reading): boolean => !reformatted.has(file.path);
  const withOutline = [...parsed.values()].filter(isReported);
  const withoutOutline = [...plain.values()].filter(isReported);
  const readings = [...withOutline, ...withoutOutline];
  const symbols = [
    ...withoutPossibleMoves(findSymbols(withOutline), fileFacts),
    ...findHunkSymbols(withoutOutline.map(({ file }) => file)),
  ];
  const edits = [...compared].flatMap(([file, { edits }]) =>
    reformatted.has(file.path) ? [] : edits.filter((edit) => !isInOwnTests(edit, file, parsed.get(file))),
  );
  return {
    files: fileFacts,
    symbols: withRenames(symbols, edits),
    imports: withOutline.flatMap(findImports),
    tests: findTests(withOutline),
    edits,
    phrases: findPhrases(readings),
  };
}

function* parseWithinBudget(
  files: ClassifiedFile[],
  texts: Map<string, FileTexts>,
  outliner: Outliner,
): Generator<[ClassifiedFile, Reading]> {
  let left: number = PARSE_BUDGET.characters;
  for (const file of files) {
    const text = texts.get(file.path);
    if (!text || !outliner.parses(file.path)) continue;
    const size = text.after.length + (file.removedLines > 0 ? text.before.length : 0);
    if (size > left) continue;
    left -= size;
    yield [file, readParsed(file, text, outliner)];
  }
}

function* readWithoutGrammar(
  files: ClassifiedFile[],
  unparsable: ClassifiedFile[],
): Generator<[ClassifiedFile, Reading]> {
  const isWanted = (file: ClassifiedFile): boolean =>
    hasChangedCode(file) &&
    file.status !== "copied" &&
    (!canParse(file.path) || unparsable.includes(file)) &&
    languageOf(file.path)?.kind === "program";
  for (const file of withinBudget(files.filter(isWanted))) {
    const language = languageOf(file.path);
    if (language) yield [file, readPlain(file, language)];
  }
}

function factOf(
  file: ClassifiedFile,
  parsed: Reading | undefined,
  isReadPlain: boolean,
  compared: FileEdits | undefined,
): FileFact {
  const unread = hasChangedCode(file) && canParse(file.path) ? "over-budget" : "none";
  const testLinesOf = (side: Side): number => [...side.changed].filter((line) => inTestCode(side, line)).length;
  const testLines = parsed && file.role === "source" ? testLinesOf(parsed.before) + testLinesOf(parsed.after) : 0;
  const lines = compared?.lines || file.addedLines + file.removedLines;
  const isImportsOnly = compared?.lines === 0 && compared.edits.length === 0;
  return {
    ...file,
    nature: diffKindOf(file, parsed),
    reading: parsed ? "parsed" : isReadPlain ? "hunk-headers" : unread,
    testLines,
    editedLines: isImportsOnly ? 0.2 : Math.max(1, lines - 0.8 * testLines),
  };
}

/** The tests inside a source file are not what a change to it is about. */
function isInOwnTests({ inside }: EditFact, { role }: ClassifiedFile, reading: Reading | undefined): boolean {
  return (
    role === "source" &&
    reading !== undefined &&
    reading.after.outline.tests.some(({ title }) => inside.includes(title))
  );
}

/** A declaration too short to be matched by its body is still renamed where only its name was replaced. */
function withRenames(symbols: SymbolFact[], edits: readonly EditFact[]): SymbolFact[] {
  const renames = edits.filter(({ kind }) => kind === "variable-renamed");
  const find = (change: string, name: string | undefined): SymbolFact | undefined =>
    symbols.find((symbol) => symbol.change === change && symbol.name === name);
  const oldNames = new Map(
    renames.flatMap(({ from, to }) => (find("removed", from) && find("added", to) ? [[to, from]] : [])),
  );
  const gone = new Set(oldNames.values());
  return symbols.flatMap((symbol) => {
    if (symbol.change === "removed" && gone.has(symbol.name)) return [];
    const oldName = symbol.change === "added" ? oldNames.get(symbol.name) : undefined;
    return oldName ? { ...symbol, change: "renamed" as const, oldName } : symbol;
  });
}

/** What seems added or removed may only have moved from or to a file that was not parsed. */
function withoutPossibleMoves(symbols: SymbolFact[], files: FileFact[]): SymbolFact[] {
  const hunks = files.flatMap((file) => (file.reading === "over-budget" ? file.hunks : []));
  if (hunks.length === 0 || symbols.every(({ change }) => change !== "added" && change !== "removed")) return symbols;
  const definedIn = (lines: string[]): Set<string | undefined> =>
    new Set(lines.map((line) => definitionOn(line)?.name));
  const lost = definedIn(hunks.flatMap((hunk) => hunk.removed));
  const gained = definedIn(hunks.flatMap((hunk) => hunk.added));
  return symbols.filter(
    ({ change, name }) => !(change === "added" ? lost.has(name) : change === "removed" && gained.has(name)),
  );
}
