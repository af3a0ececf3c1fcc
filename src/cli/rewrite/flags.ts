import type { Flags } from "../command.ts";

export const PUSHED_FLAG = {
  "allow-pushed": { help: "Rewrite commits even if they are already pushed" },
} as const satisfies Flags;
