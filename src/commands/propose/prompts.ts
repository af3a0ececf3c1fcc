import { notice } from "../../cli/output.ts";
import { headerOf } from "../../convention/render.ts";
import { editMessage } from "../../drafts/editor.ts";
import { Failure } from "../../failure.ts";
import type { Repository } from "../../git/repository.ts";
import { choose } from "../../prompt/choose.ts";
import type { Suggestion } from "./suggestions.ts";

export function pickSuggestion(suggestions: readonly Suggestion[]): Promise<number> {
  const choices = suggestions.map(({ message, origin }, value) => ({
    value,
    label: headerOf(message) + (origin ? ` (${origin})` : ""),
  }));
  return choose("Which message?", choices);
}

type AskModel = () => Promise<Suggestion | undefined>;

/** The position on the other side, between the model's message and the offline ones. The model's is added when first wanted. */
async function switched(suggestions: Suggestion[], position: number, askModel: AskModel): Promise<number> {
  const wantsModel = !suggestions[position]?.modelParts;
  const other = suggestions.findIndex(({ modelParts, origin }) => (wantsModel ? modelParts : !origin));
  if (other >= 0) return other;
  const suggestion = wantsModel ? await askModel() : undefined;
  return suggestion ? suggestions.push(suggestion) - 1 : position;
}

/** Shows the suggestions one at a time until the user accepts one. */
export async function reviewSuggestions(
  repository: Repository,
  given: readonly Suggestion[],
  start: number,
  accept: string,
  askModel?: AskModel,
): Promise<string> {
  const suggestions = [...given];
  let position = start;
  let preselected = 0;
  for (let suggestion = suggestions[position]; suggestion; suggestion = suggestions[position]) {
    notice(`\n${suggestion.message.replace(/^(?=.)/gm, "   ")}\n`);
    const choices = [
      { value: "accept", label: accept },
      { value: "edit", label: "Edit" },
      ...(suggestions.length > 1 ? [{ value: "next", label: "Next suggestion" }] : []),
      ...(askModel
        ? [{ value: "switch", label: suggestion.modelParts ? "Back to the offline proposal" : "Ask the model" }]
        : []),
      { value: "quit", label: "Quit" },
    ];
    const title = suggestion.origin
      ? `Message ${suggestion.origin}`
      : `Suggestion ${position + 1} of ${suggestions.length}`;
    const action = await choose(title, choices, preselected);
    if (action === "accept") return suggestion.message;
    if (action === "quit") break;
    preselected = action === "next" ? 2 : 0;
    if (action === "next") {
      position = (position + 1) % suggestions.length;
      continue;
    }
    if (action === "switch" && askModel) {
      position = await switched(suggestions, position, askModel);
      continue;
    }
    const edited = await editMessage(repository, suggestion.message);
    if (edited === undefined) notice("The edited message is empty, so the one before it stands.");
    else suggestions[position] = { message: edited, origin: "as you edited it" };
  }
  throw new Failure("cancelled", "Nothing was committed.");
}
