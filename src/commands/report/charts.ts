import { counted } from "../../english/words.ts";
import { lineStart, padded } from "../../report/commit-parts.ts";
import { MARKDOWN } from "../../report/markup.ts";
import { oneLine } from "../../text/printable.ts";
import { clip, fold } from "../../text/width.ts";
import type { Compliance, Count, Ranking, Statistics } from "./statistics.ts";

interface Row extends Count {
  /** It sums up others, so it gets no bar to dwarf theirs. */
  isRest?: boolean;
}

/** A part of a report, before it is laid out as text or Markdown. */
interface Section {
  title: string;
  sentence?: string;
  chart?: { heading: string; rows: Row[] /** What shares are of. */; whole?: number };
  items?: { start: string; text: string }[];
}

/** Rounding never makes some look like none, or most like all. */
function percent(part: number, whole: number): string {
  const rounded = Math.round((100 * part) / whole);
  if (rounded === 0 && part > 0) return "<1%";
  return rounded === 100 && part < whole ? ">99%" : `${rounded}%`;
}

function summaryOf({ commits, merges, authors, first, last }: Statistics): string {
  const merged = merges > 0 ? ` (${counted(merges, "merge")})` : "";
  const when = first === last ? `on ${first}` : `${first} to ${last}`;
  return `${counted(commits, "commit")}${merged} by ${counted(authors.distinct, "author")}, ${when}`;
}

function rowsOf({ top, distinct, others }: Ranking): Row[] {
  const rest = { name: `(${distinct - top.length} more)`, commits: others, isRest: true };
  return distinct > top.length ? [...top, rest] : top;
}

function ranked(heading: string, ranking: Ranking, whole: number, more: Row[] = []): Section[] {
  if (ranking.distinct === 0) return [];
  return [{ title: `${heading}s`, chart: { heading, rows: [...rowsOf(ranking), ...more], whole } }];
}

function complianceSections({ checked, passed, exempt, rules }: Compliance): Section[] {
  const follow = `${percent(passed, checked)} follow it: ${passed} of ${counted(checked, "commit")}.`;
  const exempted = exempt > 0 ? ` ${exempt} more ${exempt === 1 ? "is" : "are"} exempt.` : "";
  const share = { title: "Convention", sentence: checked > 0 ? follow + exempted : "Every commit is exempt." };
  const chart = { heading: "Rule", rows: rules.top, whole: checked };
  return rules.distinct > 0 ? [share, { title: "Rules most often broken, with warnings", chart }] : [share];
}

function breakingSection({ commits, newest }: Statistics["breaking"]): Section {
  const title = "Breaking changes";
  if (commits === 0) return { title, sentence: "None." };
  const items = newest.map(({ hash, date, header }) => ({ start: lineStart(hash, date), text: header }));
  return { title, items, ...(commits > items.length && { sentence: `The newest ${items.length} of ${commits}:` }) };
}

function sectionsOf(statistics: Statistics): Section[] {
  const { commits, merges, untyped, activity, convention } = statistics;
  const noType = untyped > 0 ? [{ name: "(no type)", commits: untyped, isRest: true }] : [];
  const heading = { day: "Day", week: "Week of", month: "Month", year: "Year" }[activity.by];
  return [
    ...ranked("Author", statistics.authors, commits),
    ...ranked("Type", statistics.types, commits - merges, noType),
    ...ranked("Scope", statistics.scopes, commits - merges),
    { title: `Activity by ${activity.by}`, chart: { heading, rows: activity.periods } },
    ...(convention ? complianceSections(convention) : []),
    breakingSection(statistics.breaking),
  ];
}

const EIGHTHS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];

/** One for each row; the longest fills `width`. A single commit is always visible. */
function barsOf(rows: readonly Row[], width: number): string[] {
  const most = rows.reduce((high, { commits, isRest }) => (isRest ? high : Math.max(high, commits)), 1);
  return rows.map(({ commits, isRest }) => {
    if (isRest || commits === 0 || width < 1) return "";
    const eighths = Math.max(Math.round((8 * width * commits) / most), 1);
    return "█".repeat(Math.floor(eighths / 8)) + EIGHTHS[eighths % 8];
  });
}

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

const BAR_WIDTH = 20;

function literal(text: string): string {
  return MARKDOWN.text(oneLine(text)).replaceAll("|", "\\|");
}

function tableOf({ heading, rows, whole }: NonNullable<Section["chart"]>): string {
  const bars = barsOf(rows, BAR_WIDTH);
  const line = (name: string, commits: string, share: string, bar = ""): string =>
    `| ${[name, commits, ...(whole ? [share] : []), bar].join(" | ")} |`;
  return [
    line(heading, "Commits", "Share"),
    line("---", "---:", "---:", "---"),
    ...rows.map(({ name, commits }, row) => line(literal(name), `${commits}`, percent(commits, whole ?? 1), bars[row])),
  ].join("\n");
}

export function statisticsMarkdown(statistics: Statistics): string {
  const blocks = sectionsOf(statistics).flatMap(({ title, sentence, chart, items }) => [
    `## ${title}`,
    sentence && MARKDOWN.lineStart(sentence),
    chart && tableOf(chart),
    items?.map(({ start, text }) => `- ${literal(start + text)}`).join("\n"),
  ]);
  return ["# Commit report", `${summaryOf(statistics)}.`, ...blocks].filter(Boolean).join("\n\n");
}
