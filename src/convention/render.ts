import { withFirstLetter } from "./first-letter.ts";
import type { Answers, Convention } from "./model.ts";

function renderField(name: string, { fields }: Convention, answers: Answers): string {
  const { prefix = "", suffix = "", firstLetter, fullStop, unless } = fields.find((field) => field.name === name) ?? {};
  const answer = answers.get(name);
  if (!answer || (unless !== undefined && answers.get(unless))) return "";
  const value = firstLetter ? withFirstLetter(answer, firstLetter) : answer;
  return `${prefix}${value}${fullStop && !/[.!?…]$/.test(value) ? "." : ""}${suffix}`;
}

export function render(convention: Convention, answers: Answers): string {
  const text = convention.format
    .map((part) => (typeof part === "string" ? part : renderField(part.field, convention, answers)))
    .join("");
  const footers = convention.footers.map((name) => renderField(name, convention, answers)).filter((line) => line);
  return footers.length > 0 ? `${text}\n\n${footers.join("\n")}` : text;
}

export function headerOf(message: string): string {
  return message.split("\n", 1)[0] ?? "";
}
