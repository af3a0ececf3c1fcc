import { completeAnswers, isGate } from "../../convention/answers.ts";
import { fieldFor } from "../../convention/fields.ts";
import type { Answer, Answers, Field } from "../../convention/model.ts";
import { headerOf } from "../../convention/render.ts";
import { fieldProblems } from "../../convention/validate.ts";
import { Failure } from "../../failure.ts";
import { choose } from "../../prompt/choose.ts";
import { lengthOf } from "../../text/length.ts";
import { jointProblems } from "../../workflow/compose/check-message.ts";
import { answerMeaning, type Composition, isAsked, messageFrom, textOf } from "../../workflow/compose/composition.ts";
import { type Proposed, proposeAnswers } from "../../workflow/compose/proposed.ts";
import { editText } from "../../workflow/edit-message.ts";
import { type Asking, askField } from "./ask-field.ts";
import { limitsHeader, type Task } from "./task.ts";

const MOST_BREAKAGES = 3;

/** Asks a convention's questions. Each starts from the earlier answer, or else from the proposal. */
export class Interview {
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
    const offline = proposeAnswers(this.task.situation, this.start.convention, new Map(settled));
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
      edit: (text) => editText(this.task.situation.repository, text),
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

  private headerCheck(field: Field, proposed: Proposed): Asking["header"] {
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
