import { proposeRange } from "../../workflow/propose-range.ts";
import { usageFailure } from "../arguments.ts";
import { printWarnings } from "../config-flags.ts";
import type { ProposeFlags } from "./flags.ts";
import { type Offers, offersFrom } from "./offers.ts";
import { showOffers } from "./show.ts";

/** Flags about the staged change, or about committing it. */
const EXCLUDED = ["auto", "interactive", "draft", "all", "staged"] as const;

/** Prints one message for a squash of the range. */
export async function showRange(directory: string, range: string, flags: ProposeFlags, count: number): Promise<Offers> {
  const excluded = EXCLUDED.find((name) => flags[name]);
  if (excluded) throw usageFailure(`--range only prints a message for commits, so --${excluded} does not go with it.`);
  const { situation, result } = await proposeRange(directory, range, { ...flags, count });
  printWarnings(situation.settings);
  const found = offersFrom(result, situation, flags);
  await showOffers(found, situation, flags);
  return found;
}
