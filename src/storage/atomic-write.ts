import {
  chmodSync,
  closeSync,
  fsyncSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Failure } from "../failure.ts";
import { removeIfPossible, scratchFolder } from "./scratch.ts";

interface WriteOptions {
  /** What can be made again, such as a cache, need not wait for the disk. */
  isDisposable?: boolean;
}

type Content = string | Uint8Array;

/**
 * Writes a file so that a reader sees all of the old content or all of the new, even after a crash. Creates its
 * folders. An existing file keeps its mode, and a symbolic link stays one.
 */
export function writeAtomically(path: string, data: Content, options: WriteOptions = {}): void {
  writing(path, () => {
    // This also throws for a loop of links, which `followLinks` relies on.
    const existing = statSync(path, { throwIfNoEntry: false });
    replace(followLinks(path), data, existing?.mode, options);
  });
}

/** The same, but it replaces a link rather than its target, and the file has this mode from its first moment. */
export function replaceAtomically(path: string, data: Content, mode: number): void {
  writing(path, () => replace(path, data, mode, {}));
}

export function copyAtomically(from: string, to: string): void {
  replaceAtomically(to, readFileSync(from), statSync(from).mode);
}

/** Names the file in any error of the system's. */
export function writing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Failure("refused", `Cannot write ${path}.`, error);
  }
}

function replace(path: string, data: Content, mode: number | undefined, { isDisposable }: WriteOptions): void {
  const scratch = scratchFolder(dirname(path));
  // Git neither shows nor stages a file of this name, so a killed run leaves nothing to commit by mistake.
  const partial = join(scratch, ".git");
  try {
    writeNew(partial, data, !isDisposable);
    if (mode !== undefined) chmodSync(partial, mode & 0o7777);
    renameSync(partial, path);
  } finally {
    removeIfPossible(scratch);
  }
}

function writeNew(path: string, data: Content, flushes: boolean): void {
  const descriptor = openSync(path, "wx");
  try {
    writeFileSync(descriptor, data);
    if (flushes) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}
