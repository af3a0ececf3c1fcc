import { keepText, withKeptPath } from "../../cli/publish.ts";
import type { IssueField, IssueType } from "../../config/config.ts";
import { editText } from "../../drafts/editor.ts";
import type { Repository } from "../../git/repository.ts";
import { choose } from "../../prompt/choose.ts";
import { askLine, askText } from "../../prompt/input.ts";
import { issueBody } from "./body.ts";

function needsAnswer(text: string): string | undefined {
  return text === "" ? "This needs an answer." : undefined;
}

export function askType(types: readonly IssueType[]): Promise<IssueType> {
  return choose(
    "What kind of issue is it?",
    types.map((type) => ({ label: type.label ?? type.value, value: type })),
  );
}

export function askTitle(): Promise<string> {
  return askLine("What is its title?", { validate: needsAnswer });
}

/** `hear` is told the answer so far, as it is typed. */
async function askField(repository: Repository, field: IssueField, hear: (items: string[]) => void): Promise<void> {
  const { name, question = name, kind, required, options = [] } = field;
  const validate = required ? needsAnswer : undefined;
  const onChange = (text: string): void => hear(text ? [text] : []);
  if (kind === "select" && options.length > 0) {
    const choices = options.map((value) => ({ label: value, value }));
    return onChange(await choose(question, required ? choices : [{ label: "Skip", value: "" }, ...choices]));
  }
  if (kind === "multiline") {
    return onChange(await askText(question, { validate, onChange, edit: (text) => editText(repository, text) }));
  }
  if (kind !== "list") return onChange(await askLine(question, { validate, onChange }));
  const items: string[] = [];
  for (;;) {
    const help = "One item at a time. An empty one ends the list.";
    const item = await askLine(`${question} (${items.length + 1})`, {
      help,
      validate: items.length ? undefined : validate,
    });
    if (item === "") return;
    items.push(item);
    hear(items);
  }
}

/** Adds the answers that are missing. On a cancel, what was written is kept in a file. */
export async function askFields(
  repository: Repository,
  type: IssueType,
  title: string,
  answers: Map<string, string[]>,
): Promise<void> {
  try {
    for (const field of (type.fields ?? []).filter(({ name }) => !answers.has(name))) {
      await askField(repository, field, (items) => answers.set(field.name, items));
    }
  } catch (error) {
    if (answers.size === 0) throw error;
    throw withKeptPath(error, keepText(repository, "issue", { title, body: issueBody(type, answers) }));
  }
}
