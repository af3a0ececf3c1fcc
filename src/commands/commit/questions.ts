import {
  answerMeaning,
  type Composition,
  isAsked,
  jointProblems,
  messageFrom,
  textOf,
} from "../../compose/composition.ts";
import { type Proposed, proposeAnswers } from "../../compose/proposed.ts";
import { completeAnswers, fieldProblems, isGate } from "../../convention/answers.ts";
import { type Answer, type Answers, type Field, fieldFor, itemsOf } from "../../convention/model.ts";
import { headerOf } from "../../convention/render.ts";
import { editText } from "../../drafts/editor.ts";
import { capitalised } from "../../english/words.ts";
import { Failure } from "../../failure.ts";
import { type Choice, choose, confirm } from "../../prompt/choose.ts";
import { chooseMany } from "../../prompt/choose-many.ts";
import { askLine, askText } from "../../prompt/input.ts";
import { lengthOf } from "../../text/width.ts";
import { limitsHeader, type Task } from "./answers.ts";

const MOST_BREAKAGES = 3;

/** Asks a convention's questions. Each starts from the earlier answer, or else from the proposal. */
export class AnswerForm {
  private readonly answers: Map<string, Answer>;
  /** The fields whose answer is the proposal's, unchanged. */
  private readonly accepted = new Set<string>();

  /** `keep` hears the answers whenever the user has changed one, and from then on. */
  constructor(
    private readonly task: Task,
    private readonly start: Composition,
    private readonly keep: (answers: Answers) => void,
  ) {
    this.answers = new Map(start.answers);
  }

  /** Whether any answer is the user's own, and so worth keeping. */
  get hasOwnWords(): boolean {
    return this.answers.size > this.accepted.size;
  }

  /** With the fields that are never asked filled in. */
  composition(): Composition {
    const proposed = this.proposed().answers;
    const answers = new Map(this.answers);
    for (const field of this.start.convention.fields) {
      const answer = field.ask === false ? proposed.get(field.name) : undefined;
      if (answer && !answers.has(field.name)) answers.set(field.name, answer);
    }
    return { ...this.start, answers };
  }

  /** Resolves to the number of questions asked. */
  async askAll(except: Answers): Promise<number> {
    let asked = 0;
    for (const field of this.start.convention.fields) {
      if (except.has(field.name) || !this.needsAsking(field)) continue;
      await this.ask(field);
      asked++;
    }
    return asked;
  }

  /** Goes back to one question, and on to those whose answer depended on it. False if the user picks none. */
  async changeOne(): Promise<boolean> {
    const { convention } = this.start;
    const fields = convention.fields.filter((field) => this.needsAsking(field) && !isGate(convention, field));
    const choices = fields.map((value) => ({
      value,
      label: value.name,
      description: textOf(this.answers.get(value.name)),
    }));
    const field = await choose<Field | undefined>("Change which answer?", [
      ...choices,
      { value: undefined, label: "Back to the preview" },
    ]);
    if (!field) return false;
    const before = textOf(this.answers.get(field.name));
    await this.ask(field);
    if (textOf(this.answers.get(field.name)) !== before) await this.askDependants(field);
    // A message that was written by hand may lack what the convention requires.
    for (const other of fields) if (other.required && !this.answers.has(other.name)) await this.ask(other);
    return true;
  }

  private async askDependants(field: Field): Promise<void> {
    const { convention } = this.start;
    const subject = field.meaning === "type" ? fieldFor(convention, "subject") : undefined;
    const breakage = field.meaning === "breaking" ? fieldFor(convention, "breakage") : undefined;
    if (subject && this.accepted.has(subject.name)) await this.ask(subject);
    if (breakage && this.needsAsking(breakage)) await this.ask(breakage);
  }

  private needsAsking(field: Field): boolean {
    const { convention, branch } = this.start;
    if (field.kind === "derived") return false;
    const isMoot = field.meaning === "breakage" && answerMeaning(convention, this.answers, "breaking") === false;
    if (isMoot && !field.required && !this.answers.get(field.name)) return false;
    if (isAsked(field)) return true;
    // Such as a required ticket that the branch's name lacks.
    const answer = completeAnswers(convention, this.composition().answers, branch).get(field.name);
    return fieldProblems(field, answer).length > 0;
  }

  /** A subject that was itself proposed is no hint, and neither is the answer that is being asked for. */
  private proposed(asking?: Field): Proposed {
    const subject = fieldFor(this.start.convention, "subject")?.name;
    const settled = [...this.answers].filter(
      ([name]) => name !== asking?.name && !(name === subject && this.accepted.has(name)),
    );
    const offline = proposeAnswers(this.task.context, this.start.convention, new Map(settled));
    return { ...offline, answers: this.task.suggested ?? offline.answers };
  }

  private async ask(field: Field): Promise<void> {
    const proposed = this.proposed(field);
    const suggestion = proposed.answers.get(field.name);
    const breakages = field.meaning === "breaking" ? proposed.possiblyBreaking.slice(0, MOST_BREAKAGES) : [];
    const answer = await askField({
      field,
      initial: (this.accepted.has(field.name) ? undefined : this.answers.get(field.name)) ?? suggestion,
      note: breakages.length > 0 ? `Possibly breaking: ${breakages.join(", ")}` : undefined,
      header: this.headerCheck(field, proposed),
      onChange: (text) => this.record(field, text, suggestion),
      edit: (text) => editText(this.task.context.repository, text),
    });
    if (answer === false && isGate(this.start.convention, field)) throw new Failure("cancelled", "Cancelled.");
    this.dropDependants(field, answer);
    this.record(field, answer, suggestion);
  }

  private record(field: Field, answer: Answer, suggestion: Answer | undefined): void {
    this.answers.set(field.name, answer);
    if (textOf(answer || "") === textOf(suggestion || "")) this.accepted.add(field.name);
    else this.accepted.delete(field.name);
    if (this.hasOwnWords) this.keep(this.answers);
  }

  /** An emoji goes with its type, and what breaks with the mark that something does. */
  private dropDependants(field: Field, answer: Answer): void {
    if (textOf(answer) === textOf(this.answers.get(field.name))) return;
    for (const other of this.start.convention.fields) {
      const followsType = field.meaning === "type" && other.meaning === "type" && !isAsked(other);
      const followsMark = field.meaning === "breaking" && other.meaning === "breakage" && !other.required && !answer;
      if (!followsType && !followsMark) continue;
      this.answers.delete(other.name);
      this.accepted.delete(other.name);
    }
  }

  private headerCheck(field: Field, proposed: Proposed): FieldQuestion["header"] {
    const others = [...proposed.answers, ...this.answers];
    const composedWith = (text: string): Composition => ({
      ...this.start,
      answers: new Map([...others, [field.name, text]]),
    });
    const headerWith = (text: string): string => headerOf(messageFrom(composedWith(text)));
    if (headerWith("1") === headerWith("2")) return undefined;
    return {
      count: (text) => `header ${lengthOf(headerWith(text))}/${this.start.convention.headerLimit}`,
      problem: (text) => {
        const problems = limitsHeader(this.task) ? jointProblems(composedWith(text)) : [];
        const own = problems.find((found) => found.field === field.name);
        return own && `This ${own.problem}`;
      },
    };
  }
}

interface FieldQuestion {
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

function askField({ field, initial, note, header, onChange, edit }: FieldQuestion): Promise<Answer> {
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
