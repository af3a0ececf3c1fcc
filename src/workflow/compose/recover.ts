import { isGate } from "../../convention/answers.ts";
import { fieldFor } from "../../convention/fields.ts";
import type { Answer, Answers, Convention } from "../../convention/model.ts";
import { parse } from "../../convention/parse.ts";
import { headerOf } from "../../convention/render.ts";
import { answerMeaning, type Composition, messageFrom, textOf, trailersOf } from "./composition.ts";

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
