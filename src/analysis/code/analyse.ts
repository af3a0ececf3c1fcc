import type { FileTexts } from "../../git/change.ts";
import { canParse, languageOf } from "../../syntax/languages.ts";
import type { Outliner } from "../../syntax/outline.ts";
import type { ClassifiedFile, CodeFacts, FileFact, SymbolFact } from "../facts.ts";
import { hasChangedCode, PARSE_BUDGET, withinBudget } from "./budget.ts";
import { diffKindOf } from "./diff-kind.ts";
import { countTogether, findCodeEdits, findProseEdits } from "./edits/find.ts";
import { definitionOn, findHunkSymbols } from "./hunk-symbols.ts";
import { findPhrases } from "./phrases.ts";
import { readParsed, readPlain } from "./read-sides.ts";
import { inTestCode, type Reading, type Side } from "./side.ts";
import { findImports, findSymbols } from "./symbols.ts";
import { findTests } from "./tests.ts";

const MOST_DOCUMENTS = 100;

export function analyseCode(
  files: ClassifiedFile[],
  toParse: ClassifiedFile[],
  texts: Map<string, FileTexts>,
  outliner: Outliner | undefined,
): CodeFacts {
  const parsed = new Map(outliner ? parseWithinBudget(toParse, texts, outliner) : []);
  const plain = new Map(readWithoutGrammar(files));
  const fileFacts = files.map((file) => factOf(file, parsed.get(file), plain.has(file)));
  const reformatted = new Set(fileFacts.filter((file) => file.nature === "format").map((file) => file.path));
  const isReported = ({ file }: Reading): boolean => !reformatted.has(file.path);
  const withOutline = [...parsed.values()].filter(isReported);
  const withoutOutline = [...plain.values()].filter(isReported);
  const readings = [...withOutline, ...withoutOutline];
  const symbols = [
    ...withoutPossibleMoves(findSymbols(withOutline), fileFacts),
    ...findHunkSymbols(withoutOutline.map(({ file }) => file)),
  ];
  const documents = fileFacts.filter(({ role }) => role === "doc" || role === "note").slice(0, MOST_DOCUMENTS);
  return {
    files: fileFacts,
    symbols,
    imports: withOutline.flatMap(findImports),
    tests: findTests(withOutline),
    edits: countTogether([...findCodeEdits(readings, symbols), ...documents.flatMap(findProseEdits)]),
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
    if (!text) continue;
    const size = text.after.length + (file.removedLines > 0 ? text.before.length : 0);
    if (size > left) continue;
    left -= size;
    yield [file, readParsed(file, text, outliner)];
  }
}

function* readWithoutGrammar(files: ClassifiedFile[]): Generator<[ClassifiedFile, Reading]> {
  const isWanted = (file: ClassifiedFile): boolean =>
    hasChangedCode(file) &&
    file.status !== "copied" &&
    !canParse(file.path) &&
    languageOf(file.path)?.kind === "program";
  for (const file of withinBudget(files.filter(isWanted))) {
    const language = languageOf(file.path);
    if (language) yield [file, readPlain(file, language)];
  }
}

function factOf(file: ClassifiedFile, parsed: Reading | undefined, isReadPlain: boolean): FileFact {
  const unread = hasChangedCode(file) && canParse(file.path) ? "over-budget" : "none";
  const testLinesOf = (side: Side): number => [...side.changed].filter((line) => inTestCode(side, line)).length;
  return {
    ...file,
    nature: diffKindOf(file, parsed),
    reading: parsed ? "parsed" : isReadPlain ? "hunk-headers" : unread,
    testLines: parsed && file.role === "source" ? testLinesOf(parsed.before) + testLinesOf(parsed.after) : 0,
  };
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
