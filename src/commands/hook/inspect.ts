import { existsSync, lstatSync } from "node:fs";
import { join, resolve } from "node:path";
import { EXECUTABLE_SETTING } from "../../git/hooks.ts";
import { readSettings } from "../../git/run.ts";
import { shellWord } from "../../text/quoting.ts";
import { type HooksFolder, isExecutable, linkTarget, shown, textOf } from "./folder.ts";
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

function isInstalled({ content }: Hook): boolean {
  return content !== "nothing" && content !== "other";
}

/** Why git would not run the slot's file. Husky hands it to sh, whatever its mode. */
export function obstacleOf(folder: HooksFolder, hook: Hook): string | undefined {
  if (hook.obstacle || hook.addition || hook.manager === "husky" || isExecutable(hook.path)) return hook.obstacle;
  return `it is not executable. Run chmod +x ${shellWord(shown(folder, hook.path))}`;
}

export interface HookStatus {
  name: HookName;
  installed: boolean;
  /** The user has changed gitmit's script. */
  edited: boolean;
  /** The earlier hook that runs with it. */
  chained: string | null;
  runs: boolean;
  path: string;
  manager: string | null;
  /** Why an installed hook will not run, and what to do. */
  problem: string | null;
}

/** The places in which the hook looks for gitmit before it tries PATH. */
async function namedExecutables({ repository: { root } }: HooksFolder, hook: Hook): Promise<string[]> {
  const text = textOf(hook.path);
  const named = [/^gitmit='((?:[^']|'\\'')*)'$/m, /^gitmit=(\/\S+)$/m, /(\/[^\s"']{0,999}\/gitmit)["']? /].flatMap(
    (pattern) => pattern.exec(text)?.[1]?.replaceAll("'\\''", "'") ?? [],
  );
  const recorded = text.includes(EXECUTABLE_SETTING) ? await readSettings(root, `^${EXECUTABLE_SETTING}$`) : [];
  const local = hook.manager === "husky" || hook.content === "call" ? [join(root, "node_modules/.bin/gitmit")] : [];
  return [...named, ...recorded.slice(-1).map(([, path]) => path), ...local];
}

async function problemOf(folder: HooksFolder, hook: Hook): Promise<string | undefined> {
  const obstacle = obstacleOf(folder, hook);
  if (obstacle || Bun.which("gitmit", { PATH: process.env.PATH ?? "" })) return obstacle;
  if ((await namedExecutables(folder, hook)).some((path) => existsSync(path))) return undefined;
  return `it cannot find gitmit. ${hook.content === "gitmit" ? "Run gitmit hook install." : "Put gitmit on PATH."}`;
}

export async function hookStatus(folder: HooksFolder, name: HookName): Promise<HookStatus> {
  const hook = inspectHook(folder, name);
  const installed = isInstalled(hook);
  const problem = installed ? await problemOf(folder, hook) : undefined;
  const kept = installed && hook.content !== "call" ? hook.kept : undefined;
  return {
    name,
    installed,
    edited: hook.content === "edited",
    chained: kept && isExecutable(resolve(folder.path, linkTarget(kept) ?? kept)) ? shown(folder, kept) : null,
    runs: installed && !problem,
    path: shown(folder, hook.path),
    manager: hook.manager ?? null,
    problem: problem ?? null,
  };
}
