import { AI_FLAGS } from "../ai/flags.ts";
import { type Flags, type FlagValues, FORMAT_FLAG } from "../command.ts";
import { CONFIG_FLAGS } from "../config-flags.ts";

export const PROPOSE_FLAGS = {
  summary: { help: "Print the header only" },
  suggestions: { short: "s", help: "Print ranked alternatives" },
  "max-suggestions": { value: "N", help: "How many alternatives at most (default 5)" },
  interactive: { short: "i", help: "Pick among the alternatives" },
  auto: { short: "y", aliases: ["yes"], help: "Commit with the proposal, without asking" },
  "dry-run": { help: "Never commit" },
  draft: { help: "Use the message kept from a commit that failed" },
  explain: { aliases: ["context", "debug"], help: "Show the reasons for the proposal" },
  format: FORMAT_FLAG,
  hint: { short: "m", value: "TEXT", help: "Use these words as the subject; gitmit supplies the rest" },
  type: { value: "TYPE", help: "Use this type" },
  scope: { value: "SCOPE", help: "Use this scope; an empty one means none" },
  body: { negatable: true, help: "Always, or never, list the changes in a body" },
  breaking: { help: "Mark the change as breaking" },
  all: { short: "a", help: "Include unstaged changes to tracked files" },
  staged: { help: "Read only the staged change (the default)" },
  range: { value: "A..B", help: "Print one message for a squash of these commits" },
  ...AI_FLAGS,
  ...CONFIG_FLAGS,
} as const satisfies Flags;

export type ProposeFlags = FlagValues<typeof PROPOSE_FLAGS>;
