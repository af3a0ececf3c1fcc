import { basename } from "node:path";
import { readIfPresent } from "../storage/read-if-present.ts";

/** A hook manager and its shells may stand between git and gitmit. */
const MOST_STEPS = 10;

/** The arguments of the git command whose commit hook runs gitmit. Undefined outside a hook, and without `/proc`. */
export function callingGitArguments(): string[] | undefined {
  if (!process.env.GIT_INDEX_FILE) return undefined;
  let id: string | undefined = String(process.ppid);
  for (let step = 0; id && step < MOST_STEPS; step++) {
    const [program = "", ...args] = readIfPresent(`/proc/${id}/cmdline`)?.toString().split("\0") ?? [];
    if (basename(program) === "git") return args;
    id = /^PPid:\s+(\d+)/m.exec(readIfPresent(`/proc/${id}/status`)?.toString() ?? "")?.[1];
  }
  return undefined;
}
