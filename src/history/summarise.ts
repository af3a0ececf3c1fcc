import { ROLES } from "../analysis/facts.ts";
import { roleOfPath } from "../analysis/roles.ts";
import type { LoggedCommit } from "../git/log.ts";
import type { PastCommit } from "./past-commit.ts";
import type { CommitNode } from "./window.ts";

/** A commit with more paths keeps a sample of this size. */
export const MAX_PATHS = 16;

const MAX_HEADER_LENGTH = 300;
const ROBOT = /\bbot\b|dependabot|renovate|greenkeeper|github-actions|release-please|semantic-release/i;

/** Reduces commits to what gitmit keeps of them. `boundary` lists where a shallow clone is cut. */
export function summarise(log: readonly LoggedCommit[], boundary: readonly string[]): CommitNode[] {
  const roleBits = new Map<string, number>();
  return log.map((logged) => {
    const { hash, parents, time, header } = logged;
    const cut = parents.length === 0 && boundary.includes(hash);
    // Where the parents are cut off, only its message gives a merge away.
    if (parents.length > 1 || (cut && header.startsWith("Merge "))) return { hash, parents, time };
    return { hash, parents, time, commit: toPastCommit(logged, cut ? [] : logged.paths, roleBits) };
  });
}

function toPastCommit(logged: LoggedCommit, paths: string[], roleBits: Map<string, number>): PastCommit {
  let roles = 0;
  for (const path of paths) {
    const bit = roleBits.get(path) ?? 1 << ROLES.indexOf(roleOfPath(path));
    roleBits.set(path, bit);
    roles |= bit;
  }
  return {
    hash: logged.hash,
    header: logged.header.slice(0, MAX_HEADER_LENGTH).toWellFormed(),
    author: logged.authorEmail.toLowerCase(),
    automated: ROBOT.test(`${logged.authorName} ${logged.authorEmail}`),
    paths: sample(paths),
    fileCount: paths.length,
    roles,
  };
}

function sample(paths: string[]): string[] {
  if (paths.length <= MAX_PATHS) return paths;
  const step = paths.length / MAX_PATHS;
  return Array.from({ length: MAX_PATHS }, (_, index) => paths[Math.floor(index * step)] ?? "");
}
