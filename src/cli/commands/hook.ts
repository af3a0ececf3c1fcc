import { HOOK_NAMES, type HookName } from "../../workflow/hooks/script.ts";
import { unknownName, usageFailure } from "../arguments.ts";
import type { Command, Invocation } from "../command.ts";
import { HOOK_FLAGS } from "../hook/flags.ts";
import { runHook } from "../hook/run.ts";

const ACTIONS = ["status", "install", "uninstall", "run"] as const;

async function oneOf<Name extends string>(what: string, known: readonly Name[], typed: string): Promise<Name> {
  const name = known.find((each) => each === typed);
  if (name === undefined) throw await unknownName(what, typed, [...known], "gitmit hook");
  return name;
}

function hookNamed(typed: string): Promise<HookName> {
  return oneOf("hook", HOOK_NAMES, typed);
}

async function run({ directory, flags, operands }: Invocation<typeof HOOK_FLAGS>): Promise<number> {
  const [typed = "status", ...rest] = operands;
  const action = await oneOf("action", ACTIONS, typed);
  if (flags.format && action !== "status") throw usageFailure("--format goes with gitmit hook status.");
  if (action !== "run") {
    const { manageHooks } = await import("../hook/manage.ts");
    return manageHooks(action, directory, await Promise.all(rest.map(hookNamed)), flags);
  }
  const [name, ...args] = rest;
  if (name === undefined || flags["dry-run"]) throw usageFailure("Usage: gitmit hook run NAME ARGS...");
  return runHook(await hookNamed(name), directory, args);
}

export const command: Command<typeof HOOK_FLAGS> = {
  operands: {
    usage: "[status | install | uninstall] [NAME...] | run NAME ARGS...",
    most: 5,
    actions: ACTIONS,
    targets: HOOK_NAMES,
  },
  flags: HOOK_FLAGS,
  examples: [
    "gitmit hook install",
    `gitmit hook install ${HOOK_NAMES.join(" ")}`,
    "gitmit hook status --format json",
    "gitmit hook uninstall",
    'gitmit hook run commit-msg "$@"',
  ],
  run,
};
