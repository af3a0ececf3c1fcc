import { headerOf } from "../../convention/render.ts";
import { proposeRange } from "../../workflow/propose-range.ts";
import { openAssistant } from "../ai/assistant.ts";
import { usageFailure } from "../arguments.ts";
import { printWarnings } from "../config-flags.ts";
import type { ProposeFlags } from "./flags.ts";
import { type Offer, type Offers, offersFrom } from "./offers.ts";
import { showOffers } from "./show.ts";

/** Flags about the staged change, or about committing it. */
const EXCLUDED = ["auto", "interactive", "draft", "all", "staged"] as const;

/** The offline body lists the commits and carries their notes, so only the model's header is taken. */
function overOfflineBody(written: Offer, { message }: Offer): Offer {
  return { ...written, message: headerOf(written.message) + message.slice(headerOf(message).length) };
}

/** Prints one message for a squash of the range. */
export async function showRange(directory: string, range: string, flags: ProposeFlags, count: number): Promise<Offers> {
  const excluded = EXCLUDED.find((name) => flags[name]);
  if (excluded) throw usageFailure(`--range only prints a message for commits, so --${excluded} does not go with it.`);
  const { situation, result } = await proposeRange(directory, range, { ...flags, count });
  printWarnings(situation.settings);
  const found = offersFrom(result, situation, flags);
  const assistant = openAssistant(flags, situation.settings);
  const written =
    assistant &&
    (await (await import("../ai/propose.ts")).modelOffer(assistant, situation, found, { ...flags, body: true }));
  if (written) found.offers = [overOfflineBody(written, found.offers[0]), ...found.offers.slice(0, count - 1)];
  if (!assistant?.showsPrompt) await showOffers(found, situation, flags);
  return found;
}
