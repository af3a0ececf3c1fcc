import type { Facts } from "../../analysis/facts.ts";
import { isFunctionWord } from "../../english/lexicon.ts";
import { wordsOfSentence } from "../../english/sentence.ts";
import { readVerb } from "../../english/verbs.ts";
import { splitWords, wordSet } from "../../english/words.ts";
import type { Context } from "../context.ts";
import type { Neighbour } from "../neighbours.ts";
import { type Overview, totalLines } from "../overview.ts";
import { type Claim, MOST_PER_KIND, shared } from "./claim.ts";

const LEAST_OVERLAP = 0.4;
const MOST_NEIGHBOURS = 40;
const VERSION = /\d+(?:\.\d+)+(?:-?(?:alpha|beta|rc|next|canary|dev|pre|[ab])[.-]?\d*)?/g;
const PLAIN_VERSION = /^v?(\d[\w.-]*)$/;
const BUMPED_NAME = /(?<=[ `])[\w@/.-]+(?=@v?\0|`? (?:from|to) `?v?\0)/;
/** Stands for a version while subjects are compared. */
const SLOT = "\0";

/** Words of upkeep that claim nothing about what changed. */
const UPKEEP = wordSet("update bump upgrade sync refresh regenerate regen generate generated auto files file");
const DEPENDENCY_WORDS = wordSet("deps dep dependencies dependency packages lock lockfile relock");
const TIDYING_WORDS = wordSet("tidy dedupe");
const RELEASE_WORDS = wordSet("release version versions prepare publish");
const NOTE_WORDS = wordSet("changelog changeset notes");

function isUpkeep(word: string): boolean {
  return UPKEEP.has(word) || UPKEEP.has(readVerb(word)?.base ?? "");
}

function isOfRelease(word: string): boolean {
  return isUpkeep(word) || isFunctionWord(word) || RELEASE_WORDS.has(word) || NOTE_WORDS.has(word) || word === "v";
}

/** Whether the change supports a word of an earlier subject. */
function supports({ facts, byRole }: Overview, pathWords: ReadonlySet<string>, word: string): boolean {
  if (isUpkeep(word) || isFunctionWord(word) || pathWords.has(word) || word === "v") return true;
  const released = facts.versions.length > 0;
  if (DEPENDENCY_WORDS.has(word)) {
    const { dependencies } = facts;
    return (
      !released && (dependencies.length > 0 ? dependencies.some(({ from, to }) => from && to) : byRole.has("lock"))
    );
  }
  if (TIDYING_WORDS.has(word))
    return byRole.has("lock") && facts.dependencies.every(({ indirect, to }) => indirect || !to);
  if (NOTE_WORDS.has(word)) return byRole.has("note");
  return RELEASE_WORDS.has(word) && released;
}

/** The versions that take the place of an earlier subject's: the new one, or the old and the new. */
function versionsFor(pattern: string, { versions, dependencies }: Facts): (string | undefined)[] {
  const words = pattern.split(/[ `'"]|@(?=v?\0)/);
  const named = dependencies.filter(({ name, change }) => change === "bumped" && words.includes(name));
  // "bump toml to 1.2" is not about the project's own version, whatever files are named so.
  const own = new Set(splitWords(versions.map((version) => version.package ?? "").join(" ")));
  if (named.length === 0 && !splitWords(pattern).every((word) => isOfRelease(word) || own.has(word))) return [];
  const changes: readonly { from?: string; to?: string }[] = named.length > 0 ? named : versions;
  const [from, to] = [shared(changes, (change) => change.from), shared(changes, (change) => change.to)];
  return (pattern.split(SLOT).length === 3 ? [from, to] : [to]).map(
    (version) => PLAIN_VERSION.exec(version ?? "")?.[1],
  );
}

/** The subject without its versions, and with the dependency that is bumped now in place of the one that was then. */
function patternOf(subject: string, bumped: string | undefined): string {
  const pattern = subject.slice(0, 100).replace(VERSION, SLOT);
  if (bumped === undefined) return pattern;
  return pattern.replace(BUMPED_NAME, (name) => (isOfRelease(name) ? name : bumped));
}

/** The earlier subject as it would be written of this change, if every part of it holds. */
function renewed(pattern: string, overview: Overview, pathWords: ReadonlySet<string>): string | undefined {
  const words = splitWords(pattern);
  if (words.length === 1 && isUpkeep(words[0] ?? "") && !pattern.includes(SLOT)) return undefined;
  if (!words.every((word) => supports(overview, pathWords, word))) return undefined;
  const isChore = pattern.includes(SLOT) || words.some((word) => isUpkeep(word) || !pathWords.has(word));
  const [start = "", ...pieces] = pattern.split(SLOT);
  const versions = pieces.length > 0 ? versionsFor(pattern, overview.facts) : [];
  if (!isChore || versions.length !== pieces.length || versions.includes(undefined)) return undefined;
  const text = pieces.reduce((all, piece, position) => `${all}${versions[position]}${piece}`, start);
  const [first = "", ...rest] = wordsOfSentence(text);
  const verb = readVerb(first);
  return [verb?.form === "past" ? verb.base : first, ...rest].join(" ") || undefined;
}

function traitsOf(group: readonly Neighbour[], alike: number): string[] {
  const { type, age = 0 } = group[0] ?? {};
  const share = group.length / alike;
  return [
    `type:${type}`,
    `times:${group.length < 3 ? "2" : group.length < 6 ? "3-5" : "6+"}`,
    `last:${age < 15 ? "recent" : age < 80 ? "earlier" : "old"}`,
    `share:${share < 0.2 ? "low" : share < 0.5 ? "middle" : "high"}`,
    group.some((neighbour) => neighbour.sameAuthor) ? "same-author" : "other-author",
    group.every((neighbour) => neighbour.commit.automated) ? "by-robot" : "by-hand",
    group.some((neighbour) => neighbour.fileOverlap === 1) ? "same-files" : "similar-files",
  ];
}

/** Chores that were done on these files before, in the words that the project uses for them. */
export function recurringClaims(context: Context): Claim[] {
  const { neighbours } = context;
  const alike = neighbours.filter(({ fileOverlap }) => fileOverlap >= LEAST_OVERLAP).slice(0, MOST_NEIGHBOURS);
  const [main] = context.mainFiles;
  if (!main || alike.length < 2) return [];
  const direct = context.facts.dependencies.filter((dependency) => !dependency.indirect);
  const bumped = shared(direct, ({ name, change }) => (change === "bumped" ? name : undefined));
  const groups = [...Map.groupBy(alike, ({ subject }) => patternOf(subject, bumped))];
  // One bumped dependency is told with its version, however vaguely the project usually puts it.
  const needsVersion = bumped !== undefined && context.facts.versions.length === 0;
  const recurring = groups
    .filter(([pattern, group]) => group.length > 1 && (!needsVersion || pattern.includes(SLOT)))
    .sort((a, b) => b[1].length - a[1].length);
  if (recurring.length === 0) return [];
  const names = [
    ...context.facts.files.slice(0, 20).map((file) => file.path),
    ...(direct.length <= 2 ? direct : []).map(({ name }) => name),
  ];
  const pathWords = new Set(splitWords(names.join(" ")));
  const source = { path: main.path, lines: totalLines(context.mainFiles), intent: true };
  const claims = recurring.flatMap(([pattern, group]): Claim[] => {
    const text = renewed(pattern, context, pathWords);
    const kind = pattern.includes(SLOT) ? "recurring-versioned" : "recurring";
    return text === undefined ? [] : [{ ...source, kind, traits: traitsOf(group, alike.length), slots: { text } }];
  });
  return claims.slice(0, MOST_PER_KIND);
}
