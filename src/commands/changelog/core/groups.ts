import type { ChangelogConfig } from "../../../config/config.ts";
import type { Field } from "../../../convention/model.ts";
import { type CommitType, leadingEmoji, typeOfWord } from "../../../convention/types.ts";
import { type Change, cancelledIn, type Group, type Omission, type Release } from "./changes.ts";

export interface Policy extends Omit<ChangelogConfig, "typeField"> {
  typeField: Field | undefined;
  /** A config, rather than history, says what a message must be. */
  isConfigured: boolean;
  isPermissive: boolean;
}

/** In the order in which they are shown. */
const TITLES: Readonly<Record<CommitType, string>> = {
  security: "Security",
  feat: "Features",
  fix: "Fixes",
  perf: "Performance",
  revert: "Reverts",
  refactor: "Refactoring",
  docs: "Documentation",
  test: "Tests",
  build: "Build",
  ci: "Continuous integration",
  style: "Style",
  chore: "Chores",
};
const KINDS = Object.keys(TITLES);

interface Place {
  title: string;
  rank: number;
}

/** A project's own word stays its heading, unless its config says what the word means. */
function usualTitle({ type, kind }: Change, { typeField, isConfigured }: Policy): string {
  const isExplained = typeField?.options?.some(({ value, means }) => value === type && means);
  const isEvident = !isConfigured && (kind === "feat" || kind === "fix");
  if (kind && (isEvident || isExplained || typeOfWord(type.toLowerCase()) || leadingEmoji(type))) return TITLES[kind];
  if (type === "" || (leadingEmoji(type) && !isConfigured)) return typeField ? "Other changes" : "Changes";
  return type.charAt(0).toUpperCase() + type.slice(1).toLowerCase();
}

function placeOf(change: Change, policy: Policy): Place {
  if (change.breaking) return { title: "Breaking changes", rank: Number.MIN_SAFE_INTEGER };
  const named = Object.entries(policy.headings ?? {});
  const own = named.findIndex(([type]) => type === change.type);
  const position = own >= 0 ? own : named.findIndex(([type]) => type === change.kind);
  const title = named[position]?.[1];
  if (title) return { title, rank: position - named.length };
  const usual = usualTitle(change, policy);
  if (change.kind) return { title: usual, rank: KINDS.indexOf(change.kind) };
  return { title: usual, rank: KINDS.length + Number(change.type === "" || leadingEmoji(change.type) !== undefined) };
}

export function groupsOf(changes: readonly Change[], policy: Policy): Group[] {
  const alike = Map.groupBy(changes, ({ breaking, type }) => (breaking ? undefined : type));
  const places = new Map([...alike].map(([key, [first]]) => [key, placeOf(first as Change, policy)]));
  const titles = [...places.values()]
    .sort((a, b) => a.rank - b.rank || (a.title < b.title ? -1 : 1))
    .map(({ title }) => title);
  const byTitle = Map.groupBy(changes, ({ breaking, type }) => places.get(breaking ? undefined : type)?.title);
  return [...new Set(titles)].map((title) => ({
    heading: `${policy.headingPrefix ?? ""}${title}${policy.headingSuffix ?? ""}`,
    changes: byTitle.get(title) ?? [],
  }));
}

function conforms({ follows, type, breaking }: Change, { isConfigured, typeField }: Policy): boolean {
  return breaking || (isConfigured ? follows : type !== "" || !typeField);
}

/** A release from before the convention would be empty, or nearly so, if it were held to it. */
function predatesConvention(changes: readonly Change[], policy: Policy, isTagged: boolean): boolean {
  const written = changes.filter(({ isMerge }) => !isMerge);
  const conforming = written.filter((change) => conforms(change, policy)).length;
  return policy.isConfigured ? isTagged && conforming === 0 : conforming < written.length / 2;
}

/** Sorts the commits of one release into those that are shown and those that are not. */
export function arrange(
  changes: readonly Change[],
  policy: Policy,
  isTagged: boolean,
): Pick<Release, "groups" | "leftOut"> {
  const cancelled = cancelledIn(changes);
  const takesAll = policy.isPermissive || predatesConvention(changes, policy, isTagged);
  const omissionOf = (change: Change): Omission | undefined => {
    if (change.isMerge && !(change.type !== "" && conforms(change, policy))) return "merge";
    if (cancelled.has(change)) return "reverted";
    if (policy.exclude?.some((type) => type === change.type || type === standardType(change))) return "excluded";
    return change.subject !== "" && (takesAll || conforms(change, policy)) ? undefined : "unconventional";
  };
  const shown: Change[] = [];
  const leftOut: Release["leftOut"] = [];
  for (const change of changes) {
    const reason = omissionOf(change);
    if (reason) leftOut.push({ change, reason });
    else shown.push(change);
  }
  return { groups: groupsOf(shown, policy), leftOut };
}

/** `docs` for `Docs`, `doc` or `📝`, but not for a word whose meaning is only guessed. */
function standardType({ type, kind }: Change): string | undefined {
  return leadingEmoji(type) ? kind : typeOfWord(type.toLowerCase());
}
