// Reads a message by its convention: first the footers off the end, then the rest by the format.

import {
  type Answer,
  type Answers,
  type Convention,
  confirmText,
  DEFAULT_JOIN,
  type Field,
  fieldFor,
  fieldNamed,
  type Meaning,
  originOf,
} from "../model.ts";
import { cleaned, headerOf } from "../render.ts";
import { isCommitType } from "../types.ts";
import { optionFor, typeOfValue } from "../vocabulary.ts";
import { type ParsedHeader, parseHeader } from "./lenient.ts";
import { matchSteps } from "./match.ts";
import { type Step, stepsOf } from "./steps.ts";
import { withoutPullNumber } from "./tickets.ts";
import { BREAKING_LABEL, TRAILER } from "./trailers.ts";

/** A footer line, with the lines that continue it. */
interface Entry {
  lines: string[];
  field?: Field;
  label: string;
}

interface Footers {
  /** The message without the footers that were read. */
  rest: string;
  values: [Field, string][];
}

/** The first of the lines that are footers: the last paragraphs that each start with one, or all from a breakage on. */
function firstFooterLine(lines: readonly string[], isFooter: (line: string) => boolean): number {
  let first = lines.length;
  let isRun = true;
  for (let position = lines.length - 1; position > 0; position--) {
    const line = lines[position] as string;
    const opensParagraph = lines[position - 1] === "";
    if (BREAKING_LABEL.test(line)) [first, isRun] = [position, true];
    else if (opensParagraph && isRun && isFooter(line)) first = position;
    else if (opensParagraph) isRun = false;
  }
  return first;
}

function labelsOf(field: Field): string[] {
  const prefix = (field.prefix ?? "").trimStart();
  const texts = field.kind === "confirm" ? [true, false].map((answer) => confirmText(field, answer)) : [field.bullet];
  return prefix === "" ? texts.flatMap((text) => text || []) : [prefix.includes("\n") ? prefix.trimEnd() : prefix];
}

function valueIn({ lines, field, label }: Entry): string {
  const text = lines
    .join("\n")
    .slice(field?.prefix?.trim() || BREAKING_LABEL.test(label) ? label.length : 0)
    .trim();
  const suffix = field?.suffix?.trim() ?? "";
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length).trimEnd() : text;
}

/** Reads the convention's footers off the end of a cleaned message. Any others stay, unless a field takes them all. */
export function footerReader(convention: Convention): (message: string) => Footers {
  const fields = convention.footers.flatMap((name) => fieldNamed(convention, name) ?? []);
  const labelled = fields
    .flatMap((field) => labelsOf(field).map((label) => ({ field, label })))
    .sort((a, b) => b.label.length - a.label.length);
  const breakage = fields.find(({ meaning }) => meaning === "breakage");
  const catchAll = fields.find((field) => field.kind !== "confirm" && labelsOf(field).length === 0);
  const opening = (line: string): Omit<Entry, "lines"> | undefined => {
    const label = BREAKING_LABEL.exec(line)?.[0];
    if (label && breakage) return { field: breakage, label };
    const known = labelled.find((entry) => line.startsWith(entry.label));
    return known ?? (TRAILER.test(line) ? { field: catchAll, label: "" } : undefined);
  };
  return (message) => {
    if (fields.length === 0) return { rest: message, values: [] };
    const lines = message.split("\n");
    const entries: Entry[] = [];
    for (const line of lines.splice(firstFooterLine(lines, (text) => opening(text) !== undefined))) {
      const opened = opening(line) ?? (entries.length === 0 ? { label: "" } : undefined);
      if (opened) entries.push({ ...opened, lines: [line] });
      else entries.at(-1)?.lines.push(line);
    }
    const values: Footers["values"] = [];
    const kept = lines.length > 0 ? [lines.join("\n")] : [];
    for (const [field, own] of Map.groupBy(entries, (entry) => entry.field)) {
      if (!field) kept.push(own.flatMap((entry) => entry.lines).join("\n"));
      else values.push([field, own.map(valueIn).join(isOneLine(field) ? ", " : "\n")]);
    }
    return { rest: kept.join("\n").trimEnd(), values };
  };
}

function isOneLine({ kind, meaning, bullet }: Field): boolean {
  return kind !== "multiline" && bullet === undefined && meaning !== "footer" && meaning !== "breakage";
}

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

/** Reads earlier headers by the configured convention, and by the common shapes where they don't follow it. */
export function headerReader(convention: Convention | undefined): (header: string) => ParsedHeader {
  const field = convention && fieldFor(convention, "type");
  if (!convention || !field) return parseHeader;
  const marks = new Map<string, Pick<ParsedHeader, "type" | "scope">>();
  const readMark = (mark: string): Pick<ParsedHeader, "type" | "scope"> => {
    const isListed = field.options?.some(({ value }) => value === mark);
    const type = typeOfValue(field, mark) ?? (isListed ? mark : "");
    return { type, scope: (isListed && optionFor(field, mark)?.scope) || "" };
  };
  let parser: Parser | undefined;
  return (header) => {
    const common = parseHeader(header);
    if (common.shape === "conventional" && isCommitType(common.type)) return common;
    parser ??= parserOf(convention);
    const answers = parser(withoutPullNumber(header));
    const textOf = (meaning: Meaning): string => String(answers?.get(fieldFor(convention, meaning)?.name ?? "") ?? "");
    const mark = textOf("type");
    const { type, scope } = marks.getOrInsertComputed(mark, readMark);
    if (type === "") return common;
    // Any header with a type and a place for a scope teaches what a Conventional Commit does.
    return { shape: "conventional", type, mark, scope: textOf("scope") || scope, subject: textOf("subject") };
  };
}
