import type { Layer } from "../../config/config.ts";
import { fieldFor } from "../../convention/fields.ts";
import type { Convention } from "../../convention/model.ts";
import { PRESETS } from "../../convention/presets.ts";
import { headerOf } from "../../convention/render.ts";
import { type Choice, choose } from "../../prompt/choose.ts";
import { chooseMany } from "../../prompt/choose-many.ts";
import { messageOf } from "../../propose/proposal.ts";
import type { HouseStyle } from "../../workflow/house-style.ts";
import type { SuggestedScope } from "../../workflow/suggest-scopes.ts";

/** With neither, history decides. */
export interface Style {
  preset?: string;
  converted?: Layer;
}

function sampleHeader(convention: Convention): string {
  const ticket = fieldFor(convention, "ticket")?.required ? "ABC-123" : undefined;
  const sample = { type: "feat", scope: "api", subject: "add paging", body: "", breaking: false, confidence: 1 };
  return headerOf(messageOf({ ...sample, ticket }, convention));
}

export function askStyle(house: HouseStyle, foreign: Layer | undefined): Promise<Style> {
  const learned = house.isLearned ? sampleHeader(house.convention) : "whatever earlier commits do";
  const history = { value: {}, label: "follow history", description: learned };
  const presets = [...PRESETS].map(([preset, convention]) => ({
    value: { preset },
    label: preset,
    description: sampleHeader(convention),
  }));
  const choices: Choice<Style>[] = house.isLearned ? [history, ...presets] : [...presets, history];
  if (foreign)
    choices.unshift({ value: { converted: foreign }, label: "convert", description: `${foreign.tool}'s config` });
  return choose("How should messages be written?", choices);
}

export function askScopes(suggested: readonly SuggestedScope[]): Promise<SuggestedScope[]> {
  const choices = suggested.map((scope) => ({ value: scope, label: scope.name, description: scope.reason }));
  const help = "Only these will be proposed. With none, scopes come from history and folders.";
  return chooseMany("Which scopes are in use?", choices, { initial: suggested, none: "No list", help });
}
