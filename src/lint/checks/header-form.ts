import { hasInnerType, type Prefix, readLooseHeader, splitPrefix } from "../../convention/message/lenient.ts";
import type { Answer, Convention, Field } from "../../convention/model.ts";
import { headerOf, render } from "../../convention/render.ts";
import { optionFor, typeOfValue } from "../../convention/vocabulary.ts";
import { imperativeOf } from "../../propose/english/verbs.ts";
import { answersIn, fieldMeaning } from "../parse/convention.ts";
import type { MessageParts, Propose, Repair, RuleContext } from "../rule.ts";
import { withOpening } from "./opening.ts";
import { quoted, replacing } from "./pieces.ts";

/** A conventional header, give or take its spaces and the place of its `!`. `ENV-12: x` and `my-app: x` are none. */
function prefixOf(header: string): Prefix | undefined {
  const prefix = splitPrefix(header.trim());
  return prefix?.tag === undefined && !prefix?.word.includes("-") ? prefix : undefined;
}

/** Mends `fix:trim`, `fix (api) : trim` and `feat!(api): trim`. */
export function respaced(parts: MessageParts): Repair | undefined {
  const { word, scope, isBreaking, subject } = prefixOf(parts.header.text) ?? {};
  if (!subject) return undefined;
  const header = `${word}${scope ? `(${scope})` : ""}${isBreaking ? "!" : ""}: ${subject}`;
  return replacing(parts, parts.header, header, "sets the header's punctuation and spaces right");
}

/** The header's form with what it cannot do without, such as `<type>: <subject>`. */
export function formOf(convention: Convention): string {
  const needed = convention.fields.filter(({ required, kind }) => required && kind !== "confirm");
  return headerOf(render(convention, new Map(needed.map(({ name }) => [name, `<${name}>`]))));
}

export function hasPrefix(header: string): boolean {
  return prefixOf(header) !== undefined;
}

/** The type that the first word suggests, or else `chore`. A list that lacks `chore` has no type that is always true. */
function guessedType(field: Field, words: string): string | undefined {
  const verb = words.split(" ", 1)[0]?.toLowerCase() ?? "";
  const meant = typeOfValue(field, imperativeOf(verb) ?? verb);
  const value = optionFor(field, meant ?? "chore")?.value;
  return meant || typeOfValue(field, value ?? "") === "chore" ? value : undefined;
}

/** Words that cannot open a subject once the verb before them is gone. */
const NEEDS_VERB = /^(?:an?|the|some|this|that|it|all|and|or|up|out|for|of|to|in|on|by|with|from|so|how|when)$/;

/** "Fix crash on exit" under the type `fix` is "crash on exit". "Fixes #12" and "fix up the tests" need their verb. */
function withoutRepeatedVerb(words: string, type: string): string {
  const [, verb, rest = "", next = ""] = /^(fix|refactor)(?:e[sd]|s|ing)? (([^\s#]+) .+)$/i.exec(words) ?? [];
  return verb?.toLowerCase() === type.toLowerCase() && /^[a-z`]/.test(next) && !NEEDS_VERB.test(next) ? rest : words;
}

/** Keeps what the author has said, in the convention's form. A type that they left out is the change's, or a guess. */
export function withType(parts: MessageParts, { convention }: RuleContext, propose: Propose): Repair | undefined {
  const [typeField, scopeField, markField, subjectField] = (["type", "scope", "breaking", "subject"] as const).map(
    (meaning) => fieldMeaning(convention, meaning),
  );
  const header = parts.header.text.trim();
  const own = readLooseHeader(header);
  if (!typeField || !subjectField || !own.words || hasInnerType(own.words) || (hasPrefix(header) && !own.type))
    return undefined;
  if (own.isBreaking && markField?.kind !== "confirm") return undefined;
  const answers = new Map<string, Answer>(own.type ? [] : answersIn(convention, propose() ?? ""));
  const type = own.type
    ? optionFor(typeField, own.type)?.value
    : (answers.get(typeField.name) ?? guessedType(typeField, own.words));
  if (typeof type !== "string") return undefined;
  const words = own.scope && !scopeField && !own.type ? header : withoutRepeatedVerb(own.words, type);
  const subject = withOpening(words, subjectField.style?.firstLetter ?? "lower");
  answers.set(typeField.name, type).set(subjectField.name, subject);
  if (own.scope && scopeField) answers.set(scopeField.name, own.scope);
  if (own.isBreaking && markField) answers.set(markField.name, true);
  return replacing(parts, parts.header, headerOf(render(convention, answers)), `starts with the type ${quoted(type)}`);
}
