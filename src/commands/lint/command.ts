import { usageFailure } from "../../cli/arguments.ts";
import type { Command, Flags, FlagValues, Invocation } from "../../cli/command.ts";
import { AI_FLAGS, CONFIG_FLAGS } from "../../cli/flags.ts";
import { printableLine } from "../../text/printable.ts";
import { runLint } from "./run.ts";

const LINT_FLAGS = {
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

export type LintInput =
  /** Without a path, this work tree's COMMIT_EDITMSG. */
  | { kind: "file"; path?: string }
  | { kind: "stdin" }
  /** As `CommitSelection` has them. Without revisions, the commits ahead of the main branch. */
  | { kind: "commits"; revisions?: readonly string[]; withAncestors?: boolean };

function revision(text: string): string {
  if (text === "") throw usageFailure("A commit's name is empty. If it comes from a variable, check that it is set.");
  if (text.startsWith("-")) throw usageFailure(`"${printableLine(text)}" is not a commit.`);
  return text;
}

function commitsFrom({ from, to, last }: LintFlags, operands: readonly string[]): LintInput {
  if (last) return { kind: "commits", revisions: ["HEAD"] };
  if (operands.length > 0) return { kind: "commits", revisions: operands.map(revision) };
  if (from === undefined && to === undefined) return { kind: "commits" };
  const start = from === undefined ? "" : `${revision(from)}..`;
  return { kind: "commits", revisions: [start + revision(to ?? "HEAD")], withAncestors: true };
}

function inputFrom(flags: LintFlags, operands: readonly string[]): LintInput {
  const named = operands.filter((operand) => operand !== "-");
  const stdin = flags.stdin || named.length < operands.length;
  const [one, other] = [
    flags.edit ? "--edit" : named.length > 0 && "A range",
    stdin && "--stdin",
    flags.last && "--last",
    flags.from === undefined ? flags.to !== undefined && "--to" : "--from",
  ].filter(Boolean);
  if (other) throw usageFailure(`${one} and ${other} each say what to check. Use one of them.`);
  if (flags.edit && named.length > 1) throw usageFailure("--edit takes one file.");
  if (flags.edit) return { kind: "file", path: named[0] };
  if (stdin) return { kind: "stdin" };
  if (flags.fix)
    throw usageFailure("--fix repairs a message that is not committed yet. Use it with --edit or --stdin.");
  return commitsFrom(flags, named);
}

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
  groups: {
    "What to check": ["from", "to", "last", "edit", "stdin", "allow-empty"],
    Rules: ["strict", "accuracy", "no-fixups", "guidelines"],
    Exceptions: ["ignore-rule", "ignore-author", "ignore-message", "ignore-commit"],
    Output: ["format", "quiet", "verbose", "show-passing", "no-suggestions"],
    Repairs: ["fix", "dry-run"],
  },
  examples: [
    "gitmit lint",
    "gitmit lint --last",
    "gitmit lint origin/main..HEAD --no-fixups --format github",
    'gitmit lint --edit "$1" --fix',
    'echo "fix: trim the ids" | gitmit lint -',
  ],
  run,
};
