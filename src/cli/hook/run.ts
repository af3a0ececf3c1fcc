import { fstatSync } from "node:fs";
import { resolve } from "node:path";
import { pushedRange } from "../../git/hooks.ts";
import type { HookName } from "../../workflow/hooks/script.ts";
import { usageFailure } from "../arguments.ts";
import { EXIT } from "../exit.ts";
import { notice } from "../output.ts";

/** The sources that git names when the message is written already. */
const GIVEN = ["message", "merge", "squash", "commit"];

async function prepare(directory: string, path: string, named: string | undefined): Promise<number> {
  // pre-commit passes the file alone.
  const source = named ?? process.env.PRE_COMMIT_COMMIT_MSG_SOURCE ?? "";
  if (GIVEN.includes(source)) return EXIT.done;
  try {
    await (await import("./prepare.ts")).prepareMessage(directory, path, source === "template");
  } catch (error) {
    notice(`gitmit: No proposal: ${(await import("../errors.ts")).describeError(error)}`);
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
export async function runHook(name: HookName, directory: string, args: readonly string[]): Promise<number> {
  if (name === "pre-push") return lintPush(directory, args);
  const [file, source] = args;
  if (!file) throw usageFailure(`${name} needs the message file: gitmit hook run ${name} "$@"`);
  const path = resolve(directory, file);
  if (name === "prepare-commit-msg") return prepare(directory, path, source);
  return (await import("./check.ts")).checkMessage(directory, path);
}
