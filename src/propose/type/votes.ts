import { splitWords } from "../../english/words.ts";
import { roleBits } from "../../history/commits.ts";
import type { Context } from "../context.ts";
import type { Neighbour } from "../neighbours.ts";
import type { Overview } from "../overview.ts";
import { FITTED_TYPES } from "./model.ts";
import { ROUTINES, routineOf } from "./rules.ts";

/** Earlier commits that resemble the change in one way, and how their votes are weighted. */
export interface Neighbourhood {
  /** Completes "3 of the last 4 ...". */
  name: string;
  /** Newest first. */
  members: readonly Neighbour[];
  /** How much of its weight a commit keeps for each later one that has a full weight. */
  fading: number;
  /** The weight of one commit, from 0 to 1; without it, each has a full weight. */
  weigh?(neighbour: Neighbour): number;
}

/** The earlier commits that have a type, by what they have in common with the change. */
export interface NeighbourGroups {
  all: Neighbour[];
  /** With source code if the change has some, and else without. */
  alike: Neighbour[];
  /** With the same roles of files, by-products aside. */
  near: Neighbour[];
  onFiles: Neighbour[];
  byAuthor: Neighbour[];
}

const SOURCE = roleBits(["source"]);
const PRIMARY_ROLES = ~roleBits(["lock", "generated", "vendored", "fixture", "asset", "other"]);
const COLUMNS: ReadonlyMap<string, number> = new Map(FITTED_TYPES.map((type, column) => [type, column]));
const ROBOT_WEIGHT = 0.2;
const LEAST_WEIGHT = 0.08;
/** Keeps the neighbourhoods quick: older commits than these add next to nothing. */
const MOST_MEMBERS = 120;
const MOST_HINT_WORDS = 20;

export function groupNeighbours(context: Context): NeighbourGroups {
  const { neighbours } = context;
  const roles = roleBits(context.facts.files.map((file) => file.role));
  const found: NeighbourGroups = { all: [], alike: [], near: [], onFiles: [], byAuthor: [] };
  // The oldest commit is left out: in a young repository it only brings the files in.
  for (let age = 0; age < neighbours.length - 1; age++) {
    const neighbour = neighbours[age] as Neighbour;
    if (neighbour.type === "") continue;
    const difference = neighbour.commit.roles ^ roles;
    found.all.push(neighbour);
    if ((difference & SOURCE) === 0) found.alike.push(neighbour);
    if ((difference & PRIMARY_ROLES) === 0) found.near.push(neighbour);
    if (neighbour.fileOverlap > 0) found.onFiles.push(neighbour);
    if (neighbour.sameAuthor) found.byAuthor.push(neighbour);
  }
  return found;
}

function hintNeighbourhoods(hint: string, members: readonly Neighbour[]): Neighbourhood[] {
  const [verb, ...rest] = splitWords(hint).slice(0, MOST_HINT_WORDS);
  const longWords = rest.filter((word) => word.length > 3);
  const matching = (source: string): Neighbour[] => {
    const pattern = new RegExp(source, "i");
    return members.filter((neighbour) => pattern.test(neighbour.subject));
  };
  const shared = ({ subject }: Neighbour): number => {
    const lower = subject.toLowerCase();
    return longWords.filter((word) => lower.includes(word)).length;
  };
  return [
    { name: `commits that start with "${verb}"`, members: verb ? matching(`^${verb}\\b`) : [], fading: 0.95 },
    {
      name: "commits with words of your subject",
      members: longWords.length > 0 ? matching(`\\b(?:${longWords.join("|")})`) : [],
      fading: 0.98,
      weigh: (neighbour) => (shared(neighbour) / (longWords.length + 1)) ** 2,
    },
  ];
}

