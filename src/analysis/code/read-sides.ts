import type { FileTexts, Hunk } from "../../git/change.ts";
import type { Language } from "../../syntax/language.ts";
import { languageOf } from "../../syntax/languages.ts";
import type { Declaration, LineRange, Outline, Outliner, Token } from "../../syntax/outline.ts";
import type { ClassifiedFile } from "../facts.ts";
import {
  changedIn,
  codeAt,
  EMPTY_OUTLINE,
  lineAt,
  looksLikeComment,
  numbersIn,
  type Reading,
  type Region,
  regionOf,
  type Side,
  spanOf,
  squeeze,
} from "./side.ts";

/** Lines of code read around a hunk: enough to see the call or block that it lies in. */
const CONTEXT_LINES = 2;
/** Blank lines and comments are passed over up to here, so that a changed doc comment finds its declaration. */
const LONGEST_CONTEXT = 80;

export function readParsed(changedFile: ClassifiedFile, texts: FileTexts, outliner: Outliner): Reading {
  const language = languageOf(changedFile.path);
  const lines = texts.after.split("\n");
  const file = changedFile.status === "copied" ? asNewFile(changedFile, lines) : changedFile;
  const hunks = file.hunks.map(regionOf);
  const regions = withContext(hunks, lines);
  const read = (which: keyof Region, sideLines: string[]): Side => {
    const ranges = regions.map((region) => region[which]);
    const outline = texts[which] === "" ? EMPTY_OUTLINE : outliner.outline(file.path, texts[which], ranges);
    const side = parsedSide(outline, sideLines, new Set(hunks.flatMap((hunk) => numbersIn(hunk[which]))));
    return language?.whitespace === "lines" ? withSeparators(side) : side;
  };
  const after = read("after", lines);
  if (file.removedLines > 0 || (file.status !== "added" && altersOldCode(file.hunks, after))) {
    const before = read("before", texts.before.split("\n"));
    return { file, before: withoutMovedFields(before, after), after: withoutMovedFields(after, before), regions };
  }
  const sameLines = regions.map((region) => ({ before: region.after, after: region.after }));
  return { file, before: withoutChangedLines(after), after, regions: sameLines };
}

/** Git compares a copy with its source, but the source has lost nothing. */
function asNewFile(file: ClassifiedFile, lines: string[]): ClassifiedFile {
  const hunk = { oldStart: 1, newStart: 1, removed: [], added: lines, heading: "" };
  return { ...file, status: "added", addedLines: lines.length, removedLines: 0, hunks: [hunk] };
}

function parsedSide(outline: Outline, lines: string[], changed: Set<number>): Side {
  const tokens = Map.groupBy(outline.tokens, (token) => token.line);
  // What the grammar does not see, such as a Vue template, must still count as content.
  for (const line of changed) {
    const text = tokens.has(line) ? "" : squeeze(lines[line - 1] ?? "");
    if (text !== "") tokens.set(line, [{ kind: "punctuation", text, line }]);
  }
  return { outline, lines, changed, tokens };
}

/** `rm a/ b` is not `rm a/b`, so the spaces and line breaks between a script's tokens are tokens too. */
function withSeparators(side: Side): Side {
  const separate = (tokens: Token[], line: number): Token[] => {
    const text = lineAt(side, line);
    let end = 0;
    return tokens.flatMap((token, index) => {
      end = text.indexOf(token.text, end) + token.text.length;
      if (token.kind === "comment") return [token];
      const isLast = (tokens[index + 1]?.kind ?? "comment") === "comment";
      const separator = isLast ? "\n" : /\s/.test(text.charAt(end)) ? " " : "";
      return separator ? [token, { kind: "punctuation", text: separator, line }] : [token];
    });
  };
  return { ...side, tokens: new Map([...side.tokens].map(([line, tokens]) => [line, separate(tokens, line)])) };
}

/** A field that the other version takes in its primary constructor, as in `class A(val b: B)`, is still there. */
function withoutMovedFields(side: Side, other: Side): Side {
  const others = other.outline.declarations;
  const classes = others.filter(({ kind, parameters }) => kind === "class" && parameters.length > 0);
  const hasMoved = ({ kind, owner, name }: Declaration): boolean =>
    kind === "field" &&
    classes.some((type) => type.name === owner && type.parameters.includes(name)) &&
    !others.some((one) => one.owner === owner && one.name === name);
  const declarations = side.outline.declarations.filter((declaration) => !hasMoved(declaration));
  return { ...side, outline: { ...side.outline, declarations } };
}

function withContext(hunks: Region[], lines: string[]): Region[] {
  const regions: Region[] = [];
  for (const hunk of hunks) {
    const above = contextLength(lines, hunk.after.start - 1, -1);
    const below = contextLength(lines, hunk.after.end + 1, 1);
    const widen = (range: LineRange): LineRange => ({
      start: Math.max(1, range.start - above),
      end: range.end + below,
    });
    const region = { before: widen(hunk.before), after: widen(hunk.after) };
    const last = regions.at(-1);
    if (last && region.after.start <= last.after.end + 1) {
      last.before.end = region.before.end;
      last.after.end = region.after.end;
    } else {
      regions.push(region);
    }
  }
  return regions;
}

function contextLength(lines: string[], first: number, step: 1 | -1): number {
  let length = 0;
  for (let found = 0; found < CONTEXT_LINES && length < LONGEST_CONTEXT; length++) {
    const text = lines[first + length * step - 1];
    if (text === undefined) break;
    if (text.trim() !== "" && !looksLikeComment(text)) found++;
  }
  return length;
}

