import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { Failure } from "../../failure.ts";
import { type Cleanup, cleanUp, readCleanup, WHITESPACE_ONLY } from "../../git/cleanup.ts";
import { decodeText } from "../../text/decode.ts";
import { printableLine } from "../../text/printable.ts";

export interface MessageFile {
  /** Undefined for standard input. */
  path: string | undefined;
  bytes: Buffer;
  cleanup: Cleanup;
  /** What git would store. */
  message: string;
}

const STANDARD_INPUT = 0;
const MOST_BYTES = 1024 * 1024;

export function inputFailure(path: string | undefined, problem: string, cause?: unknown): Failure {
  return new Failure("cannot-start", `${path === undefined ? "Standard input" : printableLine(path)} ${problem}`, {
    cause,
  });
}

/** A pipe or a device may never end, so reading stops just past the limit. */
function readStream(descriptor: number): Buffer {
  const buffer = Buffer.allocUnsafe(MOST_BYTES + 1);
  let size = 0;
  while (size < buffer.length) {
    try {
      const count = readSync(descriptor, buffer, size, buffer.length - size, null);
      if (count === 0) break;
      size += count;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Bun.sleepSync(1);
    }
  }
  return buffer.subarray(0, size);
}

/** Undefined past the limit. A regular file has none, since `git commit --verbose` puts the whole diff in it. */
function readBytes(path: string | undefined): Buffer | undefined {
  try {
    const descriptor = path === undefined ? STANDARD_INPUT : openSync(path, "r");
    const isFile = fstatSync(descriptor).isFile();
    const bytes = isFile ? readFileSync(descriptor) : readStream(descriptor);
    if (path !== undefined) closeSync(descriptor);
    return isFile || bytes.length <= MOST_BYTES ? bytes : undefined;
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw isMissing
      ? inputFailure(path, "does not exist. Name a message file.")
      : inputFailure(path, "cannot be read.", error);
  }
}

/** A file loses what git would remove from it. Standard input is a finished message, so its `#` lines count. */
export async function readMessageFile(directory: string, path: string | undefined): Promise<MessageFile> {
  const tooLarge = "is larger than the limit of 1 MB for a message.";
  const bytes = readBytes(path);
  if (!bytes) throw inputFailure(path, tooLarge);
  const text = decodeText(bytes);
  if (text === undefined) throw inputFailure(path, "is not text.");
  const cleanup = path === undefined ? WHITESPACE_ONLY : await readCleanup(directory, text);
  const message = cleanUp(text, cleanup);
  if (Buffer.byteLength(message) > MOST_BYTES) throw inputFailure(path, tooLarge);
  return { path, bytes, cleanup, message };
}
