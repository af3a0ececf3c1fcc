import type { Grammar } from "./grammar.ts";
import type { LineRange } from "./outline.ts";
import type { Source } from "./source.ts";

/** A pair of brackets, a string or a comment that covers several lines. */
export interface Region extends LineRange {
  /** The opening bracket, or empty for a string or comment. */
  bracket: string;
  /** The offset after its last character. */
  after: number;
  inner: Region[];
}

export interface Scan {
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
export function scan(grammar: Grammar, source: Source): Scan | undefined {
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
