import type { Config } from "../../config/config.ts";
import { fieldProblems } from "../../convention/answers.ts";
import { answerOf, type Field, itemsOf, type Meaning } from "../../convention/model.ts";
import { printableLine } from "../../text/printable.ts";
import { fieldMeaning } from "../parts.ts";
import { faultAt, lineAt, type MessageParts, type Part, type Rule, replacing } from "../rule.ts";
import { withFirstCase } from "./case.ts";
import { respelled } from "./types.ts";

/** The rules that take over a field's list of values, and its being required, once the config sets them. */
const TAKEN_OVER: ReadonlyMap<Meaning | undefined, { list: string[]; presence: string[] }> = new Map([
  ["type", { list: ["type-enum", "unknown-type"], presence: ["type-empty"] }],
  ["scope", { list: ["scope-enum", "unknown-scope"], presence: ["scope-empty", "missing-scope"] }],
  ["ticket", { list: [], presence: ["ticket-required"] }],
]);

function withoutTakenOver(field: Field, { rules = {} }: Config): Field {
  const { list = [], presence = [] } = TAKEN_OVER.get(field.meaning) ?? {};
  const isSet = (name: string): boolean => name in rules;
  return { ...field, open: field.open || list.some(isSet), required: field.required && !presence.some(isSet) };
}

function placeOf(parts: MessageParts, { name, meaning }: Field): Pick<Part, "position"> {
  if (meaning === "type" || meaning === "scope" || meaning === "subject" || meaning === "body") return parts[meaning];
  const first = itemsOf(parts.answers?.get(name))[0]?.split("\n", 1)[0] ?? "";
  return lineAt(
    Math.max(
      0,
      parts.lines.findIndex((line) => line.includes(first)),
    ),
  );
}

/** What the convention demands of each field: the checks that `gitmit commit` makes of an answer. */
export const field: Rule = {
  name: "field",
  section: "Format",
  check: (parts, { convention, config }) => {
    const { answers } = parts;
    return (
      answers &&
      convention.fields.flatMap((field) => {
        const answer = answerOf(convention, field, answers);
        if (field.kind === "derived" && typeof answer !== "string") return [];
        const problems = fieldProblems(withoutTakenOver(field, config), answer);
        return problems.map((problem) =>
          faultAt(placeOf(parts, field), printableLine(`The ${field.name} ${problem}.`)),
        );
      })
    );
  },
  repair: (parts, { convention }) => {
    const types = fieldMeaning(convention, "type")?.options?.map(({ value }) => value) ?? [];
    const { firstLetter, finalDot } = fieldMeaning(convention, "subject") ?? {};
    const cased = firstLetter ? withFirstCase(parts.subject.text, firstLetter) : parts.subject.text;
    const subject = finalDot === undefined ? cased : cased.replace(/(?<!\.)\.?$/, finalDot ? "." : "");
    return (
      respelled(parts, types) ?? replacing(parts, parts.subject, subject, "corrects how the subject starts or ends")
    );
  },
};
