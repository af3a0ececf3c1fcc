// That the header has its form, and the message its parts.
import { FIXUP, hasInnerType, type Prefix, readLooseHeader, splitPrefix } from "../../convention/message/lenient.ts";
import type { Answer, Convention, Field } from "../../convention/model.ts";
import { headerOf, render } from "../../convention/render.ts";
import { optionFor, typeOfValue } from "../../convention/vocabulary.ts";
import { imperativeOf } from "../../english/verbs.ts";
import { counted } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import { printableLine } from "../../text/printable.ts";
import { answersIn, fieldMeaning } from "../parts.ts";
import {
  COUNT,
  faultAt,
  type MessageParts,
  type PartName,
  type Propose,
  quoted,
  type Repair,
  type Rule,
  type RuleContext,
  replacing,
  SECTIONS,
} from "../rule.ts";
import { withFirstCase } from "./case.ts";

/** A conventional header, give or take its spaces and the place of its `!`. `ENV-12: x` and `my-app: x` are none. */
function prefixOf(header: string): Prefix | undefined {
  const prefix = splitPrefix(header.trim());
  return prefix?.tag === undefined && !prefix?.word.includes("-") ? prefix : undefined;
}

/** Mends `fix:trim`, `fix (api) : trim` and `feat!(api): trim`. */
function respaced(parts: MessageParts): Repair | undefined {
  const { word, scope, isBreaking, subject } = prefixOf(parts.header.text) ?? {};
  if (!subject) return undefined;
  const header = `${word}${scope ? `(${scope})` : ""}${isBreaking ? "!" : ""}: ${subject}`;
  return replacing(parts, parts.header, header, "sets the header's punctuation and spaces right");
}

/** The header's form with what it cannot do without, such as `<type>: <subject>`. */
function formOf(convention: Convention): string {
  const needed = convention.fields.filter(({ required, kind }) => required && kind !== "confirm");
  return headerOf(render(convention, new Map(needed.map(({ name }) => [name, `<${name}>`]))));
}

function hasPrefix(header: string): boolean {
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
function withType(parts: MessageParts, { convention }: RuleContext, propose: Propose): Repair | undefined {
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
  const subject = withFirstCase(words, subjectField.style?.firstLetter ?? "lower");
  answers.set(typeField.name, type).set(subjectField.name, subject);
  if (own.scope && scopeField) answers.set(scopeField.name, own.scope);
  if (own.isBreaking && markField) answers.set(markField.name, true);
  return replacing(parts, parts.header, headerOf(render(convention, answers)), `starts with the type ${quoted(type)}`);
}

function emptyRule(part: Exclude<PartName, "header">): Rule {
  const isInHeader = part !== "body" && part !== "footer";
  return {
    name: `${part}-empty`,
    section: SECTIONS[part],
    when: "never",
    needsForm: isInHeader,
    check: (parts, { never }) => {
      if (parts[part].text !== "") return !never && faultAt(parts[part], `The message must not have a ${part}.`);
      if (!never) return false;
      return isInHeader && !parts.isWellFormed
        ? faultAt(parts.header, `No ${part} was found, since the header does not have the expected form.`)
        : faultAt(parts[part], `The ${part} is missing.`);
    },
  };
}

const format: Rule = {
  name: "format",
  section: "Format",
  check: ({ header, isWellFormed }, { convention }) => {
    if (isWellFormed) return false;
    if (header.text.trim() === "") return faultAt(header, "The message is empty.");
    const form = printableLine(formOf(convention));
    const first = /<([^<>]+)>/.exec(form)?.[1];
    const isMissing =
      first !== undefined && first !== fieldMeaning(convention, "subject")?.name && !hasPrefix(header.text);
    return faultAt(
      header,
      isMissing
        ? `The header does not start with a ${first}: write "${form}".`
        : `The header does not have the form "${form}".`,
    );
  },
  repair: respaced,
  reword: withType,
};

const noFixup: Rule = {
  name: "no-fixup",
  section: "Format",
  check: ({ header }) =>
    FIXUP.test(header.text) &&
    faultAt(header, "This commit is still to be squashed: run git rebase --interactive --autosquash."),
};

const typeEmpty: Rule = {
  ...emptyRule("type"),
  repair: (parts, { never }) => never && respaced(parts),
  reword: (parts, context, propose) => context.never && withType(parts, context, propose),
};

const bodyRequired: Rule = {
  name: "body-required",
  section: SECTIONS.body,
  needsFacts: true,
  value: COUNT,
  check: ({ body }, { facts, value = 0 }) => {
    const changed = sumOf(facts?.files ?? [], (file) => file.addedLines + file.removedLines);
    return (
      body.text.trim() === "" &&
      changed > Number(value) &&
      faultAt(body, `The commit changes ${counted(changed, "line")}; above ${value}, a body must say why.`)
    );
  },
};

export const FORMAT_RULES: readonly Rule[] = [
  format,
  noFixup,
  typeEmpty,
  emptyRule("scope"),
  emptyRule("subject"),
  emptyRule("body"),
  emptyRule("footer"),
  bodyRequired,
];
