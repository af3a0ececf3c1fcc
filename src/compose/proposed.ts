import { conventionFor } from "../config/convention.ts";
import { fieldProblems } from "../convention/answers.ts";
import { readBranchName } from "../convention/branch-name.ts";
import { type Answers, type Convention, fieldFor, type Meaning } from "../convention/model.ts";
import { typeOfWord } from "../convention/types.ts";
import { contextOf } from "../propose/context.ts";
import { readHint } from "../propose/hint.ts";
import { answersOf, type Proposal } from "../propose/proposal.ts";
import { propose } from "../propose/propose.ts";
import type { Overrides } from "../propose/request.ts";
import { learnConvention } from "../propose/style.ts";
import type { ChangeContext } from "../repository/context.ts";
import { answerMeaning, textOf } from "./composition.ts";

export interface Proposed {
  answers: Answers;
  possiblyBreaking: readonly string[];
}

export function conventionOf(context: ChangeContext): Convention {
  return conventionFor(context.settings, () => learnConvention(contextOf(context).neighbours));
}

/** An answer that is wrong is reported elsewhere, and must not influence the proposal. */
function validText(convention: Convention, answers: Answers, meaning: Meaning): string | undefined {
  const field = fieldFor(convention, meaning);
  const answer = field && answers.get(field.name);
  return field && answer !== undefined && fieldProblems(field, answer).length === 0 ? textOf(answer) : undefined;
}

/** With no change to read, only the branch and the answers themselves have anything to say. */
function blankProposal({ type = "", breaking = false }: Overrides, branch: string | undefined): Proposal {
  return { type, scope: "", subject: "", body: "", breaking, ticket: readBranchName(branch).ticket, confidence: 0 };
}

function proposedWith(context: ChangeContext, convention: Convention, overrides: Overrides, hint?: string): Proposed {
  const { branch } = context.repository;
  if (context.facts.files.length === 0) {
    const answers = new Map(answersOf(blankProposal(overrides, branch), convention, branch));
    answers.delete(fieldFor(convention, "type")?.name ?? "");
    return { answers, possiblyBreaking: [] };
  }
  const { proposals, possiblyBreaking } = propose({ ...context, branch, hint, overrides, count: 1 });
  return { answers: answersOf(proposals[0], convention, branch), possiblyBreaking };
}

/** The proposal that agrees with what is settled so far: another type brings a subject in its own words. */
export function proposeAnswers(context: ChangeContext, convention: Convention, settled: Answers): Proposed {
  const [type, scope, subject] = (["type", "scope", "subject"] as const).map((meaning) =>
    validText(convention, settled, meaning),
  );
  // A subject that starts like a header would be taken apart.
  const hint = subject && readHint(subject).type === undefined ? subject : undefined;
  const breaking = answerMeaning(convention, settled, "breaking") === true;
  const free = proposedWith(context, convention, { breaking }, hint);
  const agrees = (meaning: Meaning, text: string | undefined): boolean =>
    text === undefined || text === textOf(answerMeaning(convention, free.answers, meaning));
  if (agrees("type", type) && agrees("scope", scope)) return free;
  const isListed = fieldFor(convention, "type")?.options?.some(({ value }) => value === type);
  const known = isListed ? type : typeOfWord(type?.toLowerCase() ?? "");
  return proposedWith(context, convention, { breaking, type: known, scope }, hint);
}
