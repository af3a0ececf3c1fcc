import { type Flags, type FlagValues, FORMAT_FLAG } from "../command.ts";
import { CONFIG_FLAGS } from "../config-flags.ts";
import type { Workplace } from "./workplace.ts";

export const CONFIG_COMMAND_FLAGS = {
  global: { short: "g", help: "Your own file, for every repository" },
  local: { help: "Your uncommitted override, for this repository" },
  format: FORMAT_FLAG,
  revoke: { help: "With trust: forget what was trusted here" },
  "dry-run": { help: "Show what would change, and change nothing" },
  yes: { short: "y", help: "Agree without being asked" },
  ...CONFIG_FLAGS,
} as const satisfies Flags;

/** One of the things that `gitmit config` does. */
export type Action = (
  workplace: Workplace,
  flags: FlagValues<typeof CONFIG_COMMAND_FLAGS>,
  operands: string[],
) => Promise<void>;
