import { Failure } from "../../failure.ts";
import { decodeBytes } from "../../text/decode.ts";
import { gitFailure } from "../failures.ts";
import type { Repository } from "../repository.ts";
import { readGit, runGit, startGitSession } from "../run.ts";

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
const HEAD = /^\n?commit (\w+)\n([^\n]*)\n([^\n]*)\n([^\n]*)\n([^\n]*)\n/;
const MAILMAPPED = FORMAT.map((option) => option.replace("%an%n%ae", "%aN%n%aE"));

/** Newest first, from one process, which stops when the caller does. Throws a Failure if git cannot list them all. */
export async function* readCommits(directory: string, selection: CommitSelection): AsyncGenerator<StoredCommit> {
  for await (const batch of readCommitBatches(directory, selection)) yield* batch;
}

/** The same, as many at a time as git has ready, which spares a long log one wait for each commit. */
export async function* readCommitBatches(
  directory: string,
  selection: CommitSelection,
): AsyncGenerator<StoredCommit[]> {
  const extent = selection.withAncestors ? [] : ["--no-walk"];
  const list = ["--no-replace-objects", "rev-list", ...extent, ...selection.revisions];
  const paths = ["--", ...(selection.paths ?? [])];
  const args = [...list, ...(selection.mailmapped ? MAILMAPPED : FORMAT), ...paths];
  // Into a pipe, git would otherwise write each commit by itself.
  const git = startGitSession(directory, args, { GIT_FLUSH: "0" });
  try {
    for await (const some of records(git.stdout)) yield some.map(parseCommit);
    // A session has no standard error, so git is asked again for its reason.
    if ((await git.exited) !== 0) throw gitFailure(directory, await runGit(directory, [...list, "--quiet", ...paths]));
  } finally {
    git.kill();
  }
}

/** The records that each chunk completes. */
async function* records(stream: ReadableStream<Uint8Array>): AsyncGenerator<string[]> {
  let pending: Uint8Array[] = [];
  for await (const chunk of stream) {
    const end = chunk.lastIndexOf(0);
    if (end >= 0) {
      yield decodeBytes(Buffer.concat([...pending, chunk.subarray(0, end)])).split("\0");
      pending = [];
    }
    pending.push(chunk.subarray(end + 1));
  }
}

function parseCommit(record: string): StoredCommit {
  const text = record.includes("\r") ? record.replaceAll("\r\n", "\n") : record;
  const [head = "", hash = "", parents, authorName = "", authorEmail = "", time] = HEAD.exec(text) ?? [];
  let end = text.length;
  while (text[end - 1] === "\n") end--;
  return {
    hash,
    parents: parents ? parents.split(" ") : [],
    authorName,
    authorEmail,
    authorTime: Number(time),
    message: text.slice(head.length, end),
  };
}

/** The message of the commit that `--amend` would replace. */
export async function lastMessage({ root, head }: Repository): Promise<string> {
  if (!head) throw new Failure("nothing-to-do", "There is no commit to amend yet.");
  const args = ["rev-list", "--max-count=1", "--encoding=UTF-8", "--format=%B", head, "--"];
  const output = await readGit(root, args);
  return output.slice(output.indexOf("\n") + 1).trimEnd();
}
