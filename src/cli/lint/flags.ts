import { AI_FLAGS } from "../ai/flags.ts";
import type { Flags, FlagValues } from "../command.ts";
import { CONFIG_FLAGS } from "../config-flags.ts";

export const LINT_FLAGS = {
  from: { short: "f", value: "COMMIT", help: "Check the commits after this one" },
  to: { short: "t", value: "COMMIT", help: "Check the commits up to this one (default HEAD)" },
  last: { short: "l", help: "Check the last commit" },
  edit: { short: "e", joinsOperand: true, help: "Check the message in FILE (default: git's COMMIT_EDITMSG)" },
  stdin: { help: "Check the message on standard input, as - does" },
  "allow-empty": { help: "Pass when there is nothing to check" },
  format: {
    short: "o",
    value: "FORMAT",
    choices: ["text", "json", "yaml", "github", "sarif", "junit"],
    help: "Print the report in this form",
  },
  strict: { short: "s", help: "Exit with 2 on warnings" },
  quiet: { short: "q", help: "Print only errors and warnings, one a line" },
  verbose: { short: "v", help: "Also list passing messages, and the guidelines that only a model can judge" },
  "show-passing": { help: "Also list passing and skipped messages" },
  "no-suggestions": { help: "Leave out corrected messages" },
  accuracy: { negatable: true, help: "Compare each message with its diff (default, except under a commitlint config)" },
  "no-fixups": { help: "Refuse fixup!, squash! and amend! commits" },
  "ignore-rule": { value: "RULE", repeatable: true, help: "Turn this rule off" },
  "ignore-author": { value: "PATTERN", repeatable: true, help: "Skip commits whose author matches" },
  "ignore-message": { value: "PATTERN", repeatable: true, help: "Skip messages that match" },
  "ignore-commit": { value: "HASH", repeatable: true, help: "Skip this commit" },
  fix: { help: "Repair mechanical faults in the file; with --stdin, print the repaired message" },
  "dry-run": { help: "With --fix, print the repaired message and leave the file alone" },
  yes: { short: "y", help: "Changes nothing, since nothing is asked" },
  guidelines: { value: "PATH", help: "Read the commit guidelines from this file" },
  ...AI_FLAGS,
  "batch-size": { value: "N", help: "With --ai, judge this many commits in one request (default 4)" },
  ...CONFIG_FLAGS,
} as const satisfies Flags;

export type LintFlags = FlagValues<typeof LINT_FLAGS>;
