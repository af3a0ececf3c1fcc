import type { Hunk } from "../../git/change.ts";
import { indentOf, type Lexicon } from "./lexer.ts";

/** A line of either version or of both, in the order of a patch. */
export interface Row {
  text: string;
  side: "both" | "before" | "after";
  /** In the new version. A removed line has that of the line after it. */
  number: number;
}

/** Whole statements around changed lines, below the lines that open what encloses them. */
export interface Excerpt {
  before: Row[];
  after: Row[];
  lexicon: Lexicon;
}

/** A block of up to so many lines is read whole, so that an edit is seen beside its neighbours. */
const SMALL_BLOCK = 24;
const MOST_CONTEXT = 120;
const LONGEST_LINE = 1500;
const SEQUEL = /^\s*(?:[)\]}>?:|+]|\.[\w.]|\/>|<\/|&&|->|\{\s*$|(?:end|fi|done|esac|and|or)\b(?![:=(]| [:=]))/;
const DECORATOR = /^\s*(?:@[\w.]+(?:\(.*\))?|#?\[[A-Za-z].*\])$/;
const STYLE_SEQUEL = /^\s*(?:[)}]|\{\s*$)/;

export function isComment(line: string, { lineComment, blockComment }: Lexicon): boolean {
  const text = line.trimStart();
  if (lineComment && text.startsWith(lineComment)) return true;
  return (
    blockComment !== undefined && (text.startsWith(blockComment[0]) || /^(?:\*(?:\s|\/|$)|<!--|\{\/\*)/.test(text))
  );
}

/** Without the text of the file there are only the changed lines. */
export function rowsOf(hunks: readonly Hunk[], after: string | undefined): Row[] {
  const lines = after?.split("\n");
  const rows: Row[] = [];
  let number = 1;
  const keepUpTo = (end: number): void => {
    for (; lines && number < end; number++) rows.push({ text: lines[number - 1] ?? "", side: "both", number });
  };
  for (const { newStart, removed, added } of hunks) {
    keepUpTo(newStart);
    number = newStart;
    for (const text of removed) rows.push({ text, side: "before", number });
    for (const text of added) rows.push({ text, side: "after", number: number++ });
    if (!lines) rows.push({ text: "", side: "both", number });
  }
  keepUpTo((lines?.length ?? 0) + 1);
  return rows;
}

class Cutter {
  constructor(
    private readonly rows: readonly Row[],
    private readonly lexicon: Lexicon,
  ) {}

  private isBlank(at: number): boolean {
    const text = this.rows[at]?.text ?? "";
    return text.trim() === "" || isComment(text, this.lexicon);
  }

  private indent(at: number): number {
    return indentOf(this.rows[at]?.text ?? "", this.lexicon);
  }

  /** Whether the line goes on with, or closes, a statement above. */
  private isSequel(at: number): boolean {
    const { notation } = this.lexicon;
    if (notation === "settings" || notation === "lines") return false;
    // A lone brace opens the block of the line above, unless it opens an entry of a list.
    if (this.rows[at]?.text.trim() === "{") return at > 0 && !/[,[(]\s*$/.test(this.rows[at - 1]?.text ?? "");
    return (notation === "styles" || notation === "shell" ? STYLE_SEQUEL : SEQUEL).test(this.rows[at]?.text ?? "");
  }

  /** The nearest line at or above `from` that starts a statement no deeper than `indent`; -1 for none. */
  private headAbove(from: number, indent: number): number {
    let deepest = indent;
    for (let at = from; at >= 0; at--) {
      if (this.isBlank(at) || this.indent(at) > deepest) continue;
      if (!this.isSequel(at)) return at;
      deepest = this.indent(at);
    }
    return -1;
  }

  /** A decorator says nothing without the statement below it. */
  private startsAnother(at: number, indent: number): boolean {
    if (this.isBlank(at) || this.indent(at) > indent) return false;
    const isAnnounced = this.lexicon.notation === "code" && DECORATOR.test(this.rows[at - 1]?.text ?? "");
    return this.indent(at) < indent || !(this.isSequel(at) || isAnnounced);
  }

  /** Where the statement that is open at `from` ends, with any changed lines that follow it directly. */
  private endBelow(from: number, indent: number): number {
    let [end, context] = [from, 0];
    for (; end < this.rows.length && context < MOST_CONTEXT; end++) {
      if (this.rows[end]?.side !== "both") {
        if (!this.isBlank(end)) indent = Math.min(indent, this.indent(end));
        context = 0;
      } else if (this.startsAnother(end, indent)) break;
      else context++;
    }
    return end;
  }

  /** The rows from `start` up to `end` that the changed run at `first` needs. */
  span(first: number): { start: number; end: number } | undefined {
    const run: number[] = [];
    for (let at = first; this.rows[at] && this.rows[at]?.side !== "both"; at++) if (!this.isBlank(at)) run.push(at);
    if (run.length === 0) return undefined;
    const indent = run.reduce((least, at) => Math.min(least, this.indent(at)), Number.POSITIVE_INFINITY);
    const openers = ["before", "after"].flatMap((side) => run.find((at) => this.rows[at]?.side === side) ?? []);
    const isWhole = openers.every((at) => this.indent(at) === indent && !this.isSequel(at));
    const head = isWhole ? first : this.headAbove(first - 1, indent);
    const start = head < 0 || first - head > MOST_CONTEXT ? first : head;
    const own = Math.min(indent, start === first ? indent : this.indent(start));
    const end = this.endBelow(first, own);
    const parent = this.headAbove(start - 1, own - 1);
    if (parent < 0 || start - parent > SMALL_BLOCK) return { start, end };
    const parentEnd = this.endBelow(end, this.indent(parent));
    return start - parent + parentEnd - end <= SMALL_BLOCK ? { start: parent, end: parentEnd } : { start, end };
  }

  /** The lines that open each block around the rows, outermost first. */
  openers(start: number, end: number): Row[] {
    let indent = Number.POSITIVE_INFINITY;
    for (let at = start; at < end; at++) if (!this.isBlank(at)) indent = Math.min(indent, this.indent(at));
    const found: Row[] = [];
    let isOpen = false;
    for (let at = start - 1; at >= 0 && (indent > 0 || isOpen); at--) {
      const row = this.rows[at] as Row;
      if (row.side === "before" || this.isBlank(at) || this.indent(at) >= indent + Number(isOpen)) continue;
      // `} else {` opens a block by itself, while `) {` needs the line that its bracket closes.
      const text = row.text.replace(/\}\s*(?=(?:else|catch|finally)\b)/, "");
      [indent, isOpen] = [this.indent(at), text === row.text && this.isSequel(at)];
      found.unshift({ ...row, text, side: "both" });
    }
    return found;
  }
}

/** Whether the rows start inside a block comment or a string of several lines, where nothing is code. */
function startsInLiteral(above: string, { blockComment, notation }: Lexicon): boolean {
  if (notation !== "code") return false;
  const opened = blockComment ? above.lastIndexOf(blockComment[0]) : -1;
  const isComment = opened >= 0 && !above.includes(blockComment?.[1] ?? "", opened);
  if (isComment && above.slice(above.lastIndexOf("\n", opened) + 1, opened).trim() === "") return true;
  return above.includes('"""') && above.split('"""').length % 2 === 0;
}

/** A page or component holds scripts and styles, each in its own notation. */
function lexiconAt(above: string, lexicon: Lexicon): Lexicon {
  if (lexicon.notation !== "markup") return lexicon;
  const isInside = (tag: string): boolean => above.lastIndexOf(`<${tag}`) > above.lastIndexOf(`</${tag}`);
  const comments = { lineComment: "//", blockComment: ["/*", "*/"], eitherQuote: true } as const;
  if (isInside("script")) return { ...comments, notation: "code", tags: true };
  return isInside("style") ? { ...comments, notation: "styles" } : { ...lexicon, eitherQuote: true, tags: true };
}

/** Overlong lines are left out. Where only one version has such a line, the other would pass for added or removed. */
function isLopsided(rows: readonly Row[]): boolean {
  const has = (side: Row["side"], isLong: boolean): boolean =>
    rows.some((row) => row.side === side && row.text.length > LONGEST_LINE === isLong);
  return (
    has("before", true) !== has("after", true) && (has("before", true) ? has("after", false) : has("before", false))
  );
}

export function findExcerpts(rows: readonly Row[], text: string, fileLexicon: Lexicon): Excerpt[] {
  const spans: { start: number; end: number; cutter: Cutter; lexicon: Lexicon }[] = [];
  let offset = 0;
  for (const [at, row] of rows.entries()) {
    const isFirst = row.side !== "both" && (rows[at - 1]?.side ?? "both") === "both";
    if (isFirst && at >= (spans.at(-1)?.end ?? 0)) {
      const above = text.slice(0, offset);
      const lexicon = lexiconAt(above, fileLexicon);
      const cutter = new Cutter(rows, lexicon);
      const span = startsInLiteral(above, lexicon) ? undefined : cutter.span(at);
      const isScript = lexicon.notation !== fileLexicon.notation;
      if (span && isScript && /^\s*<(?:script|style)/.test(rows[span.start]?.text ?? "")) span.start++;
      for (let last = spans.at(-1); span && last && last.end >= span.start; last = spans.at(-1)) {
        if (last.lexicon.notation !== lexicon.notation) break;
        span.start = Math.min(span.start, last.start);
        spans.pop();
      }
      if (span) spans.push({ ...span, cutter, lexicon });
    }
    if (row.side !== "before") offset += row.text.length + 1;
  }
  const readable = spans.filter(({ start, end }) => !isLopsided(rows.slice(start, end)));
  return readable.map(({ start, end, cutter, lexicon }) => {
    const isOwn = ({ text }: Row): boolean =>
      text.length <= LONGEST_LINE &&
      (lexicon.notation === fileLexicon.notation || !/^\s*<\/?(?:script|style)/.test(text));
    const openers = cutter.openers(start, end);
    const embedding =
      lexicon.notation === fileLexicon.notation ? -1 : openers.findLastIndex(({ text }) => /^\s*</.test(text));
    const all = [...openers.slice(embedding + 1), ...rows.slice(start, end)].filter(isOwn);
    return {
      before: all.filter(({ side }) => side !== "after"),
      after: all.filter(({ side }) => side !== "before"),
      lexicon,
    };
  });
}
