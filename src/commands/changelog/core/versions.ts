import SemVer from "semver/classes/semver.js";
import compare from "semver/functions/compare.js";
import valid from "semver/functions/valid.js";
import { Failure } from "../../../failure.ts";
import type { Tag } from "../../../git/refs.ts";
import { type Change, cancelledIn } from "./changes.ts";

/** `pkg@v1.2rc1` has the prefix `pkg@v`, and the version `1.2.0-rc1`. */
export interface VersionName {
  prefix: string;
  /** Always a valid semantic version. */
  version: string;
}

export type VersionTag = Tag & VersionName;

const VERSION_NAME =
  /^(|.*?[a-z@/_-])(\d{1,15})\.(\d{1,15})(?:\.(\d{1,15}))?(?:(?:-|\.?(?=[a-z])|\.(?=\d))([\da-z][\da-z.-]*))?(?:\+[\da-z.-]+)?$/i;
const LONGEST_NAME = 200;

export function readVersionName(name: string): VersionName | undefined {
  const match = name.length <= LONGEST_NAME ? VERSION_NAME.exec(name) : null;
  if (!match) return undefined;
  const [, prefix = "", major, minor, patch = "0", prerelease] = match;
  const core = [major, minor, patch].map(Number).join(".");
  const version = valid(prerelease ? `${core}-${prerelease}` : core, { loose: true });
  return version ? { prefix, version } : undefined;
}

/** The prefix without the `v` that a project may write or leave out. */
export function seriesOf(prefix: string): string {
  return prefix.replace(/(?<![a-z])v$/i, "");
}

export function highestFirst(a: VersionName, b: VersionName): number {
  return compare(b.version, a.version);
}

export interface ReleaseTags {
  tags: VersionTag[];
  /** The prefixes to choose from, when none was asked for and no tag is a bare version. */
  choices: string[];
}

/** The versions with that prefix. Without one: the bare versions, or else the only series that there is. */
export function releaseTags(all: readonly Tag[], prefix: string | undefined): ReleaseTags {
  const versions = all.flatMap((tag) => {
    const name = readVersionName(tag.name);
    return name ? { ...tag, ...name } : [];
  });
  const series = Map.groupBy(versions, (tag) => seriesOf(tag.prefix));
  const [only = "", ...others] = series.keys();
  const tags = series.get(seriesOf(prefix ?? (others.length === 0 ? only : ""))) ?? [];
  return { tags, choices: tags.length === 0 ? [...series.keys()].filter(Boolean) : [] };
}

type Bump = "major" | "minor" | "patch";

interface VersionQuestion {
  unreleased: readonly Change[];
  /** The releases that this branch holds. */
  reached: readonly VersionTag[];
  /** Those of other branches too, whose prerelease numbers are taken. */
  all: readonly VersionTag[];
  /** Without types, any commit may be a fix. */
  hasTypes: boolean;
  prefix: string | undefined;
  prerelease: string | undefined;
}

interface NextVersion {
  tag: string;
  version: string;
  previous: string | null;
  /** What the unreleased commits call for. None when a prerelease only moves on. */
  bump: Bump | null;
}

const FIRST_VERSION = "0.1.0";
const PATCH_KINDS: ReadonlySet<string | undefined> = new Set(["fix", "perf", "security", "revert"]);

function bumpFor({ unreleased, hasTypes }: VersionQuestion, stable: VersionTag | undefined): Bump | null {
  const cancelled = cancelledIn(unreleased);
  const changes = unreleased.filter((change) => !cancelled.has(change));
  // Only a person can say that 1.0.0 has come.
  if (changes.some(({ breaking }) => breaking)) return stable && !stable.version.startsWith("0.") ? "major" : "minor";
  if (changes.some(({ kind }) => kind === "feat")) return "minor";
  const mends = ({ kind, type, isMerge }: Change): boolean => PATCH_KINDS.has(kind) || (!hasTypes && !type && !isMerge);
  return changes.some(mends) ? "patch" : null;
}

function coreOf(version: string): string {
  return version.split("-", 1)[0] as string;
}

/** The final version that is being worked towards: what the commits call for, or what a prerelease has promised. */
function targetOf(bump: Bump | null, stable: VersionTag | undefined, latest: VersionTag | undefined): string {
  if (!latest) return FIRST_VERSION;
  const promised = coreOf(latest.version);
  const called = bump && stable ? new SemVer(stable.version).inc(bump) : undefined;
  return called?.compare(promised) === 1 ? called.version : promised;
}

function numbered(start: string, all: readonly VersionTag[]): string {
  const taken = all.flatMap(({ version }) => (version.startsWith(start) ? Number(version.slice(start.length)) : []));
  return `${start}${Math.max(-1, ...taken.filter(Number.isInteger)) + 1}`;
}

/** Throws a Failure when there is nothing to release. */
export function nextVersion(question: VersionQuestion): NextVersion {
  const { prerelease, all } = question;
  const reached = question.reached.toSorted(highestFirst);
  const [latest] = reached;
  const stable = reached.find(({ version }) => version === coreOf(version));
  const bump = bumpFor(question, stable);
  const movesOn = latest !== stable && (!prerelease || !latest?.version.includes(`-${prerelease}.`));
  if (!bump && !movesOn) {
    const since = latest ? ` since ${latest.name}` : "";
    throw new Failure("nothing-to-do", `Nothing to release: there is no feature, fix or breaking change${since}.`);
  }
  const target = targetOf(bump, stable, latest);
  const version = prerelease ? numbered(`${target}-${prerelease}.`, all) : target;
  if (latest && new SemVer(version).compare(latest.version) <= 0) {
    throw new Failure("cannot-start", `${version} would come before ${latest.name}. Choose a later --prerelease.`);
  }
  return { tag: (latest?.prefix ?? question.prefix ?? "v") + version, version, previous: latest?.name ?? null, bump };
}
