// Reading, completing and checking the answers to a convention's fields.
import { counted } from "../english/words.ts";
import { nearest } from "../text/nearest.ts";
import { compilePattern, LONGEST_INPUT } from "../text/pattern.ts";
import { printable, printableLine } from "../text/printable.ts";
import { lengthOf } from "../text/width.ts";
import { isPlaced } from "./format.ts";
import { type Answer, type Answers, answerOf, type Convention, type Field, fieldFor, itemsOf } from "./model.ts";
import { cleaned, headerOf, render } from "./render.ts";

const YES = ["true", "yes", "y", "on", "1"];
const NO = ["false", "no", "n", "off", "0", ""];

/** A confirm that writes nothing and only asks whether to go on. */
export function isGate(convention: Convention, field: Field): boolean {
  if (field.kind !== "confirm" || field.meaning !== undefined || isPlaced(convention, field)) return false;
  return !convention.fields.some(({ from }) => from === field.name);
}

function readConfirm({ yes, no }: Field, text: string): Answer {
  if (text === yes?.trim() || YES.includes(text.toLowerCase())) return true;
  return text === no?.trim() || NO.includes(text.toLowerCase()) ? false : text;
}

/** The answer that a flag's text stands for. What cannot be read stays text, for `fieldProblems` to name. */
export function readAnswer(field: Field, text: string): Answer {
  const value = text.trim();
  if (field.kind === "confirm") return readConfirm(field, value);
  if (field.kind === "multiline") return text.includes("\n") ? cleaned(text) : value;
  if (field.kind !== "multi-select") return value;
  if (field.options?.some((option) => option.value === value)) return [value];
  return [...new Set(value.split(/[,\n]/).map((item) => item.trim()))].filter((item) => item !== "");
}

/** The pattern's first group, or the whole match when it has none. */
export function branchAnswer({ branch: rule }: Field, branch: string | undefined): string | undefined {
  if (!rule || branch === undefined) return undefined;
  const match = compilePattern(rule.pattern, rule.flags).exec(branch);
  const found = match?.[rule.group ?? Math.min(1, match.length - 1)] || undefined;
  return found && rule.numberPrefix && /^\d+$/.test(found) ? rule.numberPrefix + found : found;
}

function fallback(convention: Convention, field: Field, branch: string | undefined): Answer | undefined {
  const text = branchAnswer(field, branch) ?? field.default;
  if (text !== undefined) return readAnswer(field, text);
  return field.kind === "confirm" ? isGate(convention, field) : undefined;
}

/** Fills in what was not answered from the branch name and the defaults, then the derived fields. An empty answer stands. */
export function completeAnswers(convention: Convention, answers: Answers, branch?: string): Answers {
  const complete = new Map(answers);
  for (const field of convention.fields.filter(({ kind }) => kind !== "derived")) {
    const answer = answers.get(field.name) ?? fallback(convention, field, branch);
    if (answer !== undefined) complete.set(field.name, field.kind === "multi-select" ? itemsOf(answer) : answer);
  }
  for (const field of convention.fields.filter(({ kind }) => kind === "derived")) {
    const answer = answerOf(convention, field, complete);
    if (answer !== undefined) complete.set(field.name, answer);
  }
  return complete;
}

export interface AnswerProblem {
  field: string;
  /** Callers test this, never the wording. */
  code: "missing" | "invalid" | "long-header";
  /** Reads on from the field's name: "subject must not end with a dot". */
  problem: string;
}

export function describeProblem({ field, problem }: AnswerProblem): string {
  return `${field} ${problem}`;
}

type Rule = (field: Field, text: string) => string | false | undefined;

const MOST_LISTED = 14;
const MOST_QUOTED = 40;

function lengthProblem({ minLength = 0, maxLength = Number.POSITIVE_INFINITY }: Field, text: string): string | false {
  const length = lengthOf(text);
  if (length < minLength) return `must have at least ${counted(minLength, "character")}, not ${length}`;
  return length > maxLength && `must have at most ${counted(maxLength, "character")}, not ${length}`;
}

