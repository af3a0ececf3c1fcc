import type { Overview } from "../overview.ts";
import type { Precedent } from "../precedents.ts";
import { FITTED_TYPES } from "./classes.ts";
import { ROUTINES, routineOf } from "./routines.ts";
import type { Electorate } from "./votes.ts";

/** A type that most of the latest commits like this one had. */
export interface Habit {
  type: string;
  count: number;
  total: number;
  /** Completes "3 of the last 4 ...". */
  among: string;
}

const LATEST = 10;
const LEAST_COUNT = 2;

export function habitAmong(commits: readonly Precedent[], among: string): Habit | undefined {
  const latest = commits.slice(0, LATEST);
  for (const [type, { length: count }] of Map.groupBy(latest, (commit) => commit.type)) {
    if (count >= LEAST_COUNT && 2 * count > latest.length) return { type, count, total: latest.length, among };
  }
  return undefined;
}

export function localHabit({ near }: Electorate): Habit | undefined {
  const alike = near.filter(({ sameRoles, folderOverlap }) => sameRoles && folderOverlap >= 0.5);
  return habitAmong(alike, "commits to such files in these folders");
}

function routineHabit(overview: Overview, voters: readonly Precedent[]): Habit | undefined {
  const { ownTypes, subject, name = "" } = routineOf(overview) ?? {};
  // A dependency that comes or goes with code or tests is not what the commit is about.
  if (!ownTypes || overview.byRole.has("source") || overview.byRole.has("test")) return undefined;
  const alike = voters.filter((voter) => ownTypes.includes(voter.type) || subject?.test(voter.subject));
  return habitAmong(alike, name);
}

function isOwn({ type }: { type: string }): boolean {
  return type !== "revert" && !FITTED_TYPES.includes(type);
}

/** A type without fitted weights, such as `deps`, that this repository gives to such changes. */
export function ownTypeHabit(overview: Overview, electorate: Electorate): Habit | undefined {
  const routine = routineHabit(overview, electorate.alike);
  if (routine) return isOwn(routine) ? routine : undefined;
  const local = localHabit(electorate);
  // Releases and dependency updates touch the same files as other changes to a manifest.
  return local && isOwn(local) && !ROUTINES.some(({ ownTypes }) => ownTypes?.includes(local.type)) ? local : undefined;
}
