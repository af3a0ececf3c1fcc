import type { IssueField, IssueType } from "../../config/config.ts";

/** By field: the items of a list, or the one text of any other kind. */
type IssueAnswers = ReadonlyMap<string, readonly string[]>;

const PLACEHOLDER = /\{([^{}:\n]+)(?::(checkbox|numbered)|:section:([^{}\n]*))?\}/g;

function written(field: IssueField, items: readonly string[], form: string | undefined): string {
  if (!form && field.kind !== "list") return items.join("\n");
  const mark = (position: number): string => (form === "numbered" ? `${position + 1}.` : form ? "- [ ]" : "-");
  const lines = items.flatMap((item) => item.split("\n")).filter((line) => line.trim() !== "");
  return lines.map((line, position) => `${mark(position)} ${line}`).join("\n");
}

function section(title: string, text: string): string {
  return text && `## ${title}\n\n${text}`;
}

/** Braces that name no field stay as they are. An answer that the template has no place for follows it. */
export function issueBody({ fields = [], template = "" }: IssueType, answers: IssueAnswers): string {
  const unplaced = new Set(fields);
  const fill = (whole: string, name: string, form?: string, title?: string): string => {
    const field = fields.find((each) => each.name === name);
    if (!field) return whole;
    unplaced.delete(field);
    const text = written(field, answers.get(name) ?? [], form);
    return title === undefined ? text : section(title, text);
  };
  const paragraphs = template.split(/\n{2,}/).map((paragraph) => paragraph.replace(PLACEHOLDER, fill));
  const rest = [...unplaced].map((field) => fill("", field.name, undefined, field.name));
  return [...paragraphs, ...rest]
    .filter((paragraph) => paragraph.trim() !== "")
    .join("\n\n")
    .trimEnd();
}

export function answerProblem(
  { name, kind, required, options }: IssueField,
  items: readonly string[],
): string | undefined {
  if (items.length === 0) return required ? `${name} is required. Give it with --field ${name}=TEXT.` : undefined;
  if (kind !== "list" && items.length > 1) return `${name} takes one value, and was given ${items.length}.`;
  const isUnlisted = kind === "select" && options?.length && !options.includes(items[0] as string);
  return isUnlisted ? `${name} must be one of ${options.join(", ")}, not "${items[0]}".` : undefined;
}
