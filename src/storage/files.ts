import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Failure } from "../failure.ts";

/** A file's bytes, or undefined if it is missing or cannot be read. */
export function readIfPresent(path: string): Buffer | undefined {
  try {
    // Asking first is quicker than building an error.
    return existsSync(path) ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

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
    throw new Failure("refused", `Cannot write ${path}.`, { cause: error });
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

const PREFIX = ".gitmit-scratch-";

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** For what does no harm if it stays. */
export function removeIfPossible(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // The file system may have turned read-only.
  }
}

/** Of the entries named by a prefix and a process id, removes those that a killed run left, and returns the rest. */
export function sweep(folder: string, prefix: string): string[] {
  return readdirSync(folder).filter((name) => {
    const owner = name.startsWith(prefix) && Number.parseInt(name.slice(prefix.length), 10);
    if (!owner) return false;
    if (isRunning(owner)) return true;
    removeIfPossible(join(folder, name));
    return false;
  });
}

/** A new folder for the caller to remove. If the run is killed first, the next one to ask there removes it. */
export function scratchFolder(parent: string): string {
  mkdirSync(parent, { recursive: true });
  sweep(parent, PREFIX);
  return mkdtempSync(join(parent, `${PREFIX}${process.pid}-`));
}
