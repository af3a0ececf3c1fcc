import { readGit } from "./run.ts";

const REMOTE_HEADS = "refs/remotes/*/HEAD";
const USUAL = ["refs/remotes/origin/main", "refs/remotes/origin/master", "refs/heads/main", "refs/heads/master"];

/** The full name of the branch that work is merged into: a remote's default, origin's first, or else a usual name. */
export async function findMainBranch(directory: string): Promise<string | undefined> {
  const listed = await readGit(directory, ["for-each-ref", "--format=%(refname) %(symref)", REMOTE_HEADS, ...USUAL]);
  const targets = new Map(listed.split("\n").map((line) => line.split(" ") as [string, string]));
  const remoteHeads = [...targets.keys()].filter((name) => name.endsWith("/HEAD"));
  // Another remote may be a contributor's fork, so origin's usual names come before its default.
  const order = ["refs/remotes/origin/HEAD", ...USUAL.slice(0, 2), ...remoteHeads, ...USUAL.slice(2)];
  const found = order.find((name) => targets.has(name));
  return found && (targets.get(found) || found);
}
