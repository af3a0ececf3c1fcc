import type { Settings } from "../../config/settings.ts";
import { completeAnswers } from "../../convention/answers.ts";
import type { Convention } from "../../convention/model.ts";
import { type AnswerProblem, answerProblems, fieldProblems } from "../../convention/validate.ts";
import { createLinter } from "../../lint/linter.ts";
import type { Composition } from "./composition.ts";

/** The lint errors of a finished message, however it was written. */
export function messageProblems(settings: Settings, convention: Convention, message: string): string[] {
  const { issues } = createLinter(settings, convention).check({ message, suggests: false });
  return issues
    .filter(({ severity }) => severity === "error")
    .map(({ explanation, rule }) => `${explanation} [${rule}]`);
}

/** What is wrong with answers that may each be right alone, such as the length of the header. */
export function jointProblems({ convention, answers, branch }: Composition): AnswerProblem[] {
  const complete = completeAnswers(convention, answers, branch);
  const own = new Set(convention.fields.flatMap((field) => fieldProblems(field, complete.get(field.name))));
  return answerProblems(convention, complete).filter(({ problem }) => !own.has(problem));
}
