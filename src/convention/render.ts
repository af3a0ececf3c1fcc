import type { Answers, Convention } from "./model.ts";

export function render(convention: Convention, answers: Answers): string {
  return convention.format
    .map((part) => {
      if (typeof part === "string") return part;
      const field = convention.fields.find(({ name }) => name === part.field);
      const value = answers.get(part.field);
      return value ? `${field?.prefix ?? ""}${value}${field?.suffix ?? ""}` : "";
    })
    .join("");
}

export function headerOf(message: string): string {
  return message.split("\n", 1)[0] ?? "";
}
