import { type Flags, type FlagValues, FORMAT_FLAG } from "../command.ts";
import { CONFIG_FLAGS } from "../config-flags.ts";
import { SELECTION_FLAGS } from "../report/selection.ts";

export const HISTORY_FLAGS = {
  regex: { short: "E", help: "Read the keywords as regular expressions" },
  author: { value: "TEXT", repeatable: true, help: "Part of the author's name or address" },
  type: { value: "TYPE", repeatable: true, help: "A type, such as feat, or the convention's word for it" },
  scope: { value: "SCOPE", repeatable: true, help: "A scope" },
  breaking: { help: "Only breaking changes" },
  field: { value: "NAME=VALUE", repeatable: true, help: "An answer to any field of the convention" },
  range: { value: "RANGE", help: "In this range, such as v1.2.0..HEAD" },
  ...SELECTION_FLAGS,
  limit: { short: "n", value: "N", help: "Stop after N commits" },
  format: FORMAT_FLAG,
  ...CONFIG_FLAGS,
} as const satisfies Flags;

export type HistoryFlags = FlagValues<typeof HISTORY_FLAGS>;

export interface Search {
  keywords: string[];
  flags: HistoryFlags;
}
