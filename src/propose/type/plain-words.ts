import type { Context } from "../context.ts";
import type { Neighbour } from "../neighbours.ts";
import { LONG_HISTORY } from "./rules.ts";
import { majorityAmong, type NeighbourGroups } from "./votes.ts";

/** Words of the user's subject that name a type as surely as the type itself would. */
export interface PlainWords {
  type: string;
  words: string;
  /** How many of the latest commits in a row had one other type, up to `LONGEST_STREAK`. */
  streak: number;
}

/** The first that fits wins: a leading verb says more than a word further on. */
const FAMILIES: readonly [type: string, words: RegExp][] = [
  ["perf", /^(?:speed up|optimi[sz]e|accelerate)\b/],
  ["refactor", /^(?:refactor|rename|extract|simplify|inline|restructure|reorgani[sz]e|deduplicate|decouple)\b/],
  ["feat", /^(?:add support|support|implement|introduce)\b/],
  ["fix", /^(?:fix|correct|repair)\b/],
  ["perf", /\b(?:faster|speed ?up)\b/],
  [
    "fix",
    /\b(?:typos?|off.by.one|crash(?:es|ing)?|leak(?:s|ing)?|regression|wrong(?:ly)?|incorrect(?:ly)?|broken|bug|panics?|deadlock|race condition|segfault|infinite loop)\b/,
  ],
];

/** After these, a word such as "crash" names the thing that is new: "add crash reports". */
const ADDS = /^(?:add|create|new|show)\b/;
const LONGEST_STREAK = 5;

function streakAgainst(type: string, commits: readonly Neighbour[]): number {
  const latest = commits.slice(0, LONGEST_STREAK);
  const end = latest.findIndex((commit) => commit.type === type || commit.type !== latest[0]?.type);
  return end < 0 ? latest.length : end;
}

/** None where the project gives these very words another type, or has long done without this one. */
export function plainWordsOf(
  { hint = "", mainFiles }: Context,
  { all, alike }: NeighbourGroups,
): PlainWords | undefined {
  // A typo in a guide is still `docs`, and a renamed test still `test`.
  const isProduct = mainFiles.some(
    ({ role, nature }) => ["source", "locale", "stylesheet"].includes(role) && nature !== "comments",
  );
  if (!hint || !isProduct) return undefined;
  const lower = hint.toLowerCase();
  for (const [type, pattern] of FAMILIES) {
    const found = pattern.exec(lower);
    if (!found || (found.index > 0 && ADDS.test(lower))) continue;
    const [words] = found;
    const custom = majorityAmong(
      alike.filter(({ subject }) => subject.toLowerCase().includes(words)),
      words,
    );
    const isUsed = all.length < LONG_HISTORY || all.some((neighbour) => neighbour.type === type);
    return (custom ? custom.type === type : isUsed) ? { type, words, streak: streakAgainst(type, alike) } : undefined;
  }
  return undefined;
}
