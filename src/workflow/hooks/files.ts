import { lstatSync, mkdirSync, readdirSync, readlinkSync, renameSync, rmdirSync, rmSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { copyAtomically, replaceAtomically } from "../../storage/atomic-write.ts";
import type { HooksFolder } from "./folder.ts";
import { isPresent, keptPath } from "./inspect.ts";
import { HOOK_NAMES, KEPT_SUFFIX } from "./script.ts";

/** Replaces the entry itself, never the file that a link points to, and is executable from its first moment. */
export function writeScript(path: string, script: string): void {
  replaceAtomically(path, script, 0o755);
}

export function linkTarget(path: string): string | undefined {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? readlinkSync(path) : undefined;
}

export function unusedName(path: string): string {
  let number = 1;
  while (isPresent(`${path}.${number}`)) number++;
  return `${path}.${number}`;
}

/** A copy, not a move, so that the hook is in force until gitmit's replaces it. */
export function copyHook(path: string, copy: string): void {
  const target = linkTarget(path);
  mkdirSync(dirname(copy), { recursive: true });
  if (target === undefined) copyAtomically(path, copy);
  else symlinkSync(target, copy);
}

/** Once no hook is kept: drops the links to its neighbours, and moves what it wrote beside itself to the hooks. */
export function removeKeptFolder(folder: HooksFolder): void {
  const kept = folder.path + KEPT_SUFFIX;
  if (!isPresent(kept) || HOOK_NAMES.some((name) => isPresent(keptPath(folder, name)))) return;
  for (const name of readdirSync(kept)) {
    const [path, home] = [join(kept, name), join(folder.path, name)];
    if (linkTarget(path) === `../${basename(folder.path)}/${name}`) rmSync(path);
    else if (!isPresent(home)) renameSync(path, home);
  }
  if (readdirSync(kept).length === 0) rmdirSync(kept);
}
