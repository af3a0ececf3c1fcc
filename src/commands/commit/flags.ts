import { COMMON_FLAGS } from "../../cli/arguments.ts";
import type { Flag, Flags, FlagValues } from "../../cli/command.ts";
import { AI_FLAGS, CONFIG_FLAGS, FORMAT_FLAG, PUSHED_FLAG } from "../../cli/flags.ts";
import type { Convention, Field } from "../../convention/model.ts";
import { printableLine } from "../../text/printable.ts";

export const ANSWER_FLAGS = {
  message: { short: "m", value: "TEXT", repeatable: true, help: "The subject; further lines are the body" },
  type: { value: "TYPE", help: "The type, whatever its field is called" },
  scope: { value: "SCOPE", help: "The scope; an empty one means none" },
  subject: { value: "TEXT", help: "The subject, exactly" },
  body: { value: "TEXT", help: "The body" },
  breaking: { negatable: true, help: "Mark the change as breaking" },
  "breaking-desc": { value: "TEXT", help: "Say what breaks, and mark it" },
  field: { short: "f", value: "NAME=VALUE", repeatable: true, help: "Answer any field" },
} as const satisfies Flags;

export const COMMIT_FLAGS = {
  ...ANSWER_FLAGS,
  answers: { value: "FILE", help: "Take the answers from YAML or JSON; - is standard input" },
  "no-prompt": { short: "y", aliases: ["yes"], help: "Ask nothing, and propose what is required" },
  "dry-run": { help: "Print the message, and change nothing" },
  draft: { help: "Use the message kept from a commit that failed" },
  "list-fields": { help: "List the convention's fields" },
  format: { ...FORMAT_FLAG, help: "How --list-fields prints" },
  all: { short: "a", help: "Include unstaged changes to tracked files" },
  "auto-add": { negatable: true, help: "Stage every change, new files too" },
  files: { value: "FILE,FILE", repeatable: true, help: "Stage these files" },
  amend: { help: "Replace the last commit, starting from its message" },
  ...PUSHED_FLAG,
  sign: { short: "S", negatable: true, help: "Sign the commit" },
  signoff: { short: "s", negatable: true, help: "Add a Signed-off-by trailer" },
  "no-verify": { short: "n", help: "Skip the pre-commit and commit-msg hooks" },
  duet: { short: "d", help: "Commit through git-duet" },
  lint: { negatable: true, help: "Check the final message against the convention" },
  "no-ci": { help: "Skip the configured CI command" },
  push: { negatable: true, help: "Push after the commit" },
  ...AI_FLAGS,
  ...CONFIG_FLAGS,
} as const satisfies Flags;

/** What `amend` takes, and `commit` does not. */
export const AMEND_FLAGS = {
  edit: { short: "e", help: "Change the message in your editor" },
  staged: { help: "Fold the staged changes into the commit too" },
} as const satisfies Flags;

/** The flags that help lists under "Committing" for both commands. */
export const COMMITTING_GROUP: readonly string[] = ["sign", "signoff", "no-verify", "lint", "no-ci", "allow-pushed"];

export type CommitFlags = FlagValues<typeof COMMIT_FLAGS> & {
  /** An amendment that leaves what is staged out of the commit. */
  messageOnly?: boolean;
};

const TAKEN = new Set(
  Object.entries<Flag>({ ...COMMIT_FLAGS, ...AMEND_FLAGS, ...COMMON_FLAGS }).flatMap(
    ([name, { aliases = [], negatable }]) => [name, ...aliases, ...(negatable ? [`no-${name}`] : [])],
  ),
);

/** A field whose name gitmit uses itself, or that is no word, is reached by `--field`. */
export function hasOwnFlag({ name, kind }: Field): boolean {
  return kind !== "derived" && !TAKEN.has(name) && /^\p{L}[\p{L}\p{N}_.-]*$/u.test(name);
}

export function fieldFlags({ fields }: Convention): Flags {
  return Object.fromEntries(
    fields.filter(hasOwnFlag).map(({ name, kind, question }): [string, Flag] => {
      const help = printableLine(question ? `Answers "${question}"` : `The ${name} field`);
      return [name, kind === "confirm" ? { help, negatable: true } : { help, value: "VALUE", repeatable: true }];
    }),
  );
}

/** The flag that answers a field. */
export function flagOf(field: Field): string {
  const isNamedByMeaning = field.name === field.meaning && TAKEN.has(field.name);
  return hasOwnFlag(field) || isNamedByMeaning ? `--${field.name}` : `--field ${field.name}=VALUE`;
}
