import { basename } from "node:path";
import { EXIT } from "../../cli/command.ts";
import { requireConsent } from "../../cli/config-files.ts";
import { canPrompt, notice, print, printData } from "../../cli/output.ts";
import { Failure } from "../../failure.ts";
import { recordExecutable } from "../../git/hooks.ts";
import { openRepository } from "../../git/repository.ts";
import type { HookFlags } from "./command.ts";
import { type HooksFolder, openHooksFolder } from "./folder.ts";
import { type HookStatus, hookStatus, inspectHook } from "./inspect.ts";
import { planInstall, planUninstall, type Step } from "./plan.ts";
import { HOOK_NAMES, type HookName } from "./script.ts";

type Action = (folder: HooksFolder, names: readonly HookName[], flags: HookFlags) => Promise<number>;

/** When it is done, and under `--dry-run`. */
const VERBS: Record<Step["outcome"], [string, string]> = {
  install: ["installed", "would install"],
  update: ["updated", "would update"],
  remove: ["removed", "would remove"],
  unchanged: ["unchanged:", "unchanged:"],
  refused: ["not done:", "cannot be done:"],
};

async function allowShared({ path }: HooksFolder, flags: HookFlags): Promise<void> {
  if (!flags.shared) {
    const remedy = "--shared changes it for all of them; git config core.hooksPath FOLDER gives this one its own.";
    throw new Failure("refused", `Other repositories may use the hooks in ${path}.`, { hints: [remedy] });
  }
  if (canPrompt() && !flags["dry-run"]) await requireConsent(`Change the hooks in ${path}?`, flags.yes, "--yes");
}

function apply({ hook, apply: change }: Step): void {
  try {
    change?.();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure("refused", `Cannot change ${hook.path}.`, { cause: error });
  }
}

async function carryOut(folder: HooksFolder, steps: Step[], flags: HookFlags): Promise<number> {
  if (folder.isShared && steps.some((step) => step.apply)) await allowShared(folder, flags);
  for (const step of steps) {
    if (!flags["dry-run"]) apply(step);
    const say = step.outcome === "refused" ? notice : print;
    say(`${step.hook.name}: ${VERBS[step.outcome][flags["dry-run"] ? 1 : 0]} ${step.detail}`);
  }
  return steps.some((step) => step.outcome === "refused") ? EXIT.refused : EXIT.done;
}

/** Scripts that may be committed find gitmit through a git setting, which lasts as long as they do. */
async function updateSetting(folder: HooksFolder, flags: HookFlags, executable?: string): Promise<void> {
  if (!folder.isVersioned || flags["dry-run"] || (folder.isShared && !flags.shared)) return;
  const isNeeded = HOOK_NAMES.some((name) => ["gitmit", "edited"].includes(inspectHook(folder, name).content));
  if (isNeeded === (executable !== undefined)) await recordExecutable(folder.repository, folder.isShared, executable);
}

const install: Action = async (folder, names, flags) => {
  const executable = process.execPath;
  if (basename(executable) === "bun") throw new Failure("cannot-start", "Install hooks with the built executable.");
  const wanted = names.length > 0 ? names : HOOK_NAMES;
  // pre-push is opt-in, but once installed it is brought up to date with the others.
  const steps = wanted
    .map((name) => inspectHook(folder, name))
    .filter(({ name, content }) => names.length > 0 || name !== "pre-push" || content === "gitmit")
    .map((hook) => planInstall(folder, hook, executable));
  const code = await carryOut(folder, steps, flags);
  await updateSetting(folder, flags, executable);
  const calls = steps.filter(({ outcome, hook }) => outcome === "unchanged" && hook.content !== "gitmit");
  const idle = (await Promise.all(calls.map(({ hook }) => hookStatus(folder, hook.name)))).filter(({ runs }) => !runs);
  for (const { name, problem } of idle) notice(`${name}: will not run: ${problem}`);
  return idle.length > 0 ? EXIT.refused : code;
};

const uninstall: Action = async (folder, names, flags) => {
  const steps = (names.length > 0 ? names : HOOK_NAMES).map((name) => planUninstall(folder, inspectHook(folder, name)));
  const code = await carryOut(folder, steps, flags);
  await updateSetting(folder, flags);
  return code;
};

function describe({ installed, edited, chained, path, manager, problem }: HookStatus): string {
  if (!installed) return "not installed";
  const facts = [
    `installed in ${path}`,
    manager && `under ${manager}`,
    edited && "edited",
    chained && `chains ${chained}`,
  ];
  return `${facts.filter(Boolean).join(", ")}; ${problem ? `will not run: ${problem}` : "will run"}`;
}

const status: Action = async (folder, names, { format = "text" }) => {
  const hooks = await Promise.all((names.length > 0 ? names : HOOK_NAMES).map((name) => hookStatus(folder, name)));
  if (format === "text") print(hooks.map((hook) => `${hook.name}: ${describe(hook)}`).join("\n"));
  else printData({ folder: folder.path, shared: folder.isShared, hooks }, format);
  return EXIT.done;
};

export async function manageHooks(
  action: "install" | "uninstall" | "status",
  directory: string,
  names: readonly HookName[],
  flags: HookFlags,
): Promise<number> {
  const folder = await openHooksFolder(await openRepository(directory));
  return { install, uninstall, status }[action](folder, [...new Set(names)], flags);
}
