import { readIfPresent } from "../../storage/files.ts";
import { decodeBytes } from "../../text/decode.ts";
import { runGit } from "../run.ts";

export interface LoggedCommit {
  hash: string;
  parents: string[];
  /** When it was committed, in seconds. */
  time: number;
  authorName: string;
  authorEmail: string;
  /** The first line of its message. */
  header: string;
  /** A rename counts as two paths. A merge has none. */
  paths: string[];
}

export interface LogRequest {
  /** Commit ids. */
  from: readonly string[];
  /** How many commits to read, newest first. Without it, only those in `from`. */
  count?: number;
  withPaths: boolean;
}

// A hash must always stand for the same record, so nothing that the user or the repository sets may alter one.
const GLOBAL_FLAGS = ["--no-replace-objects", "-c", "core.fsmonitor=", "-c", "advice.graftFileDeprecated=false"];
const FORMAT = ["-z", "--format=%x00%H%n%P%n%ct%n%an%n%ae%n%B", "--encoding=UTF-8", "--no-show-signature"];
const PLAIN = ["--no-notes", "--no-decorate", "--no-color", "--no-use-mailmap"];
const PATHS = ["--name-only", "--root", "--no-renames", "-O/dev/null", "--ignore-submodules=none"];

/** Undefined if git cannot read the commits or their trees. */
export async function readLog(gitDir: string, request: LogRequest): Promise<LoggedCommit[] | undefined> {
  const extent = request.count === undefined ? "--no-walk" : `--max-count=${request.count}`;
  const args = [...GLOBAL_FLAGS, "log", ...FORMAT, ...PLAIN, ...(request.withPaths ? PATHS : []), extent];
  const env = { GIT_DIR: ".", GIT_WORK_TREE: ".", GIT_GRAFT_FILE: "/dev/null" };
  const result = await runGit(gitDir, [...args, ...request.from, "--"], { env });
  if (!result.ok) return undefined;
  return result.stdout.length === 0 ? [] : decodeBytes(result.stdout).slice(1, -1).split("\0\0").map(parseRecord);
}

function parseRecord(record: string): LoggedCommit {
  const [fields = "", ...paths] = record.split("\0");
  const [hash = "", parents, time, authorName = "", authorEmail = "", ...message] = fields.split("\n");
  // A line feed parts the message from the first path.
  if (paths[0]) paths[0] = paths[0].slice(1);
  const header = message.find((line) => line.trim() !== "")?.trim() ?? "";
  return {
    hash,
    parents: parents ? parents.split(" ") : [],
    time: Number(time),
    authorName,
    authorEmail,
    header,
    paths,
  };
}

/** The commits at which a shallow clone is cut. Git shows each as if it had no parents and added every file. */
export function readShallowBoundary(commonDir: string): string[] {
  return readIfPresent(`${commonDir}/shallow`)?.toString("latin1").trim().split("\n") ?? [];
}
