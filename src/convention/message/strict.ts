import { confirmText, DEFAULT_JOIN, fieldFor, originOf } from "../fields.ts";
import type { Answer, Answers, Convention, Field } from "../model.ts";
import { cleaned, headerOf } from "../render.ts";
import { footerReader } from "./footers.ts";
import { matchSteps } from "./match.ts";
import { type Step, stepsOf } from "./steps.ts";
import { TRAILER } from "./trailers.ts";

type Values = [Field, string][];

/**
 * Gives the fields that a message has, or undefined when its header does not follow the format.
 * Give it `headerOf(message)` to read the header alone.
 *
 * Some formats are ambiguous. Of two free texts with only a space or a blank line between them, the first is read as
 * short as it can be. Words that look like a neighbouring optional field are read as that field: `fix #12` under
 * `{subject} #{ticket}`, or a body that ends in `Refs: 1`. Wrapped lines stay wrapped.
 */
export type Parser = (message: string) => Answers | undefined;

function answerIn(text: string, field: Field, origin: Field): Answer {
  if (origin.kind === "confirm") return text === confirmText({ ...origin, ...field }, true).trim();
  if (origin.kind !== "multi-select") return text;
  const { bullet, join = DEFAULT_JOIN } = field;
  const items =
    bullet === undefined
      ? text.split(join.trim() || join)
      : text.split("\n").map((line) => line.trim().replace(bullet.trim(), ""));
  return items.map((item) => item.trim()).filter((item) => item !== "");
}

function answersIn(convention: Convention, values: Values): Map<string, Answer> {
  const answers = new Map<string, Answer>();
  for (const [field, text] of values) {
    const origin = originOf(convention, field);
    if (text === "" || text === field.whenEmpty || (field !== origin && answers.has(origin.name))) continue;
    answers.set(origin.name, answerIn(text, field, origin));
  }
  for (const field of convention.fields) {
    const repeated = field.kind === "derived" ? answers.get(originOf(convention, field).name) : undefined;
    if (repeated !== undefined) answers.set(field.name, repeated);
  }
  return answers;
}

/** Tells a trailer such as `Signed-off-by` that would stand after the format's last place and spoil it. */
function strayTest(steps: readonly Step[]): (line: string) => boolean {
  const last = steps.findLast((step) => step.kind === "value");
  if (last?.shape.kind === "free" && last.shape.isMultiline && last.field.bullet === undefined) return () => false;
  const labels = steps.flatMap((step, position) =>
    step.kind === "text" && steps[position - 1]?.kind !== "value" ? step.text : [],
  );
  return (line) => TRAILER.test(line) && !labels.some((label) => line.startsWith(label));
}

export function parserOf(convention: Convention): Parser {
  const steps = stepsOf(convention);
  const readFooters = footerReader(convention);
  const isStray = strayTest(steps);
  const body = fieldFor(convention, "body");

  /** What follows the header is never a reason to fail: text that has no place goes to the body, if there is one. */
  const readText = (text: string): Values | undefined => {
    const lines = text.split("\n");
    const kept = lines.findLastIndex((line, position) => position === 0 || !isStray(line));
    const main = lines
      .slice(0, kept + 1)
      .join("\n")
      .trimEnd();
    const whole = matchSteps(steps, main);
    const values = whole ?? matchSteps(steps, headerOf(text));
    const left = text.slice(whole ? main.length : headerOf(text).length);
    if (!values || !body || left === "") return values;
    const own = values.find(([field]) => field === body)?.[1] ?? "";
    return [...values, [body, cleaned(own + left)]];
  };

  return (message) => {
    const isHeader = !message.includes("\n");
    const footers = isHeader ? undefined : readFooters(cleaned(message).trimStart());
    const values = footers ? readText(footers.rest) : matchSteps(steps, message.trim());
    return values && answersIn(convention, [...values, ...(footers?.values ?? [])]);
  };
}

export function parse(convention: Convention, message: string): Answers | undefined {
  return parserOf(convention)(message);
}
