import type { LanguageModel } from "../../cli/model.ts";
import { answerMeaning, textOf } from "../../compose/composition.ts";
import { parse } from "../../convention/message/strict.ts";
import { type Answers, fieldFor, type Meaning } from "../../convention/model.ts";
import { readHint } from "../../propose/hint.ts";
import { answersOf, type Proposal } from "../../propose/proposal.ts";
import type { ProposalResult } from "../../propose/propose.ts";
import type { ChangeContext } from "../../repository/context.ts";
import type { ProposeFlags } from "./command.ts";
import type { Suggestion, Suggestions } from "./suggestions.ts";

/** The parts of the offline proposal that come from the user, in the convention's own spelling. */
function settledBy(flags: ProposeFlags, { proposals, convention, branch }: ProposalResult): Answers {
  const hint = flags.hint === undefined ? undefined : readHint(flags.hint);
  const isGiven: [Meaning, boolean][] = [
    ["type", (flags.type ?? hint?.type) !== undefined],
    ["scope", (flags.scope ?? hint?.scope) !== undefined],
    ["subject", hint !== undefined],
    ["body", flags.body !== undefined || Boolean(flags.summary) || Boolean(hint?.body)],
  ];
  const answers = answersOf(proposals[0], convention, branch);
  const fields = isGiven.flatMap(([meaning, given]) => (given && fieldFor(convention, meaning)) || []);
  return new Map(fields.map(({ name }) => [name, answers.get(name) ?? ""]));
}

/** Its confidence is what the offline estimate gives the model's type. */
function partsOf(message: string, { proposals, convention, types }: ProposalResult): Proposal {
  const answers = parse(convention, message) ?? new Map();
  const text = (meaning: Meaning): string => textOf(answerMeaning(convention, answers, meaning));
  const confidence = types.find(({ type }) => type === text("type"))?.probability ?? 0;
  return {
    ...proposals[0],
    type: text("type"),
    scope: text("scope"),
    subject: text("subject"),
    body: text("body"),
    confidence,
  };
}

/** Undefined when the model fails, and when a message that was already written stands. */
export async function modelSuggestion(
  model: LanguageModel,
  { facts, history }: ChangeContext,
  { suggestions, result }: Suggestions,
  flags: ProposeFlags,
): Promise<Suggestion | undefined> {
  if (!result) return undefined;
  const request = { facts, history, convention: result.convention, offline: suggestions[0].message };
  const message = await model.suggest({ ...request, settled: settledBy(flags, result) });
  if (message === undefined) return undefined;
  // What the offline proposal lacks, such as a ticket, a model cannot supply.
  const problems = suggestions[0].problems?.filter(({ code }) => code === "missing");
  return { message, origin: "written by the model", modelParts: partsOf(message, result), problems };
}
