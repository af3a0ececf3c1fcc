import type { Hunk } from "../../../git/change.ts";
import { languageOf } from "../../../syntax/languages.ts";
import type { LineRange, Token } from "../../../syntax/outline.ts";
import type { ClassifiedFile, EditFact, SymbolFact } from "../../facts.ts";
import { changedLinesOf } from "../budget.ts";
import { compareLines } from "../diff-kind.ts";
import { enclosing } from "../hunk-symbols.ts";
import { normaliseTokens } from "../normalise.ts";
import { contains, innermost, inTestCode, numbersIn, type Reading, regionOf, type Side, tokensIn } from "../side.ts";
import { alignLines } from "./align.ts";
import { editsOfChangedLine } from "./changed-line.ts";
import type { CodeLine, Edit, Surroundings } from "./edit.ts";
import { calleesOf, lastPartOf } from "./names.ts";
import { proseEdits } from "./prose.ts";
import { editsOfGoneLine, editsOfNewLine } from "./whole-line.ts";

/** A longer hunk is a rewrite, which no single kind of edit describes. */
const LONGEST_HUNK = 40;
/** In a longer one, a call is a detail of new or deleted code. */
const LONGEST_HUNK_FOR_CALLS = 10;
const MOST_HUNKS_IN_A_FILE = 40;
/** Single edits say little about a large change, so only this many of its lines are searched for them. */
const MOST_LINES = 400;
const MOST_TOKENS_IN_A_LINE = 150;

export function findCodeEdits(readings: readonly Reading[], symbols: readonly SymbolFact[]): EditFact[] {
  let linesLeft = MOST_LINES;
  return readings.flatMap((reading) => {
    const { file } = reading;
    const onlyAdds = file.status === "added" || (file.role === "test" && file.removedLines === 0);
    if (onlyAdds || file.status === "deleted" || changedLinesOf(file) > linesLeft) return [];
    linesLeft -= changedLinesOf(file);
    return editsOfFile(reading, symbols);
  });
}

function editsOfFile(reading: Reading, symbols: readonly SymbolFact[]): EditFact[] {
  const { file, before, after } = reading;
  const whole = (side: Side, change: SymbolFact["change"]): LineRange[] => wholeParts(side, file.path, change, symbols);
  const removed = codeLines(before, file.path, whole(before, "removed"));
  const added = codeLines(after, file.path, whole(after, "added"));
  const [oldTexts, newTexts] = [new Set(removed.map(textOf)), new Set(added.map(textOf))];
  const gone = removed.filter((line) => !newTexts.has(textOf(line)));
  const fresh = added.filter((line) => !oldTexts.has(textOf(line)));
  const moved = new Set(added.filter((line) => oldTexts.has(textOf(line))).map((line) => line.number));
  const isOld = (line: number): boolean => moved.has(line) || !after.changed.has(line);

  return file.hunks.slice(0, MOST_HUNKS_IN_A_FILE).flatMap((hunk) => {
    const region = regionOf(hunk);
    if (hunk.added.length + hunk.removed.length > LONGEST_HUNK) return [];
    if (hunk.removed.length > 0 && compareLines(reading, region.before, reading, region.after) === "format") return [];
    const inside = nameAround(reading, hunk);
    const around: Surroundings = {
      language: languageOf(file.path),
      lostWords: wordsNear(before, gone, region.before),
      gainedWords: wordsNear(after, fresh, region.after),
      isOld,
    };
    const within = (lines: CodeLine[], range: LineRange): CodeLine[] =>
      lines.filter(({ number }) => contains(range, number));
    const inTests = file.role === "test" || inTestCode(after, region.after.start);
    const edits = editsOfHunk(within(gone, region.before), within(fresh, region.after), around, inTests);
    return [...edits.map((edit) => followingRename(edit, symbols)), ...commentEdits(reading, hunk)].map((edit) => ({
      ...edit,
      path: file.path,
      ...(inside && { inside }),
      count: 1,
    }));
  });
}

/** Typos and links in a file that is not code. */
export function findProseEdits({ hunks, path }: ClassifiedFile): EditFact[] {
  const lineForLine = hunks
    .slice(0, MOST_HUNKS_IN_A_FILE)
    .filter(({ added, removed }) => added.length === removed.length);
  return lineForLine
    .flatMap(({ added, removed }) =>
      added.slice(0, LONGEST_HUNK).flatMap((line, at) => proseEdits(removed[at] ?? "", line)),
    )
    .map((edit) => ({ ...edit, path, count: 1 }));
}

export function countTogether(edits: readonly EditFact[]): EditFact[] {
  const groups = Map.groupBy(edits, ({ kind, path, inside, target, from, to }) =>
    [kind, path, inside, target, from, to].join("\n"),
  );
  return [...groups.values()].flatMap(([first, ...others]) => (first ? [{ ...first, count: others.length + 1 }] : []));
}

