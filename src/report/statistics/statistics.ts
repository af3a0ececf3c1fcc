import { headerOf } from "../../convention/render.ts";
import type { StoredCommit } from "../../git/commits.ts";
import type { Verdict } from "../../lint/finding.ts";
import { dayName, type Span, startOf, type Unit } from "../../text/calendar.ts";
import { commaSeparated, writtenAt } from "../commit-parts.ts";
import type { Entry } from "../entry.ts";
import { type Activity, activityOf } from "./activity.ts";
import { Counter, type Ranking, rankingOf } from "./counter.ts";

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
