import { loadSettings, requestFor } from "../config/load.ts";
import { Failure } from "../failure.ts";
import { type CommitSelection, readCommits, type StoredCommit } from "../git/history/commits.ts";
import { readShallowBoundary } from "../git/history/log.ts";
import { findCut, HOW_TO_DEEPEN } from "../git/history/shallow.ts";
import type { Repository } from "../git/repository.ts";
import { writtenAt } from "../report/commit-parts.ts";
import { type EffectiveConvention, resolveConvention } from "../repository/convention.ts";
import { dayName, readDate, readPeriod, type Span } from "../text/dates.ts";
import { printableLine } from "../text/printable.ts";
import { usageFailure } from "./arguments.ts";
import type { Flags, FlagValues } from "./command.ts";
import type { CONFIG_FLAGS } from "./flags.ts";
import { notice, printWarnings } from "./output.ts";
import { type Progress, startProgress } from "./progress.ts";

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

type SelectionFlags = FlagValues<typeof SELECTION_FLAGS>;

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

function windowFrom(flags: SelectionFlags, now: number): Partial<Span> {
  const [since, until, period] = (["since", "until", "period"] as const).map((flag) => spanFrom(flag, flags, now));
  if (period && (since || until)) throw usageFailure(`--period and --${since ? "since" : "until"} exclude each other.`);
  if (since && until && since.start >= until.end) {
    throw usageFailure(`--since "${flags.since}" is later than --until "${flags.until}".`);
  }
  return period ?? { start: since?.start, end: until?.end };
}

async function branchRange(root: string): Promise<string> {
  const main = await (await import("../git/branches.ts")).findMainBranch(root);
  if (!main) throw usageFailure("There is no main branch to compare with. Name one with --from.");
  return `${main}..HEAD`;
}

/** Empty when there can be no commit. */
async function revisionsFrom(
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

interface Request {
  directory: string;
  repository: Repository;
  flags: SelectionFlags & FlagValues<typeof CONFIG_FLAGS>;
  range: string | undefined;
}

/** The commits that the flags select, and the convention to read them by. */
export interface Source extends EffectiveConvention {
  window: Partial<Span>;
  /** Where it looks, such as `in v1..HEAD since 2026-03-01`. */
  place: string;
  /** Stop it before printing. */
  progress: Progress;
  commits: AsyncIterable<StoredCommit>;
}

function placeOf({ flags, repository }: Request, [revision]: readonly string[], { start, end }: Partial<Span>): string {
  const named = revision === undefined || revision === "HEAD" ? (repository.branch ?? "HEAD") : revision;
  return [
    flags.all ? "on any branch" : `in ${named.replace(/^refs\/(?:heads|remotes)\//, "")}`,
    flags.path && `under ${flags.path.join(", ")}`,
    start !== undefined && `since ${dayName(start)}`,
    end !== undefined && `until ${dayName(end - 1)}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** `--from 2026-03-01` is an easy slip, though a tag may have such a name. */
function withDateAdvice(error: unknown, { from, to }: SelectionFlags): unknown {
  const hasDate = [from, to].some((text) => text && typeof readDate(text, Date.now()) !== "string");
  if (!(error instanceof Failure && hasDate)) return error;
  return error.withHints("--from and --to take commits. For dates, use --since and --until.");
}

async function* commitsOf(
  { directory, repository, flags }: Request,
  selection: CommitSelection,
  { start = Number.NEGATIVE_INFINITY, end = Number.POSITIVE_INFINITY }: Partial<Span>,
  progress: Progress,
): AsyncGenerator<StoredCommit> {
  if (selection.revisions.length === 0) return;
  const boundary = new Set(readShallowBoundary(repository.commonDir));
  const cuts: StoredCommit[] = [];
  try {
    // Git's --since goes by the committer's date, and stops at the first commit whose clock was behind.
    for await (const commit of readCommits(directory, selection)) {
      progress.tick();
      if (boundary.has(commit.hash)) cuts.push(commit);
      if (writtenAt(commit) >= start && writtenAt(commit) < end) yield commit;
    }
  } catch (error) {
    throw withDateAdvice(error, flags);
  } finally {
    progress.stop();
  }
  if (await findCut(repository, selection, cuts)) {
    notice(`gitmit: warning: this clone is shallow, so older commits are missing. ${HOW_TO_DEEPEN}`);
  }
}

export async function openSource(request: Request): Promise<Source> {
  const { directory, repository, flags, range } = request;
  const window = windowFrom(flags, Date.now());
  const revisions = await revisionsFrom(flags, range, repository);
  const settings = await loadSettings(requestFor(directory, repository.root, flags));
  printWarnings(settings);
  const effective = await resolveConvention(settings, repository, repository.head);
  const selection = { revisions, withAncestors: true, mailmapped: true, paths: flags.path };
  const progress = startProgress("Reading commits");
  const commits = commitsOf(request, selection, window, progress);
  return { ...effective, window, place: placeOf(request, revisions, window), progress, commits };
}
