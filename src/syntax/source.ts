import type { Range } from "web-tree-sitter";
import type { LineRange } from "./outline.ts";
import type { Span } from "./tree.ts";

/** A text, its lines, and which of them were asked for. Lines count from 1. */
export class Source {
  readonly lineCount: number;
  /** The lines asked for: sorted, merged, without gap ranges. */
  readonly asked: LineRange[];
  /** The same, with the line on either side of each gap. */
  readonly touched: LineRange[];
  private readonly starts: number[] = [0];

  constructor(
    readonly text: string,
    ranges: readonly LineRange[],
  ) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
    this.lineCount = this.starts.length;
    this.asked = merge(ranges, this.lineCount);
    const widened = ranges.map(({ start, end }) => (end < start ? { start: end, end: start } : { start, end }));
    this.touched = merge(widened, this.lineCount);
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  lineAt(offset: number): number {
    let low = 1;
    let high = this.lineCount;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle - 1] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** A span that ends with a line break does not reach into the next line. */
  linesOf({ start, end }: Span): LineRange {
    return { start: this.lineAt(start), end: this.lineAt(Math.max(start, end - 1)) };
  }

  spanOf({ start, end }: LineRange): Span {
    return { start: this.startOf(start), end: this.startOf(end + 1) };
  }

  textOf({ start, end }: LineRange): string {
    return this.text.slice(this.startOf(start), this.startOf(end + 1));
  }

  touches({ start, end }: LineRange): boolean {
    let low = 0;
    let high = this.touched.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.touched[middle] as LineRange).end < start) low = middle + 1;
      else high = middle;
    }
    return (this.touched[low]?.start ?? Number.POSITIVE_INFINITY) <= end;
  }

  /** A span as tree-sitter wants it. */
  rangeOf({ start, end }: Span): Range {
    return { startIndex: start, endIndex: end, startPosition: this.pointAt(start), endPosition: this.pointAt(end) };
  }

  private pointAt(offset: number): Range["startPosition"] {
    const line = this.lineAt(offset);
    return { row: line - 1, column: offset - this.startOf(line) };
  }
}

function merge(ranges: readonly LineRange[], lineCount: number): LineRange[] {
  const merged: LineRange[] = [];
  for (const range of ranges.toSorted((a, b) => a.start - b.start)) {
    const start = Math.max(range.start, 1);
    const end = Math.min(range.end, lineCount);
    const last = merged.at(-1);
    if (end < start) continue;
    if (last && start <= last.end + 1) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}
