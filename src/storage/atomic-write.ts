import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";

/**
 * Writes a file so that a reader sees all of the old content or all of the new. Creates its folders. An existing file
 * keeps its mode, and a symbolic link stays one. Throws the file system's error.
 */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  // This also throws for a loop of links, which `followLinks` relies on.
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = followLinks(path);
  const partial = join(dirname(target), `.gitmit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(partial, data, { flag: "wx", mode: existing ? 0o600 : 0o666 });
    if (existing) chmodSync(partial, existing.mode & 0o7777);
    renameSync(partial, target);
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}
