import { Failure } from "../failure.ts";
import { unsavedMessages } from "../storage/messages.ts";

const DENIED = "Permission is denied. Check the owner and mode of the file and its folder.";
const TOO_MANY_FILES = "Too many files are open. Close some programs, or raise `ulimit -n`.";

const REASONS = new Map([
  ["ENOSPC", "The disk is full. Free some space, then try again."],
  ["EDQUOT", "Your disk quota is used up. Free some space, then try again."],
  ["EFBIG", "The file would be too large. Raise `ulimit -f`, or use another disk."],
  ["EROFS", "The file system is read-only. Mount it for writing, or work in a copy."],
  ["EACCES", DENIED],
  ["EPERM", DENIED],
  ["EIO", "The disk reports a fault. Check it, then try again."],
  ["ENOENT", "There is no such file or folder."],
  ["EISDIR", "It is a folder. Move it, or name a file."],
  ["ENOTDIR", "A part of its path is not a folder. Move that file."],
  ["EEXIST", "A file is in the way. Move it."],
  ["ELOOP", "Its symbolic links lead in a circle. Remove one."],
  ["ENAMETOOLONG", "The name is too long. Use a shorter one."],
  ["EMFILE", TOO_MANY_FILES],
  ["ENFILE", TOO_MANY_FILES],
]);

function reasonFor(error: unknown): string | undefined {
  return REASONS.get((error as NodeJS.ErrnoException | undefined)?.code ?? "");
}

/** What is wrong, where, and what to do, with the system's error codes put into words. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof Failure) {
    if (!error.cause) return error.message;
    return [`${error.summary} ${reasonFor(error.cause) ?? describeError(error.cause)}`, ...error.hints].join("\n");
  }
  if (process.env.GITMIT_TRACE) return error.stack ?? error.message;
  const reason = reasonFor(error);
  if (!reason) return error.message;
  const { path, syscall } = error as NodeJS.ErrnoException;
  if (path) return `Cannot use ${path}. ${reason}`;
  // A failed write to a file is a Failure already, so this one was to a standard stream.
  return `Cannot ${syscall === "write" ? "write the output" : "go on"}. ${reason}`;
}

/** The messages that would otherwise be lost with the process. `shown` is an error that the user has just read. */
export function describeUnsaved(shown?: unknown): string[] {
  return [...unsavedMessages.values()].map(({ message, error }) => {
    const why = error === shown ? "" : `gitmit: ${describeError(error)}\n`;
    return `${why}The message is not saved, so here it is:\n\n${message}`;
  });
}
