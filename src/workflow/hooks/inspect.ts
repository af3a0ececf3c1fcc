import { lstatSync } from "node:fs";
import { join } from "node:path";
import { shellWord } from "../../text/quoting.ts";
import { type HooksFolder, isExecutable, shown, textOf } from "./folder.ts";
import { findSlot, type Slot } from "./managers.ts";
import { authorOf, callsGitmit, type HookName, KEPT_SUFFIX } from "./script.ts";

/** What a slot holds: gitmit's script as written, or edited since; the user's own call of gitmit; something else. */
type Content = "gitmit" | "edited" | "call" | "other" | "nothing";

export interface Hook extends Slot {
  name: HookName;
  content: Content;
  /** The hook that gitmit's took the place of. */
  kept?: string;
}

export function keptPath(folder: HooksFolder, name: HookName): string {
  return join(folder.path + KEPT_SUFFIX, name);
}

/** True for a dangling link too. */
export function isPresent(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function contentOf(path: string, name: HookName): Content {
  if (!isPresent(path)) return "nothing";
  const text = textOf(path);
  const author = authorOf(text);
  if (author === "other") return callsGitmit(text, name) ? "call" : "other";
  // gitmit makes no links: the user has moved its script.
  return lstatSync(path).isSymbolicLink() ? "edited" : author;
}

export function inspectHook(folder: HooksFolder, name: HookName): Hook {
  const [slot, kept] = [findSlot(folder, name), keptPath(folder, name)];
  return { ...slot, name, content: contentOf(slot.path, name), kept: isPresent(kept) ? kept : undefined };
}

export function isInstalled({ content }: Hook): boolean {
  return content !== "nothing" && content !== "other";
}

/** Why git would not run the slot's file. Husky hands it to sh, whatever its mode. */
export function obstacleOf(folder: HooksFolder, hook: Hook): string | undefined {
  if (hook.obstacle || hook.addition || hook.manager === "husky" || isExecutable(hook.path)) return hook.obstacle;
  return `it is not executable. Run chmod +x ${shellWord(shown(folder, hook.path))}`;
}