/** Whether added lines alone change what an old line means, so that the old version has to be parsed after all. */
function altersOldCode(hunks: Hunk[], after: Side): boolean {
  const { declarations, imports, tests } = after.outline;
  const isPartlyNew = (lines: LineRange): boolean => {
    const count = changedIn(after, lines).length;
    return count > 0 && count <= lines.end - lines.start;
  };
  // Where neighbours start or end alike, git may mark the lines of the old one as added.
  const straddles = ({ lines }: { lines: LineRange }): boolean =>
    (after.changed.has(lines.start) || after.changed.has(lines.end)) && isPartlyNew(lines);
  return (
    hunks.some((hunk) => (hunk.added.join("\n").match(/\/\*|\*\/|"""|`/g)?.length ?? 0) % 2 === 1) ||
    imports.some((entry) => isPartlyNew(entry.lines)) ||
    [...declarations, ...tests].some(straddles) ||
    declarations.some((declaration) => !after.changed.has(declaration.nameLine) && hasNewHead(after, declaration))
  );
}

/** Whether a line was added to a declaration's doc comment, attributes or signature. */
function hasNewHead(after: Side, declaration: Declaration): boolean {
  return changedIn(after, spanOf(after, declaration)).some((line) => {
    if (line < declaration.nameLine) return true;
    const code = codeAt(after, line).map((token) => token.text);
    if (code.length > 0) return declaration.signature.includes(squeeze(code.join("")).replace(/,$/, ""));
    const prose = lineAt(after, line).replaceAll('"""', "").trim();
    return prose !== "" && declaration.doc.includes(prose);
  });
}

/** The old version of a file that only gained lines, numbered like the new one. */
function withoutChangedLines(after: Side): Side {
  const { declarations, imports, tests } = after.outline;
  const isOld = (line: number): boolean => !after.changed.has(line);
  return {
    outline: {
      ...after.outline,
      declarations: declarations.filter((declaration) => isOld(declaration.nameLine)),
      imports: imports.filter((entry) => isOld(entry.lines.start)),
      tests: tests.filter((test) => isOld(test.titleLine)),
    },
    lines: after.lines.map((text, index) => (isOld(index + 1) ? text : "")),
    changed: new Set(),
    tokens: new Map([...after.tokens].filter(([line]) => isOld(line))),
  };
}

const LONGEST_LINE = 1000;
// A quote that is never closed takes the rest of its line, so white space that may be in a string is kept.
const TOKEN =
  /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|`[^`]*`?|\d[\w.]*|[\p{L}_$][\p{L}\d_$]*|[=!]==?|[<>:]=|&&|\|\||[-=]>|::|\?\.|\S/gu;

/** A file read from its hunks alone, without a grammar. */
export function readPlain(file: ClassifiedFile, language: Language): Reading {
  const before = file.hunks.map((hunk) => ({ start: hunk.oldStart, lines: hunk.removed }));
  const after = file.hunks.map((hunk) => ({ start: hunk.newStart, lines: hunk.added }));
  return {
    file,
    before: plainSide(before, language),
    after: plainSide(after, language),
    regions: file.hunks.map(regionOf),
  };
}

function plainSide(runs: { start: number; lines: string[] }[], language: Language): Side {
  const lines: string[] = [];
  const tokens = new Map<number, Token[]>();
  for (const run of runs) {
    const lexed = lexLines(run.lines, run.start, language);
    run.lines.forEach((text, index) => {
      lines[run.start + index - 1] = text;
      tokens.set(run.start + index, lexed[index] ?? []);
    });
  }
  return { outline: EMPTY_OUTLINE, lines, changed: new Set(tokens.keys()), tokens };
}

/** The tokens of each line. A block comment is known only where it starts a line. */
export function lexLines(lines: readonly string[], start: number, language: Language): Token[][] {
  const [open, close] = language.blockComment ?? [];
  let inBlock = false;
  return lines.map((raw, index) => {
    const text = raw.trim();
    const line = start + index;
    if (open === undefined || close === undefined) return lexLine(text, line, language);
    const continues = open === "/*" && /^\*(?:\/|$| [^{]*$)/.test(text);
    if (!inBlock && !continues && !text.startsWith(open)) return lexLine(text, line, language);
    const end = text.indexOf(close);
    inBlock = end < 0 && (inBlock || !continues);
    const length = end < 0 ? text.length : end + close.length;
    return [{ kind: "comment", text: text.slice(0, length), line }, ...lexLine(text.slice(length), line, language)];
  });
}

function lexLine(text: string, line: number, { lineComment }: Language): Token[] {
  if (text.length > LONGEST_LINE) return [{ kind: "punctuation", text, line }];
  const tokens: Token[] = [];
  for (const { 0: piece, index } of text.matchAll(TOKEN)) {
    // Only after a space, which tells a comment from `https://` and `$#`.
    if (lineComment && text.startsWith(lineComment, index) && (index === 0 || text[index - 1]?.trim() === "")) {
      tokens.push({ kind: "comment", text: text.slice(index), line });
      break;
    }
    tokens.push({ kind: kindOf(piece), text: piece, line });
  }
  return tokens;
}

function kindOf(piece: string): Token["kind"] {
  if (/^\d/.test(piece)) return "number";
  if (/^["'`]./.test(piece)) return "string";
  return /^[\p{L}_$]/u.test(piece) ? "word" : "punctuation";
}
