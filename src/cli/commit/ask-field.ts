import { itemsOf } from "../../convention/fields.ts";
import type { Answer, Field } from "../../convention/model.ts";
import { fieldProblems } from "../../convention/validate.ts";
import { askLine } from "../../prompt/ask-line.ts";
import { askText } from "../../prompt/ask-text.ts";
import { type Choice, choose } from "../../prompt/choose.ts";
import { chooseMany } from "../../prompt/choose-many.ts";
import { confirm } from "../../prompt/confirm.ts";
import { capitalised } from "../../text/english.ts";
import { lengthOf } from "../../text/length.ts";
import { textOf } from "../../workflow/compose/composition.ts";

export interface Asking {
  field: Field;
  initial: Answer | undefined;
  /** Shown under the question, with the field's own help. */
  note?: string | undefined;
  /** For a field that is part of the header: a count such as `header 41/72`, and what is wrong with the whole. */
  header?: { count(text: string): string; problem(text: string): string | undefined } | undefined;
  onChange(text: string): void;
  edit(text: string): Promise<string>;
}

function questionOf({ question, name }: Field): string {
  return question ?? capitalised(name.replace(/(?!^)[_-]/g, " "));
}

function problemOf(field: Field, answer: Answer): string | undefined {
  const [problem] = fieldProblems(field, answer);
  return problem && `The ${field.name} ${problem}`;
}

/** The options, after those of the starting values that an open list lacks. */
function choicesOf(field: Field, starting: readonly string[]): Choice<string>[] {
  const { options = [] } = field;
  const isNew = (value: string): boolean => !options.some((option) => option.value === value);
  const added = starting.filter(
    (value) => value && isNew(value) && isOpen(field) && !problemOf(field, answerOf(field, value)),
  );
  return [
    ...added.map((value) => ({ value, label: value })),
    ...options.map(({ value, icon, description }) => ({
      value,
      label: icon ? `${icon} ${value}` : value,
      description,
    })),
  ];
}

function isOpen({ open, modifiable }: Field): boolean {
  return Boolean(open || modifiable);
}

function answerOf({ kind }: Field, value: string): Answer {
  return kind === "multi-select" ? [value] : value;
}

function otherOf(field: Field): ((typed: string) => Promise<string | undefined>) | undefined {
  if (!isOpen(field)) return undefined;
  const validate = (text: string): string | undefined => (text ? problemOf(field, answerOf(field, text)) : undefined);
  const help = "Type a new value. An empty one goes back to the list.";
  return async (initial) => (await askLine(questionOf(field), { initial, help, validate })) || undefined;
}

function askSelect(field: Field, initial: string, help: string): Promise<string> {
  const none = field.required ? [] : [{ value: "", label: field.noneLabel ?? "(none)" }];
  const choices = [...none, ...choicesOf(field, [initial])];
  const position = choices.findIndex(({ value }) => value === initial);
  return choose(questionOf(field), choices, position, { help, other: otherOf(field) });
}

function askMultiSelect(field: Field, answer: Answer | undefined, help: string): Promise<string[]> {
  const { limit, required, noneLabel } = field;
  const initial = itemsOf(answer);
  const options = { initial, limit, required, none: required ? undefined : noneLabel, help, other: otherOf(field) };
  return chooseMany(questionOf(field), choicesOf(field, initial), options);
}

export function askField({ field, initial, note, header, onChange, edit }: Asking): Promise<Answer> {
  const help = [field.help, note].filter(Boolean).join(" ");
  if (field.kind === "confirm") return confirm(questionOf(field), initial === true, help);
  if (field.kind === "select") return askSelect(field, textOf(initial), help);
  if (field.kind === "multi-select") return askMultiSelect(field, initial, help);
  const validate = (text: string): string | undefined => problemOf(field, text) ?? header?.problem(text);
  const options = { help, initial: textOf(initial), placeholder: field.placeholder, validate, onChange };
  if (field.kind === "multiline") return askText(questionOf(field), { ...options, edit });
  const count = (text: string): string =>
    [field.maxLength ? `${lengthOf(text)}/${field.maxLength}` : `${lengthOf(text)}`, header?.count(text)]
      .filter(Boolean)
      .join(" · ");
  return askLine(questionOf(field), { ...options, count });
}
