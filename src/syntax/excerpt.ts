import type { Grammar, Layout } from "./grammar.ts";
import type { LineRange } from "./outline.ts";
import type { Source } from "./source.ts";
import type { Span } from "./tree.ts";

/** A line, with the further lines that its brackets, strings and comments run on to. */
interface Statement extends LineRange {
  indent: number;
  /** The code on its first and last line. Both are empty for a comment. */
  head: string;
  tail: string;
  regions: Region[];
}

/** Statements that stand or fall together: a declaration with its comments and decorators, a test, a table row. */
interface Item extends LineRange {
  /** Its first line of code after any decorators. */
  head: string;
  statements: Statement[];
}

/** Below this many untouched lines, scanning costs about as much as it saves. */
const MIN_UNTOUCHED_LINES = 100;
const MIN_BLOCK_LINES = 4;
const MAX_DEPTH = 24;
/** tree-sitter searches its list of parts again and again. */
const MAX_CUTS = 500;

const ITEM_START = /^(?!(?:else|elif|catch|except|finally|while|where|extends|implements|as|in)\b)[\w$@#"'`]/;
const AFTER_PARAMETERS = / ?(?:=>|[{:])/y;

/** The parts of a file that its touched lines need, or nothing if it should be parsed whole. */
export function findExcerpt(grammar: Grammar, source: Source): Span[] | undefined {
  const untouched = source.touched.reduce((count, { start, end }) => count - (end - start + 1), source.lineCount);
  const scanned = grammar.layout && untouched >= MIN_UNTOUCHED_LINES && scan(grammar, source);
  if (!grammar.layout || !scanned) return undefined;
  const cutter = new Cutter(grammar.layout, source, scanned);
  cutter.thinBlock({ start: 1, end: source.lineCount }, scanned.regions, 0, false);
  if (cutter.cuts.length > MAX_CUTS) return undefined;

  const parts: Span[] = [];
  let start = 0;
  for (const cut of cutter.cuts.map((lines) => source.spanOf(lines))) {
    if (cut.start > start) parts.push({ start, end: cut.start });
    start = cut.end;
  }
  if (start < source.text.length || parts.length === 0) parts.push({ start, end: source.text.length });
  return parts;
}

class Cutter {
  /** The lines to leave out, in order. */
  readonly cuts: LineRange[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly source: Source,
    private readonly scanned: Scan,
  ) {}

  thinBlock(lines: LineRange, regions: Region[], depth: number, keepAll: boolean): void {
    this.thinItems(this.splitItems(this.readStatements(lines, regions)), depth, () => keepAll);
  }

  private thinItems(items: Item[], depth: number, mustKeep: (item: Item) => boolean): void {
    if (depth > MAX_DEPTH) return;
    for (const item of items) {
      const isPinned = this.layout.pinned?.test(item.head) ?? false;
      if (isPinned || mustKeep(item) || this.source.touches(item)) this.thinInside(item, depth + 1, isPinned);
      else this.cut(item);
    }
  }

  private thinInside({ head, statements }: Item, depth: number, isPinned: boolean): void {
    if (this.layout.indivisible?.test(head)) return;
    const indented = this.layout.indented?.test(head) && indentedBody(head, statements);
    if (!indented) {
      for (const { regions } of statements) this.thinRegions(regions, depth, isPinned);
      return;
    }
    const body = this.splitItems(indented);
    // The first item may be the docstring, and only the last shows where the body ends.
    this.thinItems(body, depth, (item) => item === body[0] || item === body.at(-1));
  }

  private thinRegions(regions: Region[], depth: number, keepAll: boolean): void {
    if (depth > MAX_DEPTH) return;
    for (const region of regions) {
      if (region.end - region.start <= MIN_BLOCK_LINES) continue;
      AFTER_PARAMETERS.lastIndex = region.after;
      if (region.bracket === "(" && AFTER_PARAMETERS.test(this.source.text)) continue;
      const inside = { start: region.start + 1, end: region.end - 1 };
      if (this.isBlock(region)) this.thinBlock(inside, region.inner, depth, keepAll);
      else this.thinRegions(region.inner, depth + 1, keepAll);
    }
  }

  /** Whether whole lines, and only those, lie between its brackets. */
  private isBlock({ bracket, start, end, after, inner }: Region): boolean {
    if (bracket !== "{" && bracket !== "[") return false;
    if (inner[0]?.start === start || inner.at(-1)?.end === end || !this.codeOn(start).endsWith(bracket)) return false;
    return this.source.text.slice(this.source.startOf(end), after - 1).trim() === "";
  }

  private cut({ start, end }: LineRange): void {
    const last = this.cuts.at(-1);
    const isAdjacent = last && this.source.textOf({ start: last.end + 1, end: start - 1 }).trim() === "";
    if (isAdjacent) last.end = end;
    else this.cuts.push({ start, end });
  }

  private codeOn(line: number): string {
    const end = this.scanned.commentFrom.get(line) ?? this.source.startOf(line + 1);
    return this.source.text.slice(this.source.startOf(line), end).trim();
  }

  private readStatements(lines: LineRange, regions: Region[]): Statement[] {
    const statements: Statement[] = [];
    let next = 0;
    for (let start = lines.start, end = start; start <= lines.end; start = ++end) {
      const indent = this.source.textOf({ start, end }).search(/\S/);
      if (indent < 0) continue;
      const first = next;
      while (regions[next]?.start === end) end = (regions[next++] as Region).end;
      const head = this.codeOn(start);
      const tail = end === start ? head : this.codeOn(end);
      statements.push({ start, end, indent, head, tail, regions: regions.slice(first, next) });
    }
    return statements;
  }

  /** An item ends only where brackets, indentation and punctuation all agree that it does. */
  private splitItems(statements: Statement[]): Item[] {
    const items: Item[] = [];
    const indent = statements.find((statement) => statement.head !== "")?.indent ?? 0;
    let comments: Statement[] = [];
    let lastCode: Statement | undefined;
    for (const statement of statements) {
      const isComment = statement.head === "" && statement.tail === "";
      if (isComment && (comments.length > 0 || statement.indent <= indent || !lastCode)) {
        comments.push(statement);
        continue;
      }
      const isNew = !isComment && statement.indent === indent && this.isBoundary(items.at(-1), lastCode, statement);
      if (isNew || items.length === 0) items.push(emptyItem(comments[0] ?? statement));
      const item = items.at(-1) as Item;
      item.statements.push(statement);
      item.end = statement.end;
      if (!item.head && !this.layout.prefix?.test(statement.head)) item.head = statement.head;
      if (!isComment) lastCode = statement;
      comments = [];
    }
    const last = items.at(-1);
    if (last) last.end = comments.at(-1)?.end ?? last.end;
    return items;
  }

  private isBoundary(item: Item | undefined, before: Statement | undefined, after: Statement): boolean {
    if (!item?.head || !before) return false;
    // A bracket starts an item only between commas: after Rust's `where T: Copy,` it starts a body.
    if ("{[(".includes(after.head.charAt(0))) return before.tail.endsWith(",") && after.tail.endsWith(",");
    return this.layout.itemEnd.test(before.tail.slice(-1)) && (this.layout.itemStart ?? ITEM_START).test(after.head);
  }
}

function indentedBody(head: string, statements: Statement[]): Statement[] | undefined {
  const header = statements.findIndex((statement) => statement.head === head);
  const body = statements.slice(header + 1);
  return body.every(({ indent }) => indent > (statements[header] as Statement).indent) ? body : undefined;
}

function emptyItem({ start }: LineRange): Item {
  return { start, end: start, head: "", statements: [] };
}

/** A pair of brackets, a string or a comment that covers several lines. */
export interface Region extends LineRange {
  /** The opening bracket, or empty for a string or comment. */
  bracket: string;
  /** The offset after its last character. */
  after: number;
  inner: Region[];
}

interface Scan {
  regions: Region[];
  /** By line, the offset from which the line holds only comment. */
  commentFrom: Map<number, number>;
}

/** Most brackets close at once, around nothing that could start a literal. Taking them as a pair halves the matches. */
const PLAIN_PAIR = /[({[][^\n(){}[\]"'`/#<?]*[)}\]]/.source;

const patterns = new WeakMap<Grammar, RegExp>();

function patternFor(grammar: Grammar): RegExp {
  const { comments, strings, layout } = grammar;
  const irregular = layout?.irregular ? `|([${layout.irregular.start}])` : "";
  const pattern =
    patterns.get(grammar) ??
    new RegExp(`${PLAIN_PAIR}|[(){}[\\]]|\\*/|(${comments.pattern.source})|${strings.pattern.source}${irregular}`, "g");
  patterns.set(grammar, pattern);
  return pattern;
}

/** Finds a file's nesting many times faster than a parser. Gives nothing if brackets or comments do not pair up. */
function scan(grammar: Grammar, source: Source): Scan | undefined {
  const { text } = source;
  const pattern = patternFor(grammar);
  const commentFrom = new Map<number, number>();
  const regions: Region[] = [];
  const openings: number[] = [];
  let lineStart = 0;
  let nextLineStart = 0;

  /** The regions found since `start` lie inside the new one. */
  const addRegion = (bracket: string, start: number, after: number): void => {
    let firstInner = regions.length;
    while (firstInner > 0 && (regions[firstInner - 1] as Region).after > start) firstInner--;
    const inner = regions.splice(firstInner);
    regions.push({ bracket, start: source.lineAt(start), end: source.lineAt(after - 1), after, inner });
  };

  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const found = match[0];
    const at = match.index;
    if (found === "(" || found === "{" || found === "[") {
      openings.push(at);
      continue;
    }
    if (at >= nextLineStart) {
      lineStart = text.lastIndexOf("\n", at) + 1;
      nextLineStart = text.indexOf("\n", at) + 1 || text.length;
    }
    if (found === ")" || found === "}" || found === "]") {
      const opening = openings.pop() ?? -1;
      const bracket = found === ")" ? "(" : found === "}" ? "{" : "[";
      if (text[opening] !== bracket) return undefined;
      if (opening < lineStart) addRegion(bracket, opening, at + 1);
      continue;
    }
    if (found === "*/") return undefined;
    if (match[2]) pattern.lastIndex = grammar.layout?.irregular?.end(text, at) ?? at + 1;
    if (pattern.lastIndex > nextLineStart) addRegion("", at, pattern.lastIndex);
    if (match[1]) noteComment(commentFrom, source, at, pattern.lastIndex);
  }
  return openings.length === 0 ? { regions, commentFrom } : undefined;
}

function noteComment(commentFrom: Map<number, number>, source: Source, start: number, end: number): void {
  const next = source.text[end];
  if (next !== "\n" && next !== "\r" && next !== undefined) return;
  const lines = source.linesOf({ start, end });
  commentFrom.set(lines.end, source.startOf(lines.end)).set(lines.start, start);
}
