import { completeAnswers } from "../../convention/answers.ts";
import { fieldFor } from "../../convention/fields.ts";
import { TRAILER } from "../../convention/footers.ts";
import type { Answer, Answers, Convention, Field, Meaning } from "../../convention/model.ts";
import { render } from "../../convention/render.ts";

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
export function trailersOf(message: string): string {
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
