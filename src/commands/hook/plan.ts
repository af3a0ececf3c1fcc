import { lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, symlinkSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { copyAtomically, replaceAtomically } from "../../storage/files.ts";
import { type HooksFolder, isExecutable, linkTarget, shown, textOf } from "./folder.ts";
import { type Hook, isPresent, keptPath, obstacleOf } from "./inspect.ts";
import { HOOK_NAMES, hookScript, KEPT_SUFFIX } from "./script.ts";

/** What installing or uninstalling one hook comes to. */
export interface Step {
  hook: Hook;
  outcome: "install" | "update" | "remove" | "unchanged" | "refused";
  /** The rest of a line that starts with the outcome. */
  detail: string;
  apply?(): void;
}

function refusal(hook: Hook, detail: string): Step {
  return { hook, outcome: "refused", detail };
}

function askToAdd(folder: HooksFolder, hook: Hook, why: string): Step {
  const line = `gitmit hook run ${hook.name} "$@"${hook.name === "prepare-commit-msg" ? " || :" : " || exit"}`;
  const addition = (hook.addition ?? line).replace(/^/gm, "    ");
  const then = hook.obstacle && hook.addition ? `, then run ${hook.manager} install` : "";
  return refusal(hook, `${why}. Add this to ${shown(folder, hook.path)}${then}:\n${addition}`);
}

/** One script under several hooks' names: replacing it would change the others. */
function isLinkedWithOthers(folder: HooksFolder, { path }: Hook): boolean {
  const ours = HOOK_NAMES.map((name) => join(folder.path, name));
  const leadsTo = (link: string): string => resolve(folder.path, linkTarget(link) ?? "");
  return (
    ours.includes(leadsTo(path)) || readdirSync(folder.path).some((name) => leadsTo(join(folder.path, name)) === path)
  );
}

function planChain(folder: HooksFolder, hook: Hook, script: string): Step {
  if (hook.addition) return askToAdd(folder, hook, `${hook.manager} manages the hooks`);
  if (folder.isVersioned) return askToAdd(folder, hook, "the project has a hook of its own");
  if (isLinkedWithOthers(folder, hook)) return askToAdd(folder, hook, "the hook is linked with another");
  if (lstatSync(hook.path).isDirectory()) return refusal(hook, `${shown(folder, hook.path)} is a folder. Move it.`);
  const kept = keptPath(folder, hook.name);
  const older = hook.kept && unusedName(kept);
  const role = isExecutable(hook.path) ? "chained" : "not executable, and kept";
  const aside = older ? ` (the one before it is ${shown(folder, older)})` : "";
  return {
    hook,
    outcome: "install",
    detail: `${shown(folder, hook.path)}; the earlier hook is ${role} as ${shown(folder, kept)}${aside}`,
    apply(): void {
      if (older) renameSync(kept, older);
      copyHook(hook.path, kept);
      writeScript(hook.path, script);
    },
  };
}

export function planInstall(folder: HooksFolder, hook: Hook, executable: string): Step {
  const { name, path, content } = hook;
  const isChained = content === "other" || hook.kept !== undefined;
  const script = hookScript(name, folder.isVersioned ? undefined : executable, isChained);
  const file = shown(folder, path);
  if (hook.obstacle && !hook.addition) return refusal(hook, `${hook.obstacle} Then install again.`);
  if (content === "other") return planChain(folder, hook, script);
  const obstacle = obstacleOf(folder, hook);
  if (content === "call" || content === "edited") {
    if (obstacle) return refusal(hook, `${file} calls gitmit, but ${obstacle}`);
    return { hook, outcome: "unchanged", detail: `${file} ${content === "call" ? "calls gitmit" : "has your edits"}` };
  }
  if (!obstacle && textOf(path) === script) return { hook, outcome: "unchanged", detail: `${file} is installed` };
  const outcome = content === "nothing" ? "install" : "update";
  return { hook, outcome, detail: file, apply: () => writeScript(path, script) };
}

export function planUninstall(folder: HooksFolder, hook: Hook): Step {
  const { path, content, kept } = hook;
  const file = shown(folder, path);
  const earlier = kept ? ` The earlier hook is kept as ${shown(folder, kept)}.` : "";
  if (content === "edited") return refusal(hook, `${file} has your edits. Delete it, then uninstall again.${earlier}`);
  if (content === "call") return refusal(hook, `${file} is yours. Take the call of gitmit out of it.${earlier}`);
  if (content === "other") return { hook, outcome: "unchanged", detail: `${file} is not gitmit's.${earlier}` };
  if (content === "nothing" && !kept) return { hook, outcome: "unchanged", detail: "not installed" };
  return {
    hook,
    outcome: "remove",
    detail: kept ? `${file}; the earlier hook takes its place` : file,
    apply(): void {
      if (kept) renameSync(kept, path);
      else rmSync(path);
      removeKeptFolder(folder);
    },
  };
}

/** Replaces the entry itself, never the file that a link points to, and is executable from its first moment. */
function writeScript(path: string, script: string): void {
  replaceAtomically(path, script, 0o755);
}

function unusedName(path: string): string {
  let number = 1;
  while (isPresent(`${path}.${number}`)) number++;
  return `${path}.${number}`;
}

/** A copy, not a move, so that the hook is in force until gitmit's replaces it. */
function copyHook(path: string, copy: string): void {
  const target = linkTarget(path);
  mkdirSync(dirname(copy), { recursive: true });
  if (target === undefined) copyAtomically(path, copy);
  else symlinkSync(target, copy);
}

/** Once no hook is kept: drops the links to its neighbours, and moves what it wrote beside itself to the hooks. */
function removeKeptFolder(folder: HooksFolder): void {
  const kept = folder.path + KEPT_SUFFIX;
  if (!isPresent(kept) || HOOK_NAMES.some((name) => isPresent(keptPath(folder, name)))) return;
  for (const name of readdirSync(kept)) {
    const [path, home] = [join(kept, name), join(folder.path, name)];
    if (linkTarget(path) === `../${basename(folder.path)}/${name}`) rmSync(path);
    else if (!isPresent(home)) renameSync(path, home);
  }
  if (readdirSync(kept).length === 0) rmdirSync(kept);
}
