import { decodeBytes } from "../text/decode.ts";
import { gitFailure, runGit, startGitSession } from "./run.ts";

export interface StoredCommit {
  hash: string;
  /** None for a first commit, and for one at which a shallow clone is cut. */
  parents: string[];
  authorName: string;
  authorEmail: string;
  /** When it was written, in seconds. */
  authorTime: number;
  /** All of it, comment lines too, with `\n` line endings and none at its end. */
  message: string;
}

export interface CommitSelection {
  /** As `git rev-list` takes them, options included: the caller keeps a user's text from starting with `-`. */
  revisions: readonly string[];
  /** Whether a commit stands for its ancestors too. With a range or an exclusion among the revisions, it always does. */
  withAncestors?: boolean;
  /** Only the commits that change one of these, which are relative to the directory. */
  paths?: readonly string[];
  /** Whether authors are named as `.mailmap` says. */
  mailmapped?: boolean;
}

// Plumbing, so that no `log.*` or `format.*` setting applies. Git ends a message at a zero byte, so none can hold one.
const FORMAT = ["--format=%P%n%an%n%ae%n%at%n%B%x00", "--encoding=UTF-8"];
const MAILMAPPED = FORMAT.map((option) => option.replace("%an%n%ae", "%aN%n%aE"));

/** Newest first, from one process, which stops when the caller does. Throws a Failure if git cannot list them all. */
export async function* readCommits(directory: string, selection: CommitSelection): AsyncGenerator<StoredCommit> {
  const extent = selection.withAncestors ? [] : ["--no-walk"];
  const list = ["--no-replace-objects", "rev-list", ...extent, ...selection.revisions];
  const paths = ["--", ...(selection.paths ?? [])];
  const git = startGitSession(directory, [...list, ...(selection.mailmapped ? MAILMAPPED : FORMAT), ...paths]);
  try {
    for await (const record of records(git.stdout)) yield parseCommit(record);
    // A session has no standard error, so git is asked again for its reason.
    if ((await git.exited) !== 0) throw gitFailure(directory, await runGit(directory, [...list, "--quiet", ...paths]));
  } finally {
    git.kill();
  }
}

async function* records(stream: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  let pending: Uint8Array[] = [];
  for await (const chunk of stream) {
    let start = 0;
    for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0, start)) {
      yield decodeBytes(Buffer.concat([...pending, chunk.subarray(start, end)]));
      pending = [];
      start = end + 1;
    }
    pending.push(chunk.subarray(start));
  }
}

function parseCommit(record: string): StoredCommit {
  const [title = "", parents, authorName = "", authorEmail = "", time, ...lines] = record.trimStart().split(/\r?\n/);
  return {
    hash: title.slice("commit ".length),
    parents: parents ? parents.split(" ") : [],
    authorName,
    authorEmail,
    authorTime: Number(time),
    message: lines.slice(0, lines.findLastIndex((line) => line !== "") + 1).join("\n"),
  };
}
