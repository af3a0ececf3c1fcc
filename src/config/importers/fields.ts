// For the importers: the places in another tool's template, and what its fields stand for.
import type { Part } from "../../convention/format.ts";
import type { Field, Meaning } from "../../convention/model.ts";
import { leadingEmoji, typeOfWord } from "../../convention/types.ts";
import { splitWords } from "../../english/words.ts";

export const IN_BRACES = /\{([^{}\n]{1,80})\}/g;

/** Another tool's template. Unless it `repeats`, a name's second place is literal text, as any unknown name is. */
export function splitTemplate(given: string, placeholder: RegExp, names: readonly string[], repeats = false): Part[] {
  const template = given.trim();
  const open = new Set(names);
  const parts: Part[] = [];
  let end = 0;
  for (const { 0: whole, 1: field = "", index } of template.matchAll(placeholder)) {
    if (!open.has(field)) continue;
    if (!repeats) open.delete(field);
    parts.push(template.slice(end, index), { field });
    end = index + whole.length;
  }
  return [...parts, template.slice(end)].filter((part) => part !== "");
}

/** The first `{placeholder}` that is none of the names. */
export function unknownPlaceholder(template: string, names: readonly string[]): string | undefined {
  return template.matchAll(IN_BRACES).find(([, name = ""]) => !names.includes(name))?.[0];
}

export function namesIn(parts: readonly Part[]): Set<string> {
  return new Set(parts.flatMap((part) => (typeof part === "string" ? [] : part.field)));
}

/** The names of the fields on the first line. */
export function headerNames(parts: readonly Part[]): Set<string> {
  const end = parts.findIndex((part) => typeof part === "string" && part.includes("\n"));
  return namesIn(end < 0 ? parts : parts.slice(0, end));
}

/** The first that fits wins: a `ticket-description` is no subject, and a `breaking-description` no body. */
const NAMES: readonly (readonly [Meaning | undefined, RegExp])[] = [
  [undefined, /\b(?:link|url|separator)\b/],
  ["breakage", /\bbreakage\b|\bbreaking\b.*\b(?:desc|description|details?|body|text|notes?)\b/],
  ["breaking", /\b(?:breaking|bang)\b/],
  ["ticket", /\b(?:tickets?|issues?|jira|story|refs?)\b(?! type)/],
  ["type", /\b(?:type|kind|category|emoji|gitmoji)\b/],
  ["scope", /\b(?:scopes?|areas?|components?|modules?|sections?|packages?)\b/],
  ["footer", /\b(?:footers?|trailers?)\b/],
  ["body", /\b(?:body|details)\b|\b(?:long|longer|extended|commit) desc(?:ription)?\b/],
  ["subject", /\b(?:subject|title|summary|message|msg|headline|desc|description)\b/],
];

/** What a field of this name most likely stands for. A bare `description` is the subject, as in Conventional Commits. */
export function guessMeaning(name: string): Meaning | undefined {
  const words = splitWords(name.slice(0, 100)).join(" ");
  return NAMES.find(([, pattern]) => pattern.test(words))?.[0];
}

type Test = (field: Field, inHeader: boolean) => boolean;

const isText: Test = ({ kind = "text" }) => kind === "text";
const isProse: Test = ({ kind = "text", number }) => (kind === "text" || kind === "multiline") && !number;
const isList: Test = ({ kind }) => kind === "select" || kind === "multi-select";
const TYPE_VERBS = new Set(["add", "added", "fixed", "remove", "removed", "update", "change", "changed", "new"]);

function named(field: Field, ...meanings: Meaning[]): boolean {
  return meanings.some((meaning) => guessMeaning(field.name) === meaning);
}

/** `docs` and `tests` are as often parts of a project, so some option must be a fix or a feature. */
function offersTypes({ options = [] }: Field): boolean {
  const words = options.map(({ value }) => value.toLowerCase().replace(/[^a-z]/g, ""));
  const emojis = options.filter(({ value }) => leadingEmoji(value));
  const isCentral = (word: string): boolean => ["feat", "fix"].includes(typeOfWord(word) ?? "") || TYPE_VERBS.has(word);
  return options.length > 1 && (words.some(isCentral) || emojis.length * 2 > options.length);
}

function marksBreaking({ options = [], yes = "" }: Field): boolean {
  return /^!$|breaking/i.test((options.length === 1 ? (options[0]?.value ?? "") : yes).trim());
}

/** Surest first. A field takes one meaning, and a meaning one field. */
const SIGNS: readonly [Meaning, Test][] = [
  ["breaking", (field) => marksBreaking(field)],
  ["breaking", (field) => field.kind === "confirm" && field.yes !== undefined && named(field, "breaking")],
  ["breakage", (field, top) => !top && isProse(field, top) && /BREAKING/.test(field.prefix ?? "")],
  ["breakage", (field, top) => !top && isProse(field, top) && named(field, "breaking", "breakage")],
  ["type", (field) => named(field, "type") && offersTypes(field)],
  ["type", (field, top) => top && field.kind === "select" && offersTypes(field) && !named(field, "scope")],
  ["type", (field, top) => named(field, "type") && (isList(field, top) || isText(field, top))],
  ["ticket", (field, top) => isText(field, top) && named(field, "ticket")],
  [
    "ticket",
    (field, top) => isText(field, top) && /(?:#|\b(?:ticket|refs|issue|closes):? )$/i.test(field.prefix ?? ""),
  ],
  ["scope", (field, top) => top && named(field, "scope") && field.kind !== "confirm"],
  ["subject", (field, top) => top && isProse(field, top) && named(field, "subject")],
  ["scope", (field, top) => top && field.kind !== "confirm" && field.prefix === "(" && !field.number],
  ["subject", (field, top) => top && isProse(field, top) && named(field, "body")],
  ["footer", (field, top) => !top && isProse(field, top) && named(field, "footer")],
  ["body", (field, top) => !top && isProse(field, top) && named(field, "body", "subject")],
  ["scope", (field, top) => named(field, "scope") && (isList(field, top) || isText(field, top))],
  ["subject", (field, top) => top && isProse(field, top) && field.required === true && !field.pattern],
  ["body", (field, top) => !top && field.kind === "multiline" && !field.prefix?.trim()],
];

/** Says what each of a team's own fields stands for, by its name, place, options and decoration. */
export function withMeanings(fields: readonly Field[], header: ReadonlySet<string>): Field[] {
  const meanings = new Map<Field, Meaning>();
  const answerable = fields.filter(({ kind }) => kind !== "derived" && kind !== "branch");
  for (const [meaning, test] of SIGNS) {
    if ([...meanings.values()].includes(meaning)) continue;
    const field = answerable.find((each) => !meanings.has(each) && test(each, header.has(each.name)));
    if (field) meanings.set(field, meaning);
  }
  return fields.map((field) => ({ ...field, meaning: meanings.get(field) }));
}
