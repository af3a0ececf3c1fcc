import { refuseProblems, splitPair, usageFailure } from "../../cli/arguments.ts";
import { type Command, EXIT, type Flags, type Invocation } from "../../cli/command.ts";
import { canPrompt, printWarnings } from "../../cli/output.ts";
import { PUBLISH_FLAGS, publish } from "../../cli/publish.ts";
import type { IssueType } from "../../config/config.ts";
import { loadSettings, requestFor } from "../../config/load.ts";
import { Failure } from "../../failure.ts";
import { openRepository } from "../../git/repository.ts";
import { createIssue } from "../../github/gh.ts";
import { workflowOf } from "../../team/presets.ts";
import { printableLine } from "../../text/printable.ts";
import { answerProblem, issueBody } from "./body.ts";

const FLAGS = {
  type: { value: "TYPE", short: "t", help: "The issue type, such as bug" },
  field: { value: "NAME=VALUE", repeatable: true, help: "Answer a field; for a list, once for each item" },
  ...PUBLISH_FLAGS,
} as const satisfies Flags;

async function chosenType(types: readonly IssueType[], given: string | undefined, mayAsk: boolean): Promise<IssueType> {
  const type = given === undefined && types.length === 1 ? types[0] : types.find(({ value }) => value === given);
  if (type) return type;
  if (given === undefined && mayAsk) return (await import("./prompts.ts")).askType(types);
  const fault = given === undefined ? "The issue type is missing." : `There is no issue type "${given}".`;
  throw new Failure(
    "refused",
    printableLine(`${fault} Give --type one of: ${types.map(({ value }) => value).join(", ")}.`),
  );
}

function givenAnswers({ value, fields = [] }: IssueType, pairs: readonly string[]): Map<string, string[]> {
  const answers = new Map<string, string[]>();
  const names = fields.map(({ name }) => name);
  for (const [name, text] of pairs.map(splitPair)) {
    if (!names.includes(name)) {
      throw usageFailure(
        printableLine(`The type ${value} has no field ${name}. It has: ${names.join(", ") || "none"}.`),
      );
    }
    answers.set(name, [...(answers.get(name) ?? []), text.trim()].filter(Boolean));
  }
  return answers;
}

async function run({ directory, flags, operands }: Invocation<typeof FLAGS>): Promise<number> {
  const repository = await openRepository(directory);
  const settings = await loadSettings(requestFor(directory, repository.root, flags));
  printWarnings(settings);
  const mayAsk = !flags.yes && canPrompt();
  const type = await chosenType(workflowOf(settings.config).issueTypes, flags.type, mayAsk);
  const { fields = [], labels = [] } = type;
  const answers = givenAnswers(type, flags.field ?? []);
  let title = operands.join(" ").replace(/\s+/g, " ").trim();
  if (mayAsk && (!title || fields.some(({ name, required }) => required && !answers.has(name)))) {
    const { askFields, askTitle } = await import("./prompts.ts");
    title ||= await askTitle();
    await askFields(repository, type, title, answers);
  }
  refuseProblems([
    ...(title ? [] : ["The title is missing. Give it as words after gitmit issue."]),
    ...fields.flatMap((field) => answerProblem(field, answers.get(field.name) ?? []) ?? []),
  ]);
  const content = {
    title,
    body: issueBody(type, answers),
    type: type.value,
    labels: [...new Set([...labels, ...(flags.label ?? [])])],
  };
  await publish({ repository, kind: "issue", content, send: (issue) => createIssue(repository.root, issue) }, flags);
  return EXIT.done;
}

export const command: Command<typeof FLAGS> = {
  operands: { usage: "[TITLE...]", most: Number.POSITIVE_INFINITY },
  flags: FLAGS,
  examples: ["gitmit issue", 'gitmit issue --type bug --field description="The page stays blank" --create Login fails'],
  run,
};
