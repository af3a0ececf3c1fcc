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
  if (![from, to].every((version) => ONE_VERSION.test(version) && !/^[\da-f]{7,40}$/.test(version))) return 0;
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
  // Only beta.2 and beta.10 are sure to be in order; tools disagree on dev and alpha.
  const [, oldLabel, oldNumber] = /^(\D*)(\d*)/.exec(from.replace(/^-0\./, "-")) ?? [];
  const [, newLabel, newNumber] = /^(\D*)(\d*)/.exec(to.replace(/^-0\./, "-")) ?? [];
  return oldLabel === newLabel ? Number(oldNumber) - Number(newNumber) : 0;
}
