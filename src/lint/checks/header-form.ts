import { withFirstLetter } from "../../convention/first-letter.ts";
import type { Answer, Convention } from "../../convention/model.ts";
import { headerOf, render } from "../../convention/render.ts";
import { optionFor, typeOfValue } from "../../convention/vocabulary.ts";
import { imperativeOf } from "../../propose/english/verbs.ts";
import { answersIn, fieldMeaning } from "../parse/convention.ts";
import type { MessageParts, Propose, Repair, RuleContext } from "../rule.ts";
import { quoted, replacing } from "./pieces.ts";

/** A conventional header, give or take its spaces and the place of its `!`. */
const LOOSE = /^(\w{1,40}) {0,9}(!?) {0,9}(?:\(([^()]{0,100})\))? {0,9}(!?) {0,9}[:：](?![:/])(.*)$/;

/** Mends `fix:trim`, `fix (api) : trim` and `feat!(api): trim`. */
export function respaced(parts: MessageParts): Repair | undefined {
  const [, type, early, scope = "", late, subject = ""] = LOOSE.exec(parts.header.text.trim()) ?? [];
  if (subject.trim() === "") return undefined;
  const header = `${type}${scope.trim() && `(${scope.trim()})`}${early || late}: ${subject.trim()}`;
  return replacing(parts, parts.header, header, "sets the header's punctuation and spaces right");
}

/** The header's form with what it cannot do without, such as `<type>: <subject>`. */
export function formOf(convention: Convention): string {
  const needed = convention.fields.filter(({ required, kind }) => required && kind !== "confirm");
  return headerOf(render(convention, new Map(needed.map(({ name }) => [name, `<${name}>`]))));
}

export function hasLead(header: string): boolean {
  return LOOSE.test(header.trim());
}

/** Keeps the author's words as the subject, after the type that the change has, or else that their verb suggests. */
export function withType(parts: MessageParts, { convention }: RuleContext, propose: Propose): Repair | undefined {
  const [typeField, subjectField] = [fieldMeaning(convention, "type"), fieldMeaning(convention, "subject")];
  const words = parts.header.text.trim();
  if (!typeField || !subjectField || words === "" || hasLead(words)) return undefined;
  const verb = words.split(" ", 1)[0]?.toLowerCase() ?? "";
  const guessed = optionFor(typeField, typeOfValue(typeField, imperativeOf(verb) ?? verb) ?? "chore")?.value;
  const answers = new Map<string, Answer>(answersIn(convention, propose() ?? ""));
  const type = answers.get(typeField.name) ?? guessed;
  if (typeof type !== "string") return undefined;
  answers
    .set(typeField.name, type)
    .set(subjectField.name, withFirstLetter(words, subjectField.style?.firstLetter ?? "lower"));
  return replacing(parts, parts.header, headerOf(render(convention, answers)), `starts with the type ${quoted(type)}`);
}
