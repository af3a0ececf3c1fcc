import { usageFailure } from "../../cli/arguments.ts";
import { print, printData } from "../../cli/output.ts";
import { type AnswerProblem, answerProblems, fieldProblems } from "../../convention/answers.ts";
import { type Convention, fieldFor } from "../../convention/model.ts";
import { headerOf, render } from "../../convention/render.ts";
import { isCommitType } from "../../convention/types.ts";
import { keepsToList } from "../../convention/vocabulary.ts";
import { readKeptMessage, readRejected } from "../../drafts/draft.ts";
import { Failure } from "../../failure.ts";
import { answersOf, type Proposal } from "../../propose/proposal.ts";
import { type ProposalResult, propose } from "../../propose/propose.ts";
import type { ChangeContext } from "../../repository/context.ts";
import type { ProposeFlags } from "./command.ts";

export interface Suggestion {
  message: string;
  /** Where it comes from, when it is not a proposal. */
  origin?: string;
  /** Where it falls short of the configured convention. */
  problems?: AnswerProblem[];
  /** Set when a model wrote it. */
  modelParts?: Proposal;
}

export interface Suggestions {
  /** Best first. */
  suggestions: [Suggestion, ...Suggestion[]];
  /** Undefined when a message that was already written stands. */
  result?: ProposalResult;
}

export function draftSuggestion({ repository }: ChangeContext): Suggestion | undefined {
  const message = readKeptMessage(repository);
  if (message === undefined) return undefined;
  return {
    message,
    origin: `kept from last time${message === readRejected(repository) ? ", when lint rejected it" : ""}`,
  };
}

/** A type that the user gives is a commit type, or a value that the convention takes. */
function checkType(type: string, convention: Convention): void {
  const field = fieldFor(convention, "type");
  if (isCommitType(type) || field?.options?.some(({ value }) => value === type)) return;
  const [problem] = field && keepsToList(field) ? fieldProblems(field, type) : [];
  if (problem) throw new Failure("refused", `--type ${problem}.`);
  if (!/^(?:[\p{L}\p{N}_-]+|:[\w+-]+:|\p{Extended_Pictographic}\S{0,8})$/u.test(type)) {
    throw usageFailure("--type takes one word, such as feat or fix.");
  }
}

function suggestionOf(
  proposal: Proposal,
  { convention, branch }: ProposalResult,
  { layers }: ChangeContext["settings"],
): Suggestion {
  const answers = answersOf(proposal, convention, branch);
  // What history shows is a habit, and no rule that the user's own words could break.
  const problems = layers.length > 0 ? answerProblems(convention, answers) : [];
  return { message: render(convention, answers), problems };
}

export function findSuggestions(context: ChangeContext, flags: ProposeFlags, count: number): Suggestions {
  const { facts, history, settings, prepared, author, repository } = context;
  if (flags.draft) {
    const draft = draftSuggestion(context);
    if (!draft) throw new Failure("nothing-to-do", "No message is kept. Run gitmit without --draft.");
    return { suggestions: [draft] };
  }
  if (prepared && flags.hint === undefined)
    return { suggestions: [{ message: prepared.message, origin: `prepared by git for this ${prepared.operation}` }] };
  if (facts.files.length === 0) {
    const advice = flags.all
      ? "No tracked file has changed."
      : "Nothing is staged. Stage a change with git add, or use --all.";
    throw new Failure("nothing-to-do", advice);
  }
  const overrides = { ...flags, body: flags.body ?? (flags.summary ? false : undefined) };
  const result = propose({
    facts,
    history,
    author,
    branch: repository.branch,
    hint: flags.hint,
    settings,
    count,
    overrides,
  });
  return suggestionsFrom(result, context, flags);
}

export function suggestionsFrom(result: ProposalResult, { settings }: ChangeContext, flags: ProposeFlags): Suggestions {
  if (flags.type !== undefined) checkType(flags.type, result.convention);
  const [first, ...others] = result.proposals;
  const suggestions = others.map((proposal) => suggestionOf(proposal, result, settings));
  return { suggestions: [suggestionOf(first, result, settings), ...suggestions], result };
}

function listing(messages: readonly string[]): string {
  return messages.map((message, position) => `${position + 1}. ${headerOf(message)}`).join("\n");
}

/** Prints the suggestions in the form that the flags ask for. */
export async function showSuggestions(
  { suggestions, result }: Suggestions,
  context: ChangeContext,
  flags: ProposeFlags,
): Promise<void> {
  const format = flags.format ?? "text";
  const [{ message, origin, modelParts }] = suggestions;
  if (format === "text" && !flags.explain) {
    const messages = suggestions.map((suggestion) => suggestion.message);
    print(flags.summary ? messages.map(headerOf).join("\n") : messages.length > 1 ? listing(messages) : message);
    return;
  }
  const { explanationOf, reportOf, writtenReport } = await import("./explain.ts");
  if (!result || modelParts) {
    if (format === "text") print(`${message}\n\nThis message was ${origin}, and stands.`);
    else printData(writtenReport(message, origin, context.facts, modelParts), format);
    return;
  }
  const report = reportOf(result, context.facts);
  if (format === "text") print(explanationOf(report));
  else printData(report, format);
}
