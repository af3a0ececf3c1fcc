import { usageFailure } from "../arguments.ts";
import type { Command, Invocation } from "../command.ts";
import { LINT_FLAGS } from "../lint/flags.ts";
import { inputFrom } from "../lint/input.ts";
import { runLint } from "../lint/run.ts";

async function run({ directory, flags, operands }: Invocation<typeof LINT_FLAGS>): Promise<number> {
  if (flags.quiet && (flags.verbose || flags["show-passing"])) {
    throw usageFailure(`--quiet and --${flags.verbose ? "verbose" : "show-passing"} exclude each other.`);
  }
  if (flags["batch-size"] !== undefined && flags.ai === undefined && !flags["show-prompt"])
    throw usageFailure("--batch-size goes with --ai.");
  if (flags.fix && flags["show-prompt"]) throw usageFailure("--fix and --show-prompt exclude each other.");
  return runLint(directory, inputFrom(flags, operands), flags);
}

export const command: Command<typeof LINT_FLAGS> = {
  operands: { usage: "[RANGE | COMMIT... | --edit [FILE] | -]", most: Number.POSITIVE_INFINITY },
  flags: LINT_FLAGS,
  examples: [
    "gitmit lint",
    "gitmit lint --last",
    "gitmit lint origin/main..HEAD --no-fixups --format github",
    'gitmit lint --edit "$1" --fix',
    'echo "fix: trim the ids" | gitmit lint -',
  ],
  run,
};
