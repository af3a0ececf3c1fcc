import { ROLES, type Role } from "../../analysis/facts.ts";
import { splitWords } from "../../text/words.ts";
import type { Evidence } from "../evidence.ts";
import type { Precedent } from "../precedents.ts";
import { FITTED_TYPES } from "./classes.ts";
import { routineOf } from "./routines.ts";

/** One way of asking the history. */
export interface Poll {
  /** Completes "3 of the last 4 ...". */
  voters: string;
  /** How much of its say a commit keeps for each later one that has a say. */
  fading: number;
  /** The say of one commit, from 0 to 1. */
  weigh(precedent: Precedent): number;
}

function roleBits(...roles: Role[]): number {
  return roles.reduce((bits, role) => bits | (1 << ROLES.indexOf(role)), 0);
}

const SOURCE = roleBits("source");
const TELLING = ~roleBits("lock", "generated", "vendored", "fixture", "asset", "other");
const ROBOT_SAY = 0.2;

function hintPolls(hint: string): Poll[] {
  const words = splitWords(hint).slice(0, 20);
  const telling = words.slice(1).filter((word) => word.length > 3);
  const verb = words[0] ? new RegExp(`^${words[0]}\\b`, "i") : undefined;
  const shared = telling.length > 0 && new RegExp(`\\b(?:${telling.join("|")})`, "gi");
  return [
    {
      voters: `commits that start with "${words[0]}"`,
      fading: 0.95,
      weigh: (p) => (verb?.test(p.subject) ? 1 : 0),
    },
    {
      voters: "commits with words of your subject",
      fading: 0.98,
      weigh: (p) => (shared ? Math.min(1, (p.subject.match(shared)?.length ?? 0) / (telling.length + 1)) ** 2 : 0),
    },
  ];
}

export function pollsFor({ overview, hint }: Evidence): Poll[] {
  const roles = roleBits(...overview.facts.files.map((file) => file.role));
  const alike = ({ commit }: Precedent): boolean => ((commit.roles ^ roles) & SOURCE) === 0;
  const near = ({ commit }: Precedent): boolean => ((commit.roles ^ roles) & TELLING) === 0;
  const routine = routineOf(overview);
  const size = overview.facts.files.length;
  return [
    { voters: "commits", fading: 0.995, weigh: () => 1 },
    { voters: "commits", fading: 0.6, weigh: () => 1 },
    {
      voters: `commits ${roles & SOURCE ? "with" : "without"} source code`,
      fading: 0.99,
      weigh: (p) => (alike(p) ? 1 : 0),
    },
    { voters: "commits to these kinds of files", fading: 0.97, weigh: (p) => (p.sameRoles ? 1 : near(p) ? 0.4 : 0) },
    { voters: "commits on these files", fading: 0.95, weigh: (p) => p.fileOverlap ** 2 },
    {
      voters: "commits on the main file",
      fading: 0.8,
      weigh: (p) => (p.hasMainFile ? Math.min(size, p.commit.fileCount) / Math.max(size, p.commit.fileCount) : 0),
    },
    { voters: "commits in these folders", fading: 0.98, weigh: (p) => p.folderOverlap ** 3 },
    { voters: "commits of yours", fading: 0.97, weigh: (p) => (p.sameAuthor && alike(p) ? 1 : 0) },
    { voters: "commits of yours", fading: 0.5, weigh: (p) => (p.sameAuthor ? 0.97 ** p.age : 0) },
    {
      voters: "commits of yours to these kinds of files",
      fading: 0.85,
      weigh: (p) => (p.sameAuthor && near(p) ? 1 : 0),
    },
    {
      voters: "commits of yours in these folders",
      fading: 0.7,
      weigh: (p) => (p.sameAuthor ? (p.folderOverlap ** 2 + p.fileOverlap) / 2 : 0),
    },
    {
      voters: routine?.name ?? "",
      fading: 0.9,
      weigh: (p) => (routine && alike(p) && routine.subject.test(p.subject) ? (near(p) ? 1 : 0.3) : 0),
    },
    ...hintPolls(hint ?? ""),
  ];
}

/** The commits whose type is a choice: the oldest is often the first, which only brings the files in. */
export function votersOf({ precedents }: Evidence): Precedent[] {
  return precedents.slice(0, -1).filter(({ type }) => type !== "");
}

const COLUMNS: ReadonlyMap<string, number> = new Map(FITTED_TYPES.map((type, column) => [type, column]));

/** For each poll, the votes for each fitted type. */
export function countVotes(polls: readonly Poll[], voters: readonly Precedent[]): number[][] {
  const columns = voters.map(({ type }) => COLUMNS.get(type));
  return polls.map(({ fading, weigh }) => {
    const votes = FITTED_TYPES.map(() => 0);
    for (let position = 0, left = 1; position < voters.length && left > 0.05; position++) {
      const [voter, column] = [voters[position] as Precedent, columns[position]];
      if (column === undefined) continue;
      const say = weigh(voter) * (voter.commit.automated ? ROBOT_SAY : 1);
      if (say === 0) continue;
      votes[column] = (votes[column] as number) + say * left;
      left *= 1 - say * (1 - fading);
    }
    return votes;
  });
}
