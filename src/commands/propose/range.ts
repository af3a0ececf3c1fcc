import { usageFailure } from "../../cli/arguments.ts";
import { modelFor } from "../../cli/model.ts";
import { printWarnings } from "../../cli/output.ts";
import { headerOf } from "../../convention/render.ts";
import { proposeRange } from "../../repository/range.ts";
import type { ProposeFlags } from "./command.ts";
import { type Suggestion, type Suggestions, showSuggestions, suggestionsFrom } from "./suggestions.ts";

/** Flags about the staged change, or about committing it. */
const EXCLUDED = ["auto", "interactive", "draft", "all", "staged"] as const;

/** The offline body lists the commits and carries their notes, so only the model's header is taken. */
function overOfflineBody(written: Suggestion, { message }: Suggestion): Suggestion {
  return { ...written, message: headerOf(written.message) + message.slice(headerOf(message).length) };
}

/** Prints one message for a squash of the range. */
export async function showRange(
  directory: string,
  range: string,
  flags: ProposeFlags,
  count: number,
): Promise<Suggestions> {
  const excluded = EXCLUDED.find((name) => flags[name]);
  if (excluded) throw usageFailure(`--range only prints a message for commits, so --${excluded} does not go with it.`);
  const { context, result } = await proposeRange(directory, range, { ...flags, count });
  printWarnings(context.settings);
  const found = suggestionsFrom(result, context, flags);
  const model = modelFor(flags, context.settings);
  const written =
    model && (await (await import("./model.ts")).modelSuggestion(model, context, found, { ...flags, body: true }));
  if (written)
    found.suggestions = [overOfflineBody(written, found.suggestions[0]), ...found.suggestions.slice(0, count - 1)];
  if (!model?.showsPrompt) await showSuggestions(found, context, flags);
  return found;
}
