import { headerOf } from "../../convention/render.ts";
import { Failure } from "../../failure.ts";
import type { Repository } from "../../git/repository.ts";
import { choose } from "../../prompt/choose.ts";
import { editMessage } from "../../workflow/edit-message.ts";
import { notice } from "../output.ts";
import type { Offer } from "./offers.ts";

export function pickOffer(offers: readonly Offer[]): Promise<number> {
  const choices = offers.map(({ message, origin }, value) => ({
    value,
    label: headerOf(message) + (origin ? ` (${origin})` : ""),
  }));
  return choose("Which message?", choices);
}

/** Shows the offers one at a time until the user accepts one. */
export async function reviewOffers(
  repository: Repository,
  given: readonly Offer[],
  start: number,
  accept: string,
): Promise<string> {
  const offers = [...given];
  let position = start;
  let preselected = 0;
  for (let offer = offers[position]; offer; offer = offers[position]) {
    notice(`\n${offer.message.replace(/^(?=.)/gm, "   ")}\n`);
    const choices = [
      { value: "accept", label: accept },
      { value: "edit", label: "Edit" },
      ...(offers.length > 1 ? [{ value: "next", label: "Next suggestion" }] : []),
      { value: "quit", label: "Quit" },
    ];
    const title = offer.origin ? `Message ${offer.origin}` : `Suggestion ${position + 1} of ${offers.length}`;
    const action = await choose(title, choices, preselected);
    if (action === "accept") return offer.message;
    if (action === "quit") break;
    preselected = action === "next" ? 2 : 0;
    if (action === "next") {
      position = (position + 1) % offers.length;
      continue;
    }
    const edited = await editMessage(repository, offer.message);
    if (edited === undefined) notice("The edited message is empty, so the one before it stands.");
    else offers[position] = { message: edited, origin: "as you edited it" };
  }
  throw new Failure("cancelled", "Nothing was committed.");
}
