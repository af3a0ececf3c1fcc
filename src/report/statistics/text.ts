import { oneLine } from "../../text/printable.ts";
import { clip, fold } from "../../text/width.ts";
import { padded } from "../commit-parts.ts";
import { barsOf } from "./bars.ts";
import { percent, type Section, sectionsOf, summaryOf } from "./sections.ts";
import type { Statistics } from "./statistics.ts";

const INDENT = "  ";
const LONGEST_NAME = 32;
const LONGEST_BAR = 60;
const DATE_WIDTH = 10;
const SHARE_WIDTH = 5;
const MOST_LINES = 4;

/** Columns that all charts share, so that their bars start in line. */
interface Columns {
  name: number;
  count: number;
  bar: number;
}

function columnsOf(sections: readonly Section[], width: number): Columns {
  const rows = sections.flatMap(({ chart }) => chart?.rows ?? []);
  const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, Bun.stringWidth(text)), 0);
  const count = widest(rows.map(({ commits }) => `${commits}`));
  const room = width - count - SHARE_WIDTH - 3 * INDENT.length;
  const allowed = Math.min(LONGEST_NAME, Math.max(Math.ceil(room / 2), DATE_WIDTH));
  const name = Math.min(widest(rows.map((row) => oneLine(row.name))), allowed);
  return { name, count, bar: Math.min(room - name, LONGEST_BAR) };
}

function chartLines({ rows, whole }: NonNullable<Section["chart"]>, columns: Columns): string[] {
  const bars = barsOf(rows, columns.bar);
  return rows.map(({ name, commits }, index) => {
    const share = (whole ? percent(commits, whole) : "").padStart(SHARE_WIDTH);
    return [padded(name, columns.name), `${commits}`.padStart(columns.count) + share, bars[index]].join("  ");
  });
}

function itemLines({ start, text }: { start: string; text: string }, width: number): string[] {
  const [first = "", ...rest] = fold(text, width - start.length, MOST_LINES);
  return [start + first, ...rest.map((line) => " ".repeat(start.length) + line)];
}

/** No line is wider than `width`. */
export function statisticsText(statistics: Statistics, width: number): string {
  const sections = sectionsOf(statistics);
  const columns = columnsOf(sections, width);
  const lines = sections.flatMap(({ title, sentence = "", chart, items = [] }) => {
    const words = fold(sentence, width - INDENT.length, MOST_LINES);
    const content = [
      ...words,
      ...(chart ? chartLines(chart, columns) : []),
      ...items.flatMap((item) => itemLines(item, width - INDENT.length)),
    ];
    return ["", title, ...content.map((line) => INDENT + line)];
  });
  const summary = fold(summaryOf(statistics), width, MOST_LINES);
  return [...summary, ...lines].map((line) => clip(line.trimEnd(), width)).join("\n");
}
