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

type AskModel = () => Promise<Offer | undefined>;

/** The position on the other side, between the model's message and the offline ones. The model's is added when first wanted. */
async function switched(offers: Offer[], position: number, askModel: AskModel): Promise<number> {
  const wantsModel = !offers[position]?.modelParts;
  const other = offers.findIndex(({ modelParts, origin }) => (wantsModel ? modelParts : !origin));
  if (other >= 0) return other;
  const offer = wantsModel ? await askModel() : undefined;
  return offer ? offers.push(offer) - 1 : position;
}

/** Shows the offers one at a time until the user accepts one. */
export async function reviewOffers(
  repository: Repository,
  given: readonly Offer[],
  start: number,
  accept: string,
  askModel?: AskModel,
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
      ...(askModel
        ? [{ value: "switch", label: offer.modelParts ? "Back to the offline proposal" : "Ask the model" }]
        : []),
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
    if (action === "switch" && askModel) {
      position = await switched(offers, position, askModel);
      continue;
    }
    const edited = await editMessage(repository, offer.message);
    if (edited === undefined) notice("The edited message is empty, so the one before it stands.");
    else offers[position] = { message: edited, origin: "as you edited it" };
  }
  throw new Failure("cancelled", "Nothing was committed.");
}
