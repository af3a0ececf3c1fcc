import { FIXUP, isMarkedBreaking, type ParsedHeader, parseHeader } from "../../convention/message/lenient.ts";
import { BREAKING_LABEL } from "../../convention/message/trailers.ts";
import { headerOf } from "../../convention/render.ts";
import { saysNothing } from "../../english/vagueness.ts";

export interface RangeCommit {
  hash: string;
  message: string;
  /** How much of the range's whole change is its work. Zero if none of its files differs in the end. */
  weight: number;
}

/** A commit whose header says what it does. */
export interface RealCommit extends RangeCommit, ParsedHeader {
  header: string;
}

const UNFINISHED = /^\W{0,3}wip\b|\bwip\W{0,3}$|^(?:🚧|:construction:)/i;
const AFTERTHOUGHT =
  /^(?:(?:fix(?:e[sd])?|address(?:e[sd])?|apply|run) )?(?:(?:a|the|pr|code|review) )*(?:typos?|lint(?:ing|er)?|format(?:ting)?|nits?|review|feedback|comments|suggestions?(?: from code review)?)\.?$/i;
const REVERTS = /^This reverts commit ([\da-f]{7,64})/m;
const BREAKING_EMOJI = /^(?:💥|:boom:)/i;

/** A commit without a type ranks with the fixes: only its size can tell. */
const RANKS: ReadonlyMap<string, number> = new Map([
  ["feat", 4],
  ["security", 3],
  ["fix", 3],
  ["", 3],
  ["perf", 2],
  ["revert", 2],
  ["refactor", 1],
]);

export function isBreaking({ message }: RangeCommit): boolean {
  return isMarkedBreaking(headerOf(message)) || BREAKING_EMOJI.test(message) || BREAKING_LABEL.test(message);
}

/** Without those that the range itself takes back, and their reverts. Oldest first, as given. */
export function standingCommits(commits: readonly RangeCommit[]): RangeCommit[] {
  const cancelled = new Set<RangeCommit>();
  for (const commit of commits.toReversed()) {
    const hash = cancelled.has(commit) ? undefined : REVERTS.exec(commit.message)?.[1];
    const target = hash && commits.find((other) => other.hash.startsWith(hash));
    if (target) cancelled.add(commit).add(target);
  }
  return commits.filter((commit) => !cancelled.has(commit));
}

/** Its header leaves its work untold. A fixup's work is told by the commit that it mends. */
export function isSilent({ message }: Pick<RangeCommit, "message">): boolean {
  const header = headerOf(message);
  const { subject } = parseHeader(header);
  return !FIXUP.test(header) && (UNFINISHED.test(header) || UNFINISHED.test(subject) || saysNothing(subject));
}

function saysSomething(commit: RealCommit): boolean {
  return commit.weight > 0 && !FIXUP.test(commit.header) && !isSilent(commit) && !AFTERTHOUGHT.test(commit.subject);
}

export function realCommits(commits: readonly RangeCommit[]): RealCommit[] {
  return commits
    .map((commit) => ({ ...commit, header: headerOf(commit.message), ...parseHeader(headerOf(commit.message)) }))
    .filter(saysSomething);
}

export function rank({ type }: { type: string }): number {
  return RANKS.get(type) ?? 0;
}

/** What breaks comes first, then the type, then the size, then the earliest. */
export function mostSignificant(commits: readonly RealCommit[]): RealCommit | undefined {
  return commits.toSorted(
    (a, b) => Number(isBreaking(b)) - Number(isBreaking(a)) || rank(b) - rank(a) || b.weight - a.weight,
  )[0];
}
