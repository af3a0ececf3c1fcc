import { fstatSync } from "node:fs";
import { resolve } from "node:path";
import { unknownName, usageFailure } from "../../cli/arguments.ts";
import { type Command, EXIT, type Flags, type FlagValues, type Invocation } from "../../cli/command.ts";
import { FORMAT_FLAG } from "../../cli/flags.ts";
import { notice } from "../../cli/output.ts";
import { pushedRange } from "../../git/hooks.ts";
import { HOOK_NAMES, type HookName } from "./script.ts";

const HOOK_FLAGS = {
  shared: { help: "Change a hooks folder that other repositories use too" },
  yes: { short: "y", help: "Ask nothing" },
  "dry-run": { help: "Say what would change, and change nothing" },
  format: FORMAT_FLAG,
} as const satisfies Flags;

export type HookFlags = FlagValues<typeof HOOK_FLAGS>;

/** The sources that git names when the message is written already. */
const GIVEN = ["message", "merge", "squash", "commit"];

async function prepare(directory: string, path: string, named: string | undefined): Promise<number> {
  // pre-commit passes the file alone.
  const source = named ?? process.env.PRE_COMMIT_COMMIT_MSG_SOURCE ?? "";
  if (GIVEN.includes(source)) return EXIT.done;
  try {
    await (await import("./prepare-commit-msg.ts")).prepareMessage(directory, path, source === "template");
  } catch (error) {
    notice(`gitmit: No proposal: ${(await import("../../cli/errors.ts")).describeError(error)}`);
  }
  return EXIT.done;
}

async function lintPush(directory: string, [remote, address]: readonly string[]): Promise<number> {
  // Git gives a pipe even when there is nothing to push.
  if (remote === undefined || fstatSync(0).isCharacterDevice()) {
    throw usageFailure("pre-push needs the arguments and the standard input that git gives the hook.");
  }
  const revisions = await pushedRange(directory, await Bun.stdin.text(), remote === address ? undefined : remote);
  if (revisions.length === 0) return EXIT.done;
  const { runLint } = await import("../lint/run.ts");
  const code = await runLint(directory, { kind: "commits", revisions, withAncestors: true });
  if (code !== EXIT.done) notice("Reword with git commit --amend or git rebase -i, or push with --no-verify.");
  return code;
}

/** Does a hook's work, given the arguments that git gave the hook. */
async function runHook(name: HookName, directory: string, args: readonly string[]): Promise<number> {
  if (name === "pre-push") return lintPush(directory, args);
  const [file, source] = args;
  if (!file) throw usageFailure(`${name} needs the message file: gitmit hook run ${name} "$@"`);
  const path = resolve(directory, file);
  if (name === "prepare-commit-msg") return prepare(directory, path, source);
  return (await import("./commit-msg.ts")).checkMessage(directory, path);
}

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
    const { manageHooks } = await import("./manage.ts");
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
