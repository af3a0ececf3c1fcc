import { compilePattern } from "../text/pattern.ts";
import { answerOf, itemsOf } from "./fields.ts";
import { isPlaced } from "./layout.ts";
import type { Answer, Answers, Convention, Field } from "./model.ts";
import { cleaned } from "./render.ts";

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
