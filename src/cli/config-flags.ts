import type { Settings } from "../config/settings.ts";
import { printableLine } from "../text/printable.ts";
import type { Flags } from "./command.ts";
import { notice } from "./output.ts";

export const CONFIG_FLAGS = {
  config: { value: "FILE", help: "Put this config file above all others" },
  "context-dir": { value: "DIR", help: "Put the config in this folder above the project's" },
} as const satisfies Flags;

export function printWarnings({ warnings }: Pick<Settings, "warnings">): void {
  for (const warning of warnings) notice(`gitmit: warning: ${printableLine(warning)}`);
}
