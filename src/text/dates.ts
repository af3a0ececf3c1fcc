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
function dayBefore(time: number, count: number, unit: Unit): number {
  if (unit === "day" || unit === "week") return startOf("day", time, unit === "week" ? -7 * count : -count);
  const month = spanOf("month", time, unit === "year" ? -12 * count : -count);
  return Math.min(startOf("day", month.start, new Date(time).getDate() - 1), startOf("day", month.end, -1));
}

/** `2026-03-01`. */
export function dayName(time: number): string {
  const date = new Date(time);
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((n) => `${n}`.padStart(2, "0")).join("-");
}

/** What a text names; or else why it cannot be used, as a clause. */
export type Reading = Span | string;

type Parts = Partial<Record<string, string>>;

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
const NUMBERS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const UNITS: readonly (readonly [RegExp, Unit | number])[] = [
  [/^min(?:ute)?s?$/, 60_000],
  [/^(?:h|hrs?|hours?)$/, 3_600_000],
  [/^(?:d|days?)$/, "day"],
  [/^(?:w|wks?|weeks?)$/, "week"],
  [/^(?:mos?|months?)$/, "month"],
  [/^(?:y|yrs?|years?)$/, "year"],
];

const UNKNOWN = 'it is not a date that gitmit reads. Try 2026-03-01, "March 2026", yesterday or "2 weeks ago"';
const IMPOSSIBLE = "the calendar has no such date";
const FIRST_YEAR = 1900;
const LONGEST_LEAP_GAP = 8;

/** Three letters or more of a name; -1 for any other word. */
function positionIn(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}

function calendarDate(year: number, month?: number, day?: number): Reading {
  const date = new Date(year, (month ?? 1) - 1, day ?? 1);
  const exists = year >= FIRST_YEAR && date.getMonth() + 1 === (month ?? 1) && date.getDate() === (day ?? 1);
  return exists ? spanOf(day ? "day" : month ? "month" : "year", date.getTime()) : IMPOSSIBLE;
}

function numberIn(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text);
}

function yearFirst({ year, month, day }: Parts): Reading {
  return calendarDate(Number(year), numberIn(month), numberIn(day));
}

function withTime(parts: Parts): Reading {
  const { year, month, day, hour = "", minute, second, zone = "" } = parts;
  const offset = zone.toUpperCase().replace(/(?<=^.\d\d)(?=\d)/, ":");
  const start = Date.parse(`${year}-${month}-${day}T${hour.padStart(2, "0")}:${minute}:${second ?? "00"}${offset}`);
  if (typeof yearFirst(parts) === "string") return IMPOSSIBLE;
  return Number.isNaN(start) ? "the clock has no such time" : { start, end: start + (second ? 1000 : 60_000) };
}

function yearLast({ one = "", other = "", year }: Parts): Reading {
  const [low = 0, high = 0] = [Number(one), Number(other)].sort((a, b) => a - b);
  if (low === 0 || low === high || high > MONTHS.length) return calendarDate(Number(year), low, high);
  const [a, b] = [one, other].map((part) => part.padStart(2, "0"));
  return `either number could be the month. Write ${year}-${a}-${b} or ${year}-${b}-${a}`;
}

/** Without a year, the latest one that has begun. */
function namedMonth({ name = "", day, year }: Parts, now: number): Reading | undefined {
  const month = positionIn(MONTHS, name) + 1;
  if (month === 0) return undefined;
  if (year) return calendarDate(Number(year), month, numberIn(day));
  for (let back = 0; back <= LONGEST_LEAP_GAP; back++) {
    const span = calendarDate(new Date(now).getFullYear() - back, month, numberIn(day));
    if (typeof span !== "string" && span.start <= now) return span;
  }
  return IMPOSSIBLE;
}

/** `friday` may be today; `last friday` never is. */
function weekday({ last, name = "" }: Parts, now: number): Reading | undefined {
  const position = positionIn(WEEKDAYS, name);
  if (position < 0) return undefined;
  const back = (new Date(now).getDay() + 6 - position) % 7;
  return spanOf("day", now, -(back || (last ? 7 : 0)));
}

function ago({ count = "", unit: word = "" }: Parts, now: number): Reading | undefined {
  const number = /^\d/.test(count) ? Number(count) : NUMBERS.indexOf(count.replace(/^an?$/, "one"));
  if (word === "m") return `m could be minutes or months. Write ${number}min or ${number}mo`;
  const unit = UNITS.find(([pattern]) => pattern.test(word))?.[1];
  if (unit === undefined || number < 0) return undefined;
  if (typeof unit === "number") return { start: now - number * unit, end: now - number * unit + 1 };
  const day = dayBefore(now, number, unit);
  return new Date(day).getFullYear() >= FIRST_YEAR ? spanOf("day", day) : IMPOSSIBLE;
}

const LENGTH = /^(?<count>\d{1,4}|[a-z]+(?= ))[ .]?(?<unit>[a-z]+)(?<ago>[ .]ago)?$/;

// Each must match the whole text. The usual date parsers skip words that they do not know, and pick a side of 01/02.
const FORMS: readonly (readonly [RegExp, (parts: Parts, now: number) => Reading | undefined])[] = [
  [/^(?<year>\d{4})(?:([-/.])(?<month>\d\d?)(?:\2(?<day>\d\d?))?)?$/, yearFirst],
  [
    /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)[t ](?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.\d+)?)? ?(?<zone>z|[+-]\d\d:?\d\d)?$/,
    withTime,
  ],
  [/^(?<one>\d\d?)([-/.])(?<other>\d\d?)\2(?<year>\d{4})$/, yearLast],
  [/^(?:(?<day>\d\d?)(?:st|nd|rd|th|\.)? (?:of )?)?(?<name>[a-z]+)\.?(?: (?<year>\d{4}))?$/, namedMonth],
  [/^(?<name>[a-z]+)\.? (?<day>\d\d?)(?:st|nd|rd|th)?(?: (?<year>\d{4}))?$/, namedMonth],
  [/^now$/, (_, now) => ({ start: now, end: now + 1 })],
  [/^(?:today|(?<back>yesterday))$/, ({ back }, now) => spanOf("day", now, back ? -1 : 0)],
  [
    /^(?:this|(?<back>last)) (?<unit>week|month|year)$/,
    ({ back, unit }, now) => spanOf(unit as Unit, now, back ? -1 : 0),
  ],
  [/^(?<last>last )?(?<name>[a-z]+)$/, weekday],
  [LENGTH, ago],
];

function plain(text: string): string {
  return text
    .toLowerCase()
    .replace(/[\s,]+/g, " ")
    .trim();
}

/** A date as a person types it, with all of the day, week, month or year that it names. It never guesses. */
export function readDate(text: string, now: number): Reading {
  const words = plain(text);
  for (const [pattern, read] of FORMS) {
    const match = pattern.exec(words);
    const reading = match && read(match.groups ?? {}, now);
    if (reading) return reading;
  }
  return UNKNOWN;
}

/** The same, but a length (`week`, `30d`, `last 3 months`) runs up to the end of today. */
export function readPeriod(text: string, now: number): Reading {
  const words = plain(text)
    .replace(/^(?:past )?(?=(?:day|week|month|year)$)/, "1 ")
    .replace(/^(?:last|past) (?=\d|\w+ )/, "");
  const length = LENGTH.exec(words)?.groups;
  const first = length && !length.ago ? ago(length, now) : undefined;
  if (first === undefined) return readDate(words, now);
  return typeof first === "string" ? first : { start: first.end, end: startOf("day", now, 1) };
}
