import { completeAnswers } from "../../convention/answers.ts";
import type { Convention } from "../../convention/model.ts";
import { parse } from "../../convention/parse.ts";
import { type AnswerProblem, answerProblems, fieldProblems } from "../../convention/validate.ts";
import type { Composition } from "./composition.ts";

/** What is wrong with a finished message, however it was written. */
export function messageProblems(convention: Convention, message: string): string[] {
  const answers = parse(convention, message);
  if (!answers) return [`The message does not have the form ${convention.format.split("\n")[0]}`];
  return answerProblems(convention, answers).map(({ field, problem }) => `${field} ${problem}`);
}

/** What is wrong with answers that may each be right alone, such as the length of the header. */
export function jointProblems({ convention, answers, branch }: Composition): AnswerProblem[] {
  const complete = completeAnswers(convention, answers, branch);
  const own = new Set(convention.fields.flatMap((field) => fieldProblems(field, complete.get(field.name))));
  return answerProblems(convention, complete).filter(({ problem }) => !own.has(problem));
}
