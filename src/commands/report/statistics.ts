import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import type { StoredCommit } from "../../git/history/commits.ts";
import type { Verdict } from "../../lint/finding.ts";
import { commaSeparated, writtenAt } from "../../report/commit-parts.ts";
import type { Entry } from "../../report/entry.ts";
import { dayName, type Span, startOf, type Unit } from "../../text/dates.ts";
import { sumOf } from "../../text/lists.ts";

export interface Count {
  name: string;
  commits: number;
}

export interface Ranking {
  /** How many names there are, shown or not. */
  distinct: number;
  /** The commonest first. */
  top: Count[];
  /** The commits of the names that are not shown. */
  others: number;
}

class Counter<Key> extends Map<Key, number> {
  add(key: Key): void {
    this.set(key, (this.get(key) ?? 0) + 1);
  }
}

function rankingOf(counter: Counter<string>, most: number): Ranking {
  const all = Array.from(counter, ([name, commits]) => ({ name, commits }));
  all.sort((a, b) => b.commits - a.commits || (a.name < b.name ? -1 : 1));
  const others = sumOf(all.slice(most), ({ commits }) => commits);
  return { distinct: all.length, top: all.slice(0, most), others };
}

export interface Activity {
  by: Unit;
  /** Oldest first, with the empty ones. A week is named by its Monday. */
  periods: Count[];
}

const DAY = 86_400_000;
const MOST_PERIODS = 20_000;
/** The most days that a unit is chosen for, which keeps a chart near one screen. */
const FITTING: readonly (readonly [Unit, number])[] = [
  ["day", 31],
  ["week", 184],
  ["month", 1096],
];

function unitFor({ start, end }: Span): Unit {
  return FITTING.find(([, days]) => Math.round((end - start) / DAY) <= days)?.[0] ?? "year";
}

function periodName(by: Unit, start: number): string {
  const parts = dayName(start).split("-");
  return parts.slice(0, by === "year" ? 1 : by === "month" ? 2 : 3).join("-");
}

/** `days` counts commits by the start of their day. */
function activityOf(days: ReadonlyMap<number, number>, span: Span, by: Unit = unitFor(span)): Activity {
  const periods = new Map<number, Count>();
  for (let start = startOf(by, span.start); start < span.end; start = startOf(by, start, 1)) {
    if (periods.size === MOST_PERIODS) {
      const advice = "Use a longer unit with --by, or narrow it with --since and --until.";
      throw new Failure("cannot-start", `The commits span more than ${MOST_PERIODS} ${by}s. ${advice}`);
    }
    periods.set(start, { name: periodName(by, start), commits: 0 });
  }
  for (const [day, commits] of days) {
    const period = periods.get(startOf(by, day));
    if (period) period.commits += commits;
  }
  return { by, periods: [...periods.values()] };
}

interface BreakingChange {
  hash: string;
  date: string;
  header: string;
  notes: string[];
}

export interface Compliance {
  checked: number;
  /** They have no lint error. */
  passed: number;
  /** Merges, reverts, fixups and what the config ignores. */
  exempt: number;
  /** From 0 to 1; null when every commit is exempt. */
  share: number | null;
  /** By the commits that broke each, with an error or a warning. */
  rules: Ranking;
}

export interface Statistics {
  commits: number;
  merges: number;
  /** The days of the oldest commit and the newest. */
  first: string;
  last: string;
  authors: Ranking;
  /** Merges have neither a type nor a scope. */
  types: Ranking;
  untyped: number;
  scopes: Ranking;
  activity: Activity;
  /** Absent when no message was linted. */
  convention?: Compliance;
  breaking: { commits: number; newest: BreakingChange[] };
}

/** Counts commits one at a time, newest first, and keeps none of them. */
export class Tally {
  commits = 0;
  private merges = 0;
  private untyped = 0;
  private readonly authors = new Counter<string>();
  private readonly types = new Counter<string>();
  private readonly scopes = new Counter<string>();
  private readonly days = new Counter<number>();
  private readonly rules = new Counter<string>();
  private readonly verdicts = new Counter<"passed" | "failed" | "exempt">();
  private readonly breaking: Statistics["breaking"] = { commits: 0, newest: [] };

  /** `most` is the length of each list. */
  constructor(private readonly most: number) {}

  add(commit: StoredCommit, entry: Entry): void {
    this.commits++;
    this.authors.add(commit.authorName || commit.authorEmail);
    this.days.add(startOf("day", writtenAt(commit)));
    if (commit.parents.length > 1) this.merges++;
    else this.addEntry(entry);
    if (entry.breaking && this.breaking.commits++ < this.most) {
      const { hash, message } = commit;
      const date = dayName(writtenAt(commit));
      this.breaking.newest.push({ hash, date, header: headerOf(message), notes: entry.notes });
    }
  }

  addVerdict({ skipped, passes, issues }: Pick<Verdict, "skipped" | "passes" | "issues">): void {
    this.verdicts.add(skipped ? "exempt" : passes ? "passed" : "failed");
    const broken = issues.filter(({ severity }) => severity !== "info").map(({ rule }) => rule);
    for (const rule of new Set(broken)) this.rules.add(rule);
  }

  /** Activity covers as much of `window` as is given and has passed. There must be a commit. */
  finish(window: Partial<Span>, now: number, by?: Unit): Statistics {
    const days = [...this.days.keys()].sort((a, b) => a - b);
    const [first = now, last = now] = [days[0], days.at(-1)];
    const end = window.end === undefined && window.start === undefined ? last : Math.min(window.end ?? now, now);
    return {
      commits: this.commits,
      merges: this.merges,
      first: dayName(first),
      last: dayName(last),
      authors: rankingOf(this.authors, this.most),
      types: rankingOf(this.types, this.most),
      untyped: this.untyped,
      scopes: rankingOf(this.scopes, this.most),
      activity: activityOf(this.days, { start: window.start ?? first, end: Math.max(end, last + 1) }, by),
      ...(this.verdicts.size > 0 && { convention: this.compliance() }),
      breaking: this.breaking,
    };
  }

  private addEntry({ type, scope }: Entry): void {
    if (type === "") this.untyped++;
    else this.types.add(type);
    for (const name of commaSeparated(scope)) this.scopes.add(name);
  }

  private compliance(): Compliance {
    const passed = this.verdicts.get("passed") ?? 0;
    const checked = passed + (this.verdicts.get("failed") ?? 0);
    const share = checked === 0 ? null : passed / checked;
    return {
      checked,
      passed,
      exempt: this.verdicts.get("exempt") ?? 0,
      share,
      rules: rankingOf(this.rules, this.most),
    };
  }
}
