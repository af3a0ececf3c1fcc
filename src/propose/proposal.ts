import { branchAnswer, completeAnswers, fieldProblems } from "../convention/answers.ts";
import { readBranchName } from "../convention/branch-name.ts";
import { type Answer, type Answers, type Convention, type Field, fieldFor, type Option } from "../convention/model.ts";
import { render, withFirstLetter } from "../convention/render.ts";
import { spells, UPGRADE_EMOJI } from "../convention/types.ts";
import { narrowOptionFor, optionFor, typeOfValue } from "../convention/vocabulary.ts";

export interface Proposal {
  /** A commit type, or one of the convention's own values. */
  type: string;
  /** Empty for none. */
  scope: string;
  subject: string;
  /** The subject says little that the list of files does not, so an interface should ask for the user's words. */
  unspecific?: boolean;
  body: string;
  breaking: boolean;
  /** What breaks, in the words of an author. */
  breakage?: string;
  /** `ENV-12` or `#12`. */
  ticket?: string;
  /** The listed areas that the change touches, for a convention that asks for several. */
  areas?: string[];
  /** How likely the type is right, from 0 to 1. */
  confidence: number;
}

/** In the case and with the ending that the field wants. Names keep their case, and nothing is taken away. */
export function styled(text: string, field: Field): string {
  const letter = field.firstLetter ?? field.style?.firstLetter;
  const cased = letter ? withFirstLetter(text, letter) : text;
  const lacksDot = field.finalDot
    ? !text.endsWith(".")
    : field.finalDot === undefined && field.style?.finalDot && !/[.!?…]$/.test(text);
  return text !== "" && lacksDot ? `${cased}.` : cased;
}

const NO_UPGRADE = /^(?:add|remove|drop|downgrade) /i;

function typeOption({ type, scope, subject }: Proposal, field: Field, convention: Convention): Option {
  const main = fieldFor(convention, "type") ?? field;
  // A second field, such as an emoji beside the type, goes by what the first one's own word means.
  const isOwnWord = field !== main && main.options?.some(({ value }) => value === type);
  const meant = (isOwnWord && typeOfValue(main, type)) || type;
  const scoped = optionFor(field, meant, scope);
  const isUntrue = scoped && spells(scoped.value, UPGRADE_EMOJI) && NO_UPGRADE.test(subject);
  return narrowOptionFor(field, meant, subject) ?? (isUntrue ? optionFor(field, meant) : scoped) ?? { value: type };
}

/** `#12` is written `12` in a field that takes a number or brings its own sign. */
function ticketFor(proposal: Proposal, field: Field, { format }: Convention, branch?: string): string | undefined {
  const ticket = proposal.ticket ?? (field.required ? readBranchName(branch).ticket : undefined);
  if (ticket === undefined) return undefined;
  const hasSign = /[#/]$/.test(field.prefix ?? "") || format.includes(`#{${field.name}}`);
  const spellings = hasSign ? (ticket.startsWith("#") ? [ticket.slice(1)] : []) : [ticket, ticket.replace("#", "")];
  return spellings.find((text) => fieldProblems(field, text).length === 0);
}

export function breakingFor({ breaking }: Pick<Proposal, "breaking">, field: Field): Answer | undefined {
  if (field.kind === "confirm") return breaking;
  const values = (field.options ?? []).map(({ value }) => value);
  const isNo = (value: string): boolean => /^(?:no|false)/i.test(value);
  return breaking
    ? (values.find((value) => !isNo(value)) ?? "!")
    : values.find((value) => field.required && isNo(value));
}

function areasFor({ areas = [] }: Proposal, { options = [], limit }: Field): string[] {
  const values = options.map(({ value }) => value);
  return areas.slice(0, limit || undefined).sort((a, b) => values.indexOf(a) - values.indexOf(b));
}

function answerFor(proposal: Proposal, field: Field, convention: Convention, branch?: string): Answer | undefined {
  if (field.kind === "derived") return undefined;
  const named = branchAnswer(field, branch);
  if (field.branch && field.meaning !== "type" && field.meaning !== "scope" && field.meaning !== "subject")
    return named;
  switch (field.meaning) {
    case "type":
      return named ?? typeOption(proposal, field, convention).value;
    case "scope": {
      if (field.kind === "multi-select") return areasFor(proposal, field);
      const type = fieldFor(convention, "type");
      const isSaid = !field.required && type && typeOption(proposal, type, convention).scope === proposal.scope;
      return named ?? (isSaid ? "" : proposal.scope);
    }
    case "subject":
    case "body":
      return field === fieldFor(convention, field.meaning) ? styled(proposal[field.meaning], field) : undefined;
    case "breaking":
      return breakingFor(proposal, field);
    case "breakage":
      if (field.kind === "confirm") return proposal.breaking;
      if (proposal.breakage) return proposal.breakage;
      return proposal.breaking && !fieldFor(convention, "breaking") ? styled(proposal.subject, field) : undefined;
    case "ticket":
      return ticketFor(proposal, field, convention, branch);
    default:
      return field.required && field.options?.length === 1 ? field.options[0]?.value : undefined;
  }
}

/** The proposal in the convention's own words and style, with defaults and what the branch name gives. */
export function answersOf(proposal: Proposal, convention: Convention, branch?: string): Answers {
  const answers = new Map<string, Answer>();
  for (const field of convention.fields) {
    const answer = answerFor(proposal, field, convention, branch);
    const isEmpty = answer === undefined || (typeof answer !== "boolean" && answer.length === 0);
    if (!isEmpty) answers.set(field.name, answer);
  }
  return completeAnswers(convention, answers, branch);
}

export function messageOf(proposal: Proposal, convention: Convention, branch?: string): string {
  return render(convention, answersOf(proposal, convention, branch));
}
