import { ROLES, type Role } from "../analysis/facts.ts";

/** What gitmit keeps of an earlier commit. */
export interface PastCommit {
  hash: string;
  /** The first line of its message. */
  header: string;
  /** The author's address, in lower case. */
  author: string;
  /** Made by a dependency or release robot, judging by its author. */
  automated: boolean;
  /** The paths that it changed; of a sweeping commit, only an evenly spread sample. */
  paths: string[];
  fileCount: number;
  /** One bit for each entry of `ROLES` that a changed file has, judging by its path. */
  roles: number;
}

/** Roles in the form of `PastCommit.roles`. */
export function roleBits(roles: readonly Role[]): number {
  return roles.reduce((bits, role) => bits | (1 << ROLES.indexOf(role)), 0);
}
