import type { Answer, Answers, Convention, Field, Meaning } from "./model.ts";

export const DEFAULT_JOIN = ", ";

export function fieldNamed({ fields }: Convention, name: string | undefined): Field | undefined {
  return fields.find((field) => field.name === name);
}

/** The first field of that meaning that takes an answer of its own. */
export function fieldFor({ fields }: Convention, meaning: Meaning): Field | undefined {
  return fields.find((field) => field.meaning === meaning && field.kind !== "derived");
}

/** The field that a derived one repeats, through any others; any other field itself. */
export function originOf(convention: Convention, field: Field): Field {
  let origin = field;
  for (let left = convention.fields.length; left > 0 && origin.kind === "derived"; left--) {
    origin = fieldNamed(convention, origin.from) ?? origin;
  }
  return origin;
}

export function answerOf(convention: Convention, field: Field, answers: Answers): Answer | undefined {
  return answers.get(originOf(convention, field).name);
}

export function itemsOf(answer: Answer | undefined): readonly string[] {
  if (typeof answer === "object") return answer;
  return typeof answer === "string" && answer.trim() !== "" ? [answer] : [];
}

/** What a confirm writes for an answer. */
export function confirmText({ yes, no = "", meaning }: Field, answer: boolean): string {
  return answer ? (yes ?? (meaning === "breaking" ? "!" : "yes")) : no;
}
