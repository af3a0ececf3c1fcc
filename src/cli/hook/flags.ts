import { type Flags, type FlagValues, FORMAT_FLAG } from "../command.ts";

export const HOOK_FLAGS = {
  shared: { help: "Change a hooks folder that other repositories use too" },
  yes: { short: "y", help: "Ask nothing" },
  "dry-run": { help: "Say what would change, and change nothing" },
  format: FORMAT_FLAG,
} as const satisfies Flags;

export type HookFlags = FlagValues<typeof HOOK_FLAGS>;
