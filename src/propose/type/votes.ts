import { splitWords } from "../../english/words.ts";
import { roleBits } from "../../history/past-commit.ts";
import type { Evidence } from "../evidence.ts";
import type { Precedent } from "../precedents.ts";
import { FITTED_TYPES } from "./classes.ts";
import { routineOf } from "./routines.ts";

/** One way of asking the history. */
export interface Poll {
  /** Completes "3 of the last 4 ...". */
  name: string;
  /** Newest first. */
  voters: readonly Precedent[];
  /** How much of its say a commit keeps for each later one that has a full say. */
  fading: number;
  /** The say of one commit, from 0 to 1; without it, each has a full say. */
  weigh?(voter: Precedent): number;
}

/** The earlier commits that have a type, by what they have in common with the change. */
export interface Electorate {
  all: Precedent[];
  /** With source code if the change has some, and else without. */
  alike: Precedent[];
  /** With the same roles of files, by-products aside. */
  near: Precedent[];
  onFiles: Precedent[];
  byAuthor: Precedent[];
}

const SOURCE = roleBits(["source"]);
const TELLING = ~roleBits(["lock", "generated", "vendored", "fixture", "asset", "other"]);
const COLUMNS: ReadonlyMap<string, number> = new Map(FITTED_TYPES.map((type, column) => [type, column]));
const ROBOT_SAY = 0.2;
const LEAST_SAY = 0.08;
/** Keeps the polls quick: older commits than these add next to nothing. */
const MOST_VOTERS = 120;
const MOST_HINT_WORDS = 20;

export function electorateOf({ precedents, overview }: Evidence): Electorate {
  const roles = roleBits(overview.facts.files.map((file) => file.role));
  const found: Electorate = { all: [], alike: [], near: [], onFiles: [], byAuthor: [] };
  // The oldest commit is left out: in a young repository it only brings the files in.
  for (let age = 0; age < precedents.length - 1; age++) {
    const voter = precedents[age] as Precedent;
    if (voter.type === "") continue;
    const difference = voter.commit.roles ^ roles;
    found.all.push(voter);
    if ((difference & SOURCE) === 0) found.alike.push(voter);
    if ((difference & TELLING) === 0) found.near.push(voter);
    if (voter.fileOverlap > 0) found.onFiles.push(voter);
    if (voter.sameAuthor) found.byAuthor.push(voter);
  }
  return found;
}

function hintPolls(hint: string, voters: readonly Precedent[]): Poll[] {
  const [verb, ...rest] = splitWords(hint).slice(0, MOST_HINT_WORDS);
  const telling = rest.filter((word) => word.length > 3);
  const matching = (source: string): Precedent[] => {
    const pattern = new RegExp(source, "i");
    return voters.filter((voter) => pattern.test(voter.subject));
  };
  const shared = ({ subject }: Precedent): number => {
    const lower = subject.toLowerCase();
    return telling.filter((word) => lower.includes(word)).length;
  };
  return [
    { name: `commits that start with "${verb}"`, voters: verb ? matching(`^${verb}\\b`) : [], fading: 0.95 },
    {
      name: "commits with words of your subject",
      voters: telling.length > 0 ? matching(`\\b(?:${telling.join("|")})`) : [],
      fading: 0.98,
      weigh: (voter) => (shared(voter) / (telling.length + 1)) ** 2,
    },
  ];
}

/** The weights that join the polls go by their order, so a change to this list needs a new fit. */
export function pollsFor({ overview, hint }: Evidence, { all, alike, near, onFiles, byAuthor }: Electorate): Poll[] {
  const size = overview.facts.files.length;
  const source = overview.byRole.has("source") ? "with source code" : "without source code";
  const routine = routineOf(overview);
  return [
    { name: "commits", voters: all, fading: 0.6 },
    { name: `commits ${source}`, voters: alike, fading: 0.99 },
    { name: "commits to these kinds of files", voters: near, fading: 0.97, weigh: (p) => (p.sameRoles ? 1 : 0.4) },
    { name: "commits on these files", voters: onFiles, fading: 0.95, weigh: (p) => p.fileOverlap ** 2 },
    {
      name: "commits on the main file",
      voters: onFiles.filter((p) => p.hasMainFile),
      fading: 0.8,
      weigh: (p) => Math.min(size, p.commit.fileCount) / Math.max(size, p.commit.fileCount),
    },
    { name: `commits of yours ${source}`, voters: alike.filter((p) => p.sameAuthor), fading: 0.97 },
    { name: "commits of yours", voters: byAuthor.slice(0, 10), fading: 0.5, weigh: (p) => 0.97 ** p.age },
    { name: "commits of yours to these kinds of files", voters: near.filter((p) => p.sameAuthor), fading: 0.85 },
    {
      name: "commits of yours in these folders",
      voters: byAuthor,
      fading: 0.7,
      weigh: (p) => (p.folderOverlap ** 2 + p.fileOverlap) / 2,
    },
    {
      name: routine?.name ?? "",
      voters: routine ? alike.filter((p) => routine.subject.test(p.subject)) : [],
      fading: 0.9,
    },
    ...hintPolls(hint ?? "", all),
  ];
}

/** The votes for each fitted type. */
export function countVotes({ voters, fading, weigh }: Poll): number[] {
  const votes = FITTED_TYPES.map(() => 0);
  const count = Math.min(voters.length, MOST_VOTERS);
  for (let position = 0, left = 1; position < count && left > LEAST_SAY; position++) {
    const voter = voters[position] as Precedent;
    const column = COLUMNS.get(voter.type);
    if (column === undefined) continue;
    const say = (weigh ? weigh(voter) : 1) * (voter.commit.automated ? ROBOT_SAY : 1);
    votes[column] = (votes[column] as number) + say * left;
    left *= 1 - say * (1 - fading);
  }
  return votes;
}
