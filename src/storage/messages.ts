import { readIfPresent, removeIfPossible, writeAtomically } from "./files.ts";
import { lockFile } from "./lock.ts";

/** By path, the messages that are on no disk, and why. The command line prints them if the run fails. */
export const unsavedMessages = new Map<string, { message: string; error: unknown }>();

export function readMessage(path: string): string | undefined {
  return readIfPresent(path)?.toString().trim() || undefined;
}

function attempt(path: string, message: string, write: () => void): void {
  try {
    write();
    unsavedMessages.delete(path);
  } catch (error) {
    unsavedMessages.set(path, { message, error });
    throw error;
  }
}

export function writeMessage(path: string, message: string): void {
  attempt(path, message, () => writeAtomically(path, `${message}\n`));
}

/** The same, but a different message that is already there is kept as `.previous`. */
export function replaceMessage(path: string, message: string): void {
  attempt(path, message, () => {
    using _lock = lockFile(path);
    const earlier = readMessage(path);
    if (earlier !== undefined && earlier !== message.trim()) writeAtomically(`${path}.previous`, `${earlier}\n`);
    writeMessage(path, message);
  });
}

/** Like `replaceMessage`, but false if the disk refuses. */
export function saveMessage(path: string, message: string): boolean {
  try {
    replaceMessage(path, message);
    return true;
  } catch {
    return false;
  }
}

/** Another run may have put its own message there meanwhile, and that one stays. */
export function forgetMessageAt(path: string, message: string): void {
  unsavedMessages.delete(path);
  using _lock = lockFile(path);
  if (readMessage(path) === message.trim()) removeIfPossible(path);
}
