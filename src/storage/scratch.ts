import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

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
