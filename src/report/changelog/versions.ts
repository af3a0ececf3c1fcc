import compare from "semver/functions/compare.js";
import valid from "semver/functions/valid.js";
import type { Tag } from "../../git/tags.ts";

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
