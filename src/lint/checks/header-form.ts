import type { Answer, Convention, Field } from "../../convention/model.ts";
import { headerOf, render } from "../../convention/render.ts";
import { optionFor, typeOfValue } from "../../convention/vocabulary.ts";
import { imperativeOf } from "../../propose/english/verbs.ts";
import { answersIn, fieldMeaning } from "../parse/convention.ts";
import type { MessageParts, Propose, Repair, RuleContext } from "../rule.ts";
import { readLooseHeader, withoutEcho } from "./loose-header.ts";
import { withOpening } from "./opening.ts";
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

/** The type that the first word suggests, or else `chore`. A list that lacks `chore` has no type that is always true. */
function guessedType(field: Field, words: string): string | undefined {
  const verb = words.split(" ", 1)[0]?.toLowerCase() ?? "";
  const meant = typeOfValue(field, imperativeOf(verb) ?? verb);
  const value = optionFor(field, meant ?? "chore")?.value;
  return meant || typeOfValue(field, value ?? "") === "chore" ? value : undefined;
}

/** Keeps what the author has said, in the convention's form. A type that they left out is the change's, or a guess. */
export function withType(parts: MessageParts, { convention }: RuleContext, propose: Propose): Repair | undefined {
  const [typeField, scopeField, markField, subjectField] = (["type", "scope", "breaking", "subject"] as const).map(
    (meaning) => fieldMeaning(convention, meaning),
  );
  const header = parts.header.text.trim();
  const own = readLooseHeader(header);
  if (!typeField || !subjectField || !own?.words || (hasLead(header) && !own.type)) return undefined;
  if (own.isBreaking && markField?.kind !== "confirm") return undefined;
  const answers = new Map<string, Answer>(own.type ? [] : answersIn(convention, propose() ?? ""));
  const type = own.type
    ? optionFor(typeField, own.type)?.value
    : (answers.get(typeField.name) ?? guessedType(typeField, own.words));
  if (typeof type !== "string") return undefined;
  const words = own.scope && !scopeField && !own.type ? header : withoutEcho(own.words, type);
  const subject = withOpening(words, subjectField.style?.firstLetter ?? "lower");
  answers.set(typeField.name, type).set(subjectField.name, subject);
  if (own.scope && scopeField) answers.set(scopeField.name, own.scope);
  if (own.isBreaking && markField) answers.set(markField.name, true);
  return replacing(parts, parts.header, headerOf(render(convention, answers)), `starts with the type ${quoted(type)}`);
}
