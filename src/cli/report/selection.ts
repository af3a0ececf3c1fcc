import type { Span } from "../../text/calendar.ts";
import { readDate, readPeriod } from "../../text/dates.ts";
import { printableLine } from "../../text/printable.ts";
import { usageFailure } from "../arguments.ts";
import type { Flags, FlagValues } from "../command.ts";

/** Which commits `report` and `history` read. */
export const SELECTION_FLAGS = {
  since: { value: "DATE", help: 'From this date on: 2026-03-01, March, "2 weeks ago", 3d' },
  until: { value: "DATE", help: "Up to the end of this day, month or year" },
  period: { value: "PERIOD", help: 'Within this period: week, 30d, "last month", 2026-03' },
  from: { short: "f", value: "COMMIT", help: "After this commit or tag" },
  to: { short: "t", value: "COMMIT", help: "Up to this commit or tag (default: HEAD)" },
  all: { help: "On every branch and tag" },
  branch: { help: "On this branch, and not on the main one" },
  path: { value: "PATH", repeatable: true, help: "Only commits that change this file or folder" },
} as const satisfies Flags;

export type SelectionFlags = FlagValues<typeof SELECTION_FLAGS>;

/** An unset variable in a script must not pass for "no filter". */
export function refuseEmpty(flags: object, operands: readonly string[]): void {
  const isEmpty = (value: unknown): boolean => typeof value === "string" && /^[\s,]*$/.test(value);
  const name = Object.entries(flags).find(([, value]) => [value].flat().some(isEmpty))?.[0];
  if (!name && !operands.includes("")) return;
  throw usageFailure(`${name ? `--${name}` : "An argument"} is empty. If it is a variable, check that it is set.`);
}

function spanFrom(flag: "since" | "until" | "period", flags: SelectionFlags, now: number): Span | undefined {
  const text = flags[flag];
  const reading = text === undefined ? undefined : (flag === "period" ? readPeriod : readDate)(text, now);
  if (typeof reading !== "string") return reading;
  throw usageFailure(`--${flag} cannot take "${printableLine(text ?? "")}": ${reading}.`);
}

export function windowFrom(flags: SelectionFlags, now: number): Partial<Span> {
  const [since, until, period] = (["since", "until", "period"] as const).map((flag) => spanFrom(flag, flags, now));
  if (period && (since || until)) throw usageFailure(`--period and --${since ? "since" : "until"} exclude each other.`);
  if (since && until && since.start >= until.end) {
    throw usageFailure(`--since "${flags.since}" is later than --until "${flags.until}".`);
  }
  return period ?? { start: since?.start, end: until?.end };
}

async function branchRange(root: string): Promise<string> {
  const main = await (await import("../../git/main-branch.ts")).findMainBranch(root);
  if (!main) throw usageFailure("There is no main branch to compare with. Name one with --from.");
  return `${main}..HEAD`;
}

/** Empty when there can be no commit. */
export async function revisionsFrom(
  { from, to, all, branch }: SelectionFlags,
  range: string | undefined,
  { root, head }: { root: string; head: string | undefined },
): Promise<string[]> {
  const [one, other] = [
    range && "A range",
    from ? "--from" : to && "--to",
    all && "--all",
    branch && "--branch",
  ].filter(Boolean);
  if (other) throw usageFailure(`${one} and ${other} each say which commits to read. Use one of them.`);
  const option = [range, from, to].find((text) => text?.startsWith("-"));
  if (option) throw usageFailure(`"${printableLine(option)}" is not a commit.`);
  // Git's own --all would add stashes and notes.
  if (all) return ["--branches", "--tags", "--remotes", ...(head ? ["HEAD"] : [])];
  if (range || from || to) return [range ?? `${from ? `${from}..` : ""}${to ?? "HEAD"}`];
  return head ? [branch ? await branchRange(root) : "HEAD"] : [];
}
