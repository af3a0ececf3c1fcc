import { expect, test } from "bun:test";
import { dayName, readDate, readPeriod } from "../../src/text/dates.ts";

const TUESDAY = new Date(2026, 2, 31, 15).getTime();

function days(reading) {
  return typeof reading === "string" ? reading : [dayName(reading.start), dayName(reading.end - 1)];
}

test.each([
  ["2026-03-01", "2026-03-01", "2026-03-01"],
  ["2026/3/1", "2026-03-01", "2026-03-01"],
  ["2024-02", "2024-02-01", "2024-02-29"],
  ["2025", "2025-01-01", "2025-12-31"],
  ["1 March 2026", "2026-03-01", "2026-03-01"],
  ["Sept 3rd, 2025", "2025-09-03", "2025-09-03"],
  ["March", "2026-03-01", "2026-03-31"],
  ["April", "2025-04-01", "2025-04-30"],
  ["29 feb", "2024-02-29", "2024-02-29"],
  ["25/12/2025", "2025-12-25", "2025-12-25"],
  ["12/25/2025", "2025-12-25", "2025-12-25"],
  ["yesterday", "2026-03-30", "2026-03-30"],
  ["tuesday", "2026-03-31", "2026-03-31"],
  ["last Tuesday", "2026-03-24", "2026-03-24"],
  ["sunday", "2026-03-29", "2026-03-29"],
  ["last week", "2026-03-23", "2026-03-29"],
  ["this year", "2026-01-01", "2026-12-31"],
  ["2 weeks ago", "2026-03-17", "2026-03-17"],
  ["2.weeks.ago", "2026-03-17", "2026-03-17"],
  ["a month ago", "2026-02-28", "2026-02-28"],
  ["3d", "2026-03-28", "2026-03-28"],
  ["16h", "2026-03-30", "2026-03-30"],
])("%s runs from %s to %s", (text, first, last) => {
  expect(days(readDate(text, TUESDAY))).toEqual([first, last]);
});

test("a time keeps its zone", () => {
  const start = Date.UTC(2026, 2, 1, 12, 30);
  expect(readDate("2026-03-01 14:30 +0200", TUESDAY)).toEqual({ start, end: start + 60_000 });
});

test.each([
  ["01/02/2026", "Write 2026-01-02 or 2026-02-01"],
  ["3m", "Write 3min or 3mo"],
  ["2026-02-30", "no such date"],
  ["2026-13", "no such date"],
  ["2026-00", "no such date"],
  ["31 April", "no such date"],
  ["2026-02-30T10:00", "no such date"],
  ["2026-03-01 25:00", "no such time"],
  ["9999y", "no such date"],
  ["yesterday banana", "not a date"],
  ["2 weks ago", "not a date"],
  ["marchh", "not a date"],
  ["3", "not a date"],
  ["", "not a date"],
])("%j is refused", (text, reason) => {
  expect(readDate(text, TUESDAY)).toContain(reason);
});

test.each([
  ["day", "2026-03-31", "2026-03-31"],
  ["week", "2026-03-25", "2026-03-31"],
  ["30d", "2026-03-02", "2026-03-31"],
  ["last 2 weeks", "2026-03-18", "2026-03-31"],
  ["last month", "2026-02-01", "2026-02-28"],
  ["2025", "2025-01-01", "2025-12-31"],
])("the period %s runs from %s to %s", (text, first, last) => {
  expect(days(readPeriod(text, TUESDAY))).toEqual([first, last]);
});
