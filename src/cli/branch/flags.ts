import type { Flags, FlagValues } from "../command.ts";
import { CONFIG_FLAGS } from "../config-flags.ts";

export const BRANCH_FLAGS = {
  type: { value: "TYPE", short: "t", help: "The branch type, such as feat" },
  ticket: { value: "ID", help: "The ticket, such as ENV-12 or 42" },
  field: { value: "NAME=VALUE", repeatable: true, help: "Fill any placeholder of the format" },
  base: { value: "REF", help: "Start here, instead of at the current commit" },
  issue: { value: "N", help: "Take the ticket, type and description from this GitHub issue, through gh" },
  "pick-issue": { help: "The same, choosing among your open issues" },
  switch: { negatable: true, help: "Switch to the new branch (the default)" },
  "dry-run": { help: "Print the name, and create nothing" },
  yes: { short: "y", help: "Ask nothing" },
  ...CONFIG_FLAGS,
} as const satisfies Flags;

export type BranchFlags = FlagValues<typeof BRANCH_FLAGS>;