/** The weights that join the neighbourhoods go by their order, so a change to this list needs a new fit. */
export function neighbourhoodsOf(
  context: Context,
  { all, alike, near, onFiles, byAuthor }: NeighbourGroups,
): Neighbourhood[] {
  const { hint } = context;
  const size = context.facts.files.length;
  const source = context.byRole.has("source") ? "with source code" : "without source code";
  const routine = routineOf(context);
  return [
    { name: "commits", members: all, fading: 0.6 },
    { name: `commits ${source}`, members: alike, fading: 0.99 },
    { name: "commits to these kinds of files", members: near, fading: 0.97, weigh: (p) => (p.sameRoles ? 1 : 0.4) },
    { name: "commits on these files", members: onFiles, fading: 0.95, weigh: (p) => p.fileOverlap ** 2 },
    {
      name: "commits on the main file",
      members: onFiles.filter((p) => p.hasMainFile),
      fading: 0.8,
      weigh: (p) => Math.min(size, p.commit.fileCount) / Math.max(size, p.commit.fileCount),
    },
    { name: `commits of yours ${source}`, members: alike.filter((p) => p.sameAuthor), fading: 0.97 },
    { name: "commits of yours", members: byAuthor.slice(0, 10), fading: 0.5, weigh: (p) => 0.97 ** p.age },
    { name: "commits of yours to these kinds of files", members: near.filter((p) => p.sameAuthor), fading: 0.85 },
    {
      name: "commits of yours in these folders",
      members: byAuthor,
      fading: 0.7,
      weigh: (p) => (p.folderOverlap ** 2 + p.fileOverlap) / 2,
    },
    {
      name: routine?.name ?? "",
      members: routine ? alike.filter((p) => routine.subject.test(p.subject)) : [],
      fading: 0.9,
    },
    ...hintNeighbourhoods(hint ?? "", all),
  ];
}

/** The votes for each fitted type. */
export function countVotes({ members, fading, weigh }: Neighbourhood): number[] {
  const votes = FITTED_TYPES.map(() => 0);
  const count = Math.min(members.length, MOST_MEMBERS);
  for (let position = 0, left = 1; position < count && left > LEAST_WEIGHT; position++) {
    const neighbour = members[position] as Neighbour;
    const column = COLUMNS.get(neighbour.type);
    if (column === undefined) continue;
    const weight = (weigh ? weigh(neighbour) : 1) * (neighbour.commit.automated ? ROBOT_WEIGHT : 1);
    votes[column] = (votes[column] as number) + weight * left;
    left *= 1 - weight * (1 - fading);
  }
  return votes;
}

/** A type that most of the latest commits like this one had. */
export interface Majority {
  type: string;
  count: number;
  total: number;
  /** Completes "3 of the last 4 ...". */
  among: string;
}

const LATEST = 10;
const LEAST_COUNT = 2;

export function majorityAmong(commits: readonly Neighbour[], among: string): Majority | undefined {
  const latest = commits.slice(0, LATEST);
  for (const [type, { length: count }] of Map.groupBy(latest, (commit) => commit.type)) {
    if (count >= LEAST_COUNT && 2 * count > latest.length) return { type, count, total: latest.length, among };
  }
  return undefined;
}

export function localMajority({ near }: NeighbourGroups): Majority | undefined {
  const alike = near.filter(({ sameRoles, folderOverlap }) => sameRoles && folderOverlap >= 0.5);
  return majorityAmong(alike, "commits to such files in these folders");
}

function routineMajority(overview: Overview, members: readonly Neighbour[]): Majority | undefined {
  const { ownTypes, subject, name = "" } = routineOf(overview) ?? {};
  // A dependency that comes or goes with code or tests is not what the commit is about.
  if (!ownTypes || overview.byRole.has("source") || overview.byRole.has("test")) return undefined;
  const alike = members.filter((neighbour) => ownTypes.includes(neighbour.type) || subject?.test(neighbour.subject));
  return majorityAmong(alike, name);
}

function isOwn({ type }: { type: string }): boolean {
  return type !== "revert" && !FITTED_TYPES.includes(type);
}

/** A type without fitted weights, such as `deps`, that this repository gives to such changes. */
export function ownTypeMajority(overview: Overview, neighbourGroups: NeighbourGroups): Majority | undefined {
  const routine = routineMajority(overview, neighbourGroups.alike);
  if (routine) return isOwn(routine) ? routine : undefined;
  const local = localMajority(neighbourGroups);
  // Releases and dependency updates touch the same files as other changes to a manifest.
  return local && isOwn(local) && !ROUTINES.some(({ ownTypes }) => ownTypes?.includes(local.type)) ? local : undefined;
}
