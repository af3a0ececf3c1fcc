import { existsSync, readFileSync } from "node:fs";

/** A file's bytes, or undefined if it is missing or cannot be read. */
export function readIfPresent(path: string): Buffer | undefined {
  try {
    // Asking first is quicker than building an error.
    return existsSync(path) ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}
