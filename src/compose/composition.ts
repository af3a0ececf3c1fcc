import type { Settings } from "../config/config.ts";
import { type AnswerProblem, answerProblems, completeAnswers, isGate } from "../convention/answers.ts";
import { parse } from "../convention/message/strict.ts";
import { TRAILER } from "../convention/message/trailers.ts";
import { type Answer, type Answers, type Convention, type Field, fieldFor, type Meaning } from "../convention/model.ts";
import { headerOf, render } from "../convention/render.ts";
import { createLinter } from "../lint/linter.ts";

/** A message in parts. */
export interface Composition {
  convention: Convention;
  answers: Answers;
  /** The branch that fields are filled from. */
  branch?: string | undefined;
  /** What an earlier message said that no field holds, such as its trailers. It stays at the end. */
  tail?: string;
}

/** The last paragraph, if it is made of trailers and is not the header. */
function trailersOf(message: string): string {
  const start = message.lastIndexOf("\n\n");
  const paragraph = start < 0 ? "" : message.slice(start + 2);
  const areTrailers = paragraph
    .split("\n")
    .every((line, row) => TRAILER.test(line) || (row > 0 && /^\s|^\(cherry picked/.test(line)));
  return areTrailers ? paragraph : "";
}

export function messageFrom({ convention, answers, branch, tail }: Composition): string {
  const message = render(convention, completeAnswers(convention, answers, branch));
  if (!tail) return message;
  // Git reads only the last paragraph as trailers, so old and new ones must share it.
  const areAllTrailers = trailersOf(message) !== "" && trailersOf(`\n\n${tail}`) === tail;
  return `${message}${areAllTrailers ? "\n" : "\n\n"}${tail}`;
}

export function answerMeaning(convention: Convention, answers: Answers, meaning: Meaning): Answer | undefined {
  return answers.get(fieldFor(convention, meaning)?.name ?? "");
}

export function isAsked({ kind, ask }: Field): boolean {
  return ask !== false && kind !== "derived" && kind !== "branch";
}

export function textOf(answer: Answer | undefined): string {
  if (typeof answer === "boolean") return answer ? "yes" : "no";
  return typeof answer === "string" ? answer : (answer ?? []).join(", ");
}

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
  return answerProblems(convention, complete).filter(({ code }) => code === "long-header");
}

const MOST_FOOTER_LINES = 20;

/** Takes a written message apart so that it can be asked again. Whatever no field holds exactly goes into the tail. */
export function recoverComposition(given: Convention, message: string): Composition {
  const trailers = trailersOf(message);
  const lines = trailers ? trailers.split("\n") : [];
  const before = (tail: string): string => message.slice(0, message.length - tail.length).trimEnd();
  // Lines that were longer than the convention's stay as their author broke them.
  const unwrapped = { ...given, fields: given.fields.map((field) => ({ ...field, wrap: undefined })) };
  for (let held = Math.min(lines.length, MOST_FOOTER_LINES); held >= 0; held--) {
    const tail = lines.slice(held).join("\n");
    for (const convention of [given, unwrapped]) {
      const answers = answersIn(convention, before(tail));
      if (!answers || bodyHolds(convention, answers, lines.slice(0, held))) continue;
      if (messageFrom({ convention, answers, tail }) === message) return { convention, answers, tail };
    }
  }
  return fromHeader(unwrapped, before(trailers), trailers);
}

/** An optional field that the message lacks is empty, and so takes nothing from a default or a proposal. */
function answersIn(convention: Convention, message: string): Map<string, Answer> | undefined {
  const parsed = parse(convention, message);
  if (!parsed) return undefined;
  const answers = new Map<string, Answer>();
  for (const field of convention.fields.filter(({ kind }) => kind !== "derived")) {
    const absent = field.kind === "confirm" ? isGate(convention, field) : field.required ? undefined : "";
    const answer = parsed.get(field.name) ?? absent;
    if (answer !== undefined) answers.set(field.name, answer);
  }
  return answers;
}

/** A new body would take trailers in the old one with it. */
function bodyHolds(convention: Convention, answers: Answers, trailers: readonly string[]): boolean {
  const body = textOf(answerMeaning(convention, answers, "body"));
  return trailers.some((line) => body.includes(line));
}

function fromHeader(convention: Convention, text: string, trailers: string): Composition {
  const header = headerOf(text);
  const rest = text.slice(header.length).replace(/^\n+/, "");
  const [subject, body] = [fieldFor(convention, "subject"), fieldFor(convention, "body")];
  const answers = answersIn(convention, header) ?? new Map(subject ? [[subject.name, header]] : []);
  if (body) answers.set(body.name, rest);
  return { convention, answers, tail: [body ? "" : rest, trailers].filter(Boolean).join("\n\n") };
}
