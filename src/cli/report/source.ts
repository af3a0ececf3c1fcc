import { loadSettings, requestFor } from "../../config/load.ts";
import { Failure } from "../../failure.ts";
import { type CommitSelection, readCommits, type StoredCommit } from "../../git/commits.ts";
import { readShallowBoundary } from "../../git/log.ts";
import type { Repository } from "../../git/repository.ts";
import { findCut, HOW_TO_DEEPEN } from "../../git/shallow.ts";
import { writtenAt } from "../../report/commit-parts.ts";
import { dayName, type Span } from "../../text/calendar.ts";
import { readDate } from "../../text/dates.ts";
import { findStandard, type Standard } from "../../workflow/lint/standard.ts";
import { usageFailure } from "../arguments.ts";
import type { FlagValues } from "../command.ts";
import { type CONFIG_FLAGS, printWarnings } from "../config-flags.ts";
import { notice } from "../output.ts";
import { type Progress, startProgress } from "../progress.ts";
import { revisionsFrom, type SelectionFlags, windowFrom } from "./selection.ts";

interface Request {
  directory: string;
  repository: Repository;
  flags: SelectionFlags & FlagValues<typeof CONFIG_FLAGS>;
  range: string | undefined;
}

/** The commits that the flags select, and the convention to read them by. */
export interface Source extends Standard {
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
  return usageFailure(`${error.message}\n--from and --to take commits. For dates, use --since and --until.`);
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
  const standard = await findStandard(settings, repository, repository.head);
  const selection = { revisions, withAncestors: true, mailmapped: true, paths: flags.path };
  const progress = startProgress("Reading commits");
  const commits = commitsOf(request, selection, window, progress);
  return { ...standard, window, place: placeOf(request, revisions, window), progress, commits };
}