/** Imports, and declarations that came, went or moved as a whole: other facts tell of those. */
function wholeParts(
  side: Side,
  path: string,
  change: SymbolFact["change"],
  symbols: readonly SymbolFact[],
): LineRange[] {
  const pathOnSide = (symbol: SymbolFact): string =>
    change === "removed" ? (symbol.oldPath ?? symbol.path) : symbol.path;
  const names = new Set(
    symbols
      .filter((symbol) => (symbol.change === change || symbol.oldPath) && pathOnSide(symbol) === path)
      .map((symbol) => (change === "removed" ? (symbol.oldName ?? symbol.name) : symbol.name)),
  );
  const declarations = side.outline.declarations.filter(
    ({ name, nameLine }) => names.has(name) && side.changed.has(nameLine),
  );
  return [...declarations, ...side.outline.imports].map((part) => part.lines);
}

function codeLines(side: Side, path: string, skipped: LineRange[]): CodeLine[] {
  const language = languageOf(path);
  return [...side.changed].flatMap((number) => {
    if (skipped.some((range) => contains(range, number))) return [];
    const tokens = normaliseTokens(side.tokens.get(number) ?? [], language);
    return tokens.length > 0 && tokens.length <= MOST_TOKENS_IN_A_LINE ? [{ side, number, tokens }] : [];
  });
}

function textOf({ tokens }: CodeLine): string {
  return tokens.map((token) => token.text).join(" ");
}

/** The words on those lines that lie in the same declaration as a hunk, or close to it. */
function wordsNear(side: Side, lines: CodeLine[], hunk: LineRange): Set<string> {
  const near = { start: hunk.start - LONGEST_HUNK, end: hunk.end + LONGEST_HUNK };
  const range = innermost(side.outline.declarations, hunk.start)?.lines ?? near;
  const inReach = lines.filter(({ number }) => contains(range, number) || contains(hunk, number));
  const wordOf = (token: Token): string => (token.kind === "string" ? lastPartOf(token.text.slice(0, -1)) : token.text);
  return new Set(inReach.flatMap(({ tokens }) => tokens.map(wordOf)));
}

function nameAround({ before, after }: Reading, hunk: Hunk): string | undefined {
  const { declarations } = (hunk.added.length > 0 ? after : before).outline;
  const { start, end } = regionOf(hunk)[hunk.added.length > 0 ? "after" : "before"];
  if (after.outline.tokens.length === 0) return enclosing(hunk)?.name;
  return innermost(
    declarations.filter(({ lines }) => contains(lines, end)),
    start,
  )?.name;
}

function editsOfHunk(gone: CodeLine[], fresh: CodeLine[], around: Surroundings, inTests: boolean): Edit[] {
  const pairs = alignLines(gone, fresh);
  const revised = pairs.map(([before, after]) => editsOfChangedLine(before, after, around));
  if (inTests) return revised.flat().filter(({ kind }) => kind === "typo" || kind.endsWith("-replaced"));
  const explained = new Set(pairs.filter((_, index) => revised[index]?.length).flat());
  const isUnexplained = (line: CodeLine): boolean => !explained.has(line);
  const whole = [
    ...fresh.filter(isUnexplained).flatMap((line) => editsOfNewLine(line, around)),
    ...gone.filter(isUnexplained).flatMap((line) => editsOfGoneLine(line, around)),
  ];
  // A statement that is only written differently neither adds a call nor removes one.
  const mayTell = ({ kind }: Edit): boolean => {
    const others = (kind === "call-added" ? gone : fresh).filter(isUnexplained);
    const known = kind === "call-added" ? around.gainedWords : around.lostWords;
    const trades = others.some(({ tokens }) => calleesOf(tokens).some((callee) => !known.has(lastPartOf(callee))));
    return !kind.startsWith("call-") || (gone.length + fresh.length <= LONGEST_HUNK_FOR_CALLS && !trades);
  };
  return [...revised.flat(), ...whole.filter(mayTell)];
}

/** A caller that only follows a rename calls what it always did. */
function followingRename(edit: Edit, symbols: readonly SymbolFact[]): Edit {
  if (edit.kind !== "call-replaced") return edit;
  const [from, to] = [lastPartOf(edit.from ?? ""), lastPartOf(edit.to ?? "")];
  return symbols.some(({ oldName, name }) => oldName === from && name === to)
    ? { kind: "name-replaced", from, to }
    : edit;
}

function commentEdits({ before, after }: Reading, hunk: Hunk): Edit[] {
  if (hunk.added.length !== hunk.removed.length) return [];
  const commentAt = (side: Side, line: number): string =>
    tokensIn(side, { start: line, end: line }).find((token) => token.kind === "comment")?.text ?? "";
  return numbersIn(regionOf(hunk).after).flatMap((line) =>
    proseEdits(commentAt(before, line - hunk.newStart + hunk.oldStart), commentAt(after, line)),
  );
}
