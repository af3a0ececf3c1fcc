import { Failure } from "../../failure.ts";
import { dayName, type Span, startOf, type Unit } from "../../text/calendar.ts";
import type { Count } from "./counter.ts";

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
export function activityOf(days: ReadonlyMap<number, number>, span: Span, by: Unit = unitFor(span)): Activity {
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
