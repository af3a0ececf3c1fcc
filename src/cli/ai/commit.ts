import type { Answers } from "../../convention/model.ts";
import { parse } from "../../convention/parse.ts";
import { messageFrom } from "../../workflow/compose/composition.ts";
import { proposeAnswers } from "../../workflow/compose/proposed.ts";
import type { Task } from "../commit/task.ts";
import type { Assistant } from "./assistant.ts";

/** The model's message as answers, which take the place of the offline proposal's. */
export async function modelAnswers(
  assistant: Assistant,
  { situation, convention, given }: Task,
): Promise<Answers | undefined> {
  const answers = new Map([...proposeAnswers(situation, convention, given.answers).answers, ...given.answers]);
  const offline = messageFrom({ convention, answers, branch: situation.repository.branch });
  const message = await assistant.suggest({ ...situation, convention, offline, settled: given.answers });
  return message === undefined ? undefined : parse(convention, message);
}
