import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { EXECUTABLE_SETTING } from "../../git/hooks.ts";
import { readSettings } from "../../git/settings.ts";
import { linkTarget } from "./files.ts";
import { type HooksFolder, isExecutable, shown, textOf } from "./folder.ts";
import { type Hook, inspectHook, isInstalled, obstacleOf } from "./inspect.ts";
import type { HookName } from "./script.ts";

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
