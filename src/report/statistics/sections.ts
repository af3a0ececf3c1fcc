import { counted } from "../../text/english.ts";
import { lineStart } from "../commit-parts.ts";
import type { Count, Ranking } from "./counter.ts";
import type { Compliance, Statistics } from "./statistics.ts";

export interface Row extends Count {
  /** It sums up others, so it gets no bar to dwarf theirs. */
  isRest?: boolean;
}

/** A part of a report, before it is laid out as text or Markdown. */
export interface Section {
  title: string;
  sentence?: string;
  chart?: { heading: string; rows: Row[] /** What shares are of. */; whole?: number };
  items?: { start: string; text: string }[];
}

/** Rounding never makes some look like none, or most like all. */
export function percent(part: number, whole: number): string {
  const rounded = Math.round((100 * part) / whole);
  if (rounded === 0 && part > 0) return "<1%";
  return rounded === 100 && part < whole ? ">99%" : `${rounded}%`;
}

export function summaryOf({ commits, merges, authors, first, last }: Statistics): string {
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

export function sectionsOf(statistics: Statistics): Section[] {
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
