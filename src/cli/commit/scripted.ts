import { completeAnswers, isGate } from "../../convention/answers.ts";
import type { Answer, Answers, Field } from "../../convention/model.ts";
import { fieldProblems } from "../../convention/validate.ts";
import { Failure } from "../../failure.ts";
import { jointProblems } from "../../workflow/compose/check-message.ts";
import { type Composition, isAsked, messageFrom, textOf } from "../../workflow/compose/composition.ts";
import { proposeAnswers } from "../../workflow/compose/proposed.ts";
import { flagOf } from "./flags.ts";
import { refuseProblems } from "./given.ts";
import { limitsHeader, startingPoint, type Task, type Written } from "./task.ts";

/** What git-com wraps the multiline answers of a file at. */
const GIT_COM_WIDTH = 65;

function takesProposal(field: Field, { flags, earlier, suggested }: Task): boolean {
  if (suggested) return true;
  if (field.meaning === "ticket") return earlier === undefined;
  if (field.meaning === "type" && !isAsked(field)) return true;
  return Boolean(field.required && (flags["no-prompt"] || !isAsked(field)));
}

function missingProblems(field: Field, answer: Answer | undefined, { flags }: Task): string[] {
  const problems = fieldProblems(field, answer);
  const advice = `Give ${flagOf(field)}`;
  if (textOf(answer) !== "") return problems.map((problem) => `${field.name} "${answer}" ${problem}. ${advice}.`);
  const canBeProposed = field.meaning !== undefined && !flags["no-prompt"];
  return problems.map(
    (problem) => `${field.name} ${problem}. ${advice}${canBeProposed ? ", or use --no-prompt" : ""}.`,
  );
}

function fillIn(task: Task, { convention, answers: earlier }: Composition): Answers {
  const answers = new Map([...earlier, ...task.given.answers]);
  const proposed = task.suggested ?? proposeAnswers(task.situation, convention, answers).answers;
  for (const field of convention.fields.filter(({ name }) => !answers.has(name))) {
    const answer = takesProposal(field, task) ? proposed.get(field.name) : undefined;
    if (answer !== undefined) answers.set(field.name, answer);
  }
  return answers;
}

function asGitComWraps({ flags, situation }: Task, composition: Composition): Composition {
  if (flags.answers === undefined || !situation.settings.layers.some(({ tool }) => tool === "git-com"))
    return composition;
  const { convention } = composition;
  const fields = convention.fields.map((field) =>
    field.kind === "multiline" ? { wrap: GIT_COM_WIDTH, ...field } : field,
  );
  return { ...composition, convention: { ...convention, fields } };
}

/** The message from flags, an answers file and the proposal, with no question asked. */
export function writeUnasked(task: Task): Written {
  const start = startingPoint(task);
  const { convention, branch } = start;
  const answers = fillIn(task, start);
  const complete = completeAnswers(convention, answers, branch);
  const open = convention.fields.filter(({ name }) => !task.given.answers.has(name) && !start.answers.has(name));
  const missing = open.flatMap((field) => missingProblems(field, complete.get(field.name), task));
  const declined = convention.fields.filter((field) => isGate(convention, field) && answers.get(field.name) === false);
  const invalid = [...task.given.problems(), ...declined.map(({ name }) => `${name} is no, which stops the commit`)];
  const lacksChange = task.flags["no-prompt"] && task.situation.facts.files.length === 0 && task.earlier === undefined;
  if (lacksChange && missing.length > 0 && invalid.length === 0) {
    throw new Failure("nothing-to-do", `Nothing is staged to propose from.\n${missing.join(" ")}`);
  }
  const composition = asGitComWraps(task, { ...start, answers });
  const joint = limitsHeader(task) ? jointProblems(composition) : [];
  refuseProblems([...invalid, ...missing, ...joint.map(({ field, problem }) => `${field} ${problem}`)]);
  return { message: messageFrom(composition), composition };
}
