import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";

/** It brought `%cs`, and the error by which `rev-parse --show-toplevel` tells of a bare repository. */
const LOWEST_VERSION = "2.25";
const USAGE = /^usage: |unknown (?:option|switch|field name)|unrecognized .*argument|invalid option/im;

const UNKNOWN_REVISION =
  /(?:bad revision|bad object|Invalid revision range|Invalid symmetric difference expression) '?(.*?)'?$/;

/** Git passes on the system's words, not its codes. */
const SYSTEM_ERRORS = [
  ["No space left on device", "ENOSPC"],
  ["Out of diskspace", "ENOSPC"],
  ["quota exceeded", "EDQUOT"],
  ["Read-only file system", "EROFS"],
  ["insufficient permission", "EACCES"],
  [".lock': Permission denied", "EACCES"],
] as const;

/** Git knows no commit or range of this name. */
export class UnknownRevision extends Failure {
  constructor(
    summary: string,
    readonly revision: string,
  ) {
    super("cannot-start", summary, { code: "unknown-revision" });
  }
}

export function lockedFailure(lock: string): Failure {
  const advice = "Wait for the other git command, or remove the file if none is running.";
  return new Failure("refused", `Git is locked by ${printableLine(lock)}. ${advice}`);
}

/** A lock, or a disk that takes no writes, if git's errors tell of one. */
export function obstacleIn(directory: string, stderr: string): Failure | undefined {
  const [, lock, why] = /Unable to create '(.*\.lock)': (.*)/.exec(stderr) ?? [];
  if (lock && why?.startsWith("File exists")) return lockedFailure(lock);
  const [, code] = SYSTEM_ERRORS.find(([words]) => stderr.includes(words)) ?? [];
  const place = lock ?? `to the repository at ${directory}`;
  return code && new Failure("refused", `Git cannot write ${printableLine(place)}.`, { cause: { code } });
}

/** Asked only once git has refused its arguments, so that no other run pays for the process. */
function outdatedGit(): Failure | undefined {
  const version = /\d+\.\d+\.\d+/.exec(Bun.spawnSync(["git", "--version"]).stdout.toString())?.[0];
  if (!version || Bun.semver.satisfies(version, `>=${LOWEST_VERSION}`)) return undefined;
  return new Failure(
    "cannot-start",
    `gitmit needs git ${LOWEST_VERSION} or newer, and this is ${version}. Update git.`,
  );
}

/** Says why git stopped, and what to do where that is known. */
export function gitFailure(directory: string, { stderr, code }: { stderr: string; code: number }): Failure {
  const place = printableLine(directory);
  const foreign = /dubious ownership in repository at '(.*)'/.exec(stderr)?.[1];
  if (foreign !== undefined) {
    const path = printableLine(foreign);
    const remedy = `If you trust it, run: git config --global --add safe.directory '${path.replaceAll("'", "'\\''")}'`;
    return new Failure("cannot-start", `Git refuses ${path}, which belongs to another user.`, { hints: [remedy] });
  }
  if (stderr.includes("not a git repository (or any")) {
    const summary = `${place} is not in a git repository. Go to one, or run \`git init\`.`;
    return new Failure("cannot-start", summary, { code: "no-repository" });
  }
  if (stderr.includes("must be run in a work tree")) {
    const summary = `${place} is a bare repository or a git directory. Run gitmit in a work tree.`;
    return new Failure("cannot-start", summary, { code: "no-work-tree" });
  }
  const known = obstacleIn(directory, stderr) ?? (USAGE.test(stderr) ? outdatedGit() : undefined);
  if (known) return known;
  const reason = /^fatal: (.*)/m.exec(stderr)?.[1] ?? (stderr.trim().split("\n")[0] || `exit code ${code}`);
  const summary = `Git failed in ${place}: ${printableLine(reason)}`;
  const revision = UNKNOWN_REVISION.exec(printableLine(reason))?.[1];
  return revision === undefined ? new Failure("cannot-start", summary) : new UnknownRevision(summary, revision);
}