function patternMismatch({ pattern }: Field, text: string): string | false {
  if (pattern === undefined) return false;
  if (text.length > LONGEST_INPUT) return `is too long to check against /${pattern}/`;
  return !compilePattern(pattern).test(text) && `must match /${pattern}/`;
}

function unlisted({ kind, open, modifiable, meaning, options = [] }: Field, text: string): string | false {
  if ((kind !== "select" && kind !== "multi-select") || open || modifiable) return false;
  const values = options.map(({ value }) => value);
  // A change to two areas names both: `api,ui`.
  const parts = meaning === "scope" && !values.includes(text) ? text.split(/, ?/) : [text];
  const wrong = parts.find((part) => !values.includes(part))?.slice(0, MOST_QUOTED);
  if (wrong === undefined) return false;
  const meant = nearest(wrong, values);
  const shown = values.slice(0, MOST_LISTED).join(", ");
  const more = values.length > MOST_LISTED ? ` and ${values.length - MOST_LISTED} more` : "";
  return `must be one of ${shown}${more}, not "${printableLine(wrong)}"${meant ? ` (did you mean ${meant}?)` : ""}`;
}

const RULES: readonly Rule[] = [
  ({ kind, meaning }, text) =>
    kind !== "multiline" && meaning !== "footer" && meaning !== "body" && text.includes("\n") && "must be one line",
  (_, text) => printable(text) !== text && "must not contain control characters",
  ({ meaning, suffix }, text) =>
    meaning === "scope" && suffix === ")" && /[()]/.test(text) && "must not contain parentheses",
  unlisted,
  lengthProblem,
  ({ number }, text) => number === "integer" && !/^\d+$/.test(text) && "must be a whole number",
  ({ number }, text) => number === "float" && !/^\d+\.\d+$/.test(text) && "must be a decimal number, such as 1.5",
  ({ firstLetter }, text) => firstLetter === "upper" && !/^\p{Lu}/u.test(text) && "must start with a capital letter",
  ({ firstLetter }, text) => firstLetter === "lower" && !/^\p{Ll}/u.test(text) && "must start with a lower-case letter",
  ({ finalDot }, text) => finalDot === true && !text.endsWith(".") && "must end with a dot",
  ({ finalDot }, text) => finalDot === false && text.endsWith(".") && "must not end with a dot",
  ({ ascii }, text) => ascii && /[^\0-\x7f]/.test(text) && "must have only ASCII characters",
  patternMismatch,
];

export function fieldProblems(field: Field, answer: Answer | undefined): string[] {
  if (field.kind === "confirm") return typeof (answer ?? false) === "boolean" ? [] : ["must be yes or no"];
  if (typeof answer === "boolean") return ["must be text, not yes or no"];
  const items = itemsOf(answer);
  if (items.length === 0) return field.required && !field.whenEmpty ? ["is required"] : [];
  const limit = field.kind === "multi-select" ? field.limit || items.length : 1;
  const problems = items.flatMap((item) => RULES.flatMap((rule) => rule(field, item.trim()) || []));
  if (items.length > limit) problems.push(`takes at most ${counted(limit, "value")}, not ${items.length}`);
  return [...new Set(problems)];
}

/** Every problem at once, in the order of the fields. A header that is too long is put down to the subject. */
export function answerProblems(convention: Convention, answers: Answers): AnswerProblem[] {
  const problems = convention.fields.flatMap((field): AnswerProblem[] => {
    const answer = answerOf(convention, field, answers);
    if (field.kind === "derived" && typeof answer !== "string") return [];
    const code = typeof answer !== "boolean" && itemsOf(answer).length === 0 ? "missing" : "invalid";
    return fieldProblems(field, answer).map((problem) => ({ field: field.name, code, problem }));
  });
  const length = lengthOf(headerOf(render(convention, answers)));
  if (length <= convention.headerLimit) return problems;
  const problem = `makes the header ${length} characters long; the limit is ${convention.headerLimit}`;
  return [...problems, { field: fieldFor(convention, "subject")?.name ?? "header", code: "long-header", problem }];
}
