import type { DependencyFact } from "../facts.ts";

const ONE_VERSION = /^(?:workspace:)?(?:[\^~=]|[>=~]=|~>)? ?(v?\d[\w.+-]*)$/;
const RELEASE = /^v?(\d+(?:\.\d+)*)(.*)$/;
const PRERELEASE = /^[.-]?(?:alpha|beta|rc|dev|pre|next|canary|snapshot|[abm]\d|\d)/i;

/** `^1.2.0` gives `1.2.0`. A range with two ends, a branch or an address stays as written. */
export function plainVersion(requirement: string): string {
  return ONE_VERSION.exec(requirement)?.[1] ?? requirement;
}

/** Up or down only where that is certain. */
export function directionOf(from: string, to: string): DependencyFact["change"] {
  const order = compare(from, to);
  if (order === 0) return "changed";
  return order < 0 ? "bumped" : "downgraded";
}

function compare(from: string, to: string): number {
  if (![from, to].every((version) => ONE_VERSION.test(version) && !/^(?=\d*[a-f])[\da-f]{7,40}$/.test(version)))
    return 0;
  const [, oldRelease = "", oldSuffix = ""] = RELEASE.exec(from) ?? [];
  const [, newRelease = "", newSuffix = ""] = RELEASE.exec(to) ?? [];
  const oldNumbers = oldRelease.split(".");
  // Going from 4.1.0 to 4 loosens a requirement, and is no step down.
  for (const [index, number] of newRelease.split(".").entries()) {
    const difference = Number(oldNumbers[index] ?? 0) - Number(number);
    if (difference !== 0) return difference;
  }
  return oldRelease === newRelease ? compareSuffixes(oldSuffix, newSuffix) : 0;
}

function compareSuffixes(from: string, to: string): number {
  if (![from, to].every((suffix) => suffix === "" || PRERELEASE.test(suffix))) return 0;
  if (from === "" || to === "") return Number(from === "") - Number(to === "");
  // Only suffixes of one kind, such as beta.2 and beta.10, are sure to be in order: tools disagree on dev and alpha.
  const labelOf = (suffix: string): string => suffix.slice(0, suffix.search(/\d|$/));
  if (labelOf(from) !== labelOf(to)) return 0;
  const oldNumbers = from.match(/\d+/g) ?? [];
  const newNumbers = to.match(/\d+/g) ?? [];
  const index = oldNumbers.findIndex((number, at) => number !== newNumbers[at]);
  if (index < 0) return oldNumbers.length - newNumbers.length;
  return Number(oldNumbers[index]) - Number(newNumbers[index] ?? -1);
}
