/** In milliseconds. `end` is the first moment that is not in it. */
export interface Span {
  start: number;
  end: number;
}

/** Days follow the local time zone, and a week starts on Monday. */
export type Unit = "day" | "week" | "month" | "year";

/** The start of the unit that holds a moment, or of the one that is `step` units on. */
export function startOf(unit: Unit, time: number, step = 0): number {
  const date = new Date(time);
  const [year, month, day] = [date.getFullYear(), date.getMonth(), date.getDate()];
  if (unit === "year") return new Date(year + step, 0, 1).getTime();
  if (unit === "month") return new Date(year, month + step, 1).getTime();
  const days = unit === "week" ? 7 * step - ((date.getDay() + 6) % 7) : step;
  return new Date(year, month, day + days).getTime();
}

export function spanOf(unit: Unit, time: number, step = 0): Span {
  return { start: startOf(unit, time, step), end: startOf(unit, time, step + 1) };
}

/** The same day, so many units earlier. A month before 31 March is the last of February. */
export function dayBefore(time: number, count: number, unit: Unit): number {
  if (unit === "day" || unit === "week") return startOf("day", time, unit === "week" ? -7 * count : -count);
  const month = spanOf("month", time, unit === "year" ? -12 * count : -count);
  return Math.min(startOf("day", month.start, new Date(time).getDate() - 1), startOf("day", month.end, -1));
}

/** `2026-03-01`. */
export function dayName(time: number): string {
  const date = new Date(time);
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((n) => `${n}`.padStart(2, "0")).join("-");
}
