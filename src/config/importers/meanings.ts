import { leadingEmoji } from "../../convention/emoji.ts";
import { guessMeaning } from "../../convention/meaning.ts";
import type { Field, Meaning } from "../../convention/model.ts";
import { typeOfWord } from "../../convention/types.ts";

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
