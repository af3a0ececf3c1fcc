import { firstLetterOf, withFirstLetter } from "../../convention/render.ts";
import { imperativeOf } from "../../english/verbs.ts";
import { LONGEST_INPUT } from "../../text/pattern.ts";
import { fieldMeaning } from "../parts.ts";
import {
  entryOf,
  faultAt,
  type PartName,
  quoted,
  type Rule,
  type RuleContext,
  replacing,
  SECTIONS,
  type ValueKind,
} from "../rule.ts";
import { splitScopes } from "./scopes.ts";

/** After a verb, fewer capitalised words than this may well be a name: "Support Visual Studio". */
const WORDS_OF_A_TITLE = 4;

function isTitle(words: readonly string[]): boolean {
  const cases = words.flatMap((word) => firstLetterOf(word) ?? []);
  if (firstLetterOf(words[0] ?? "") === undefined || cases.includes("lower")) return false;
  return cases.length >= WORDS_OF_A_TITLE || imperativeOf(words[0] ?? "") === undefined;
}

/** Changes the first letter. A title loses all its capitals, since "version Packages" is neither one case nor the other. */
export function withFirstCase(text: string, wanted: "upper" | "lower"): string {
  const words = text.split(" ");
  if (wanted === "upper" || text.includes("\n") || !isTitle(words)) return withFirstLetter(text, wanted);
  return words.map((word) => withFirstLetter(word, "lower")).join(" ");
}

type Convert = (text: string) => string;

const QUOTATIONS = /`.*?`|".*?"|'.*?'/g;
const lower: Convert = (text) => text.toLowerCase();
const upper: Convert = (text) => text.toUpperCase();
const sentence: Convert = (text) => upper(text.charAt(0)) + text.slice(1);

// Each is loaded when it is first needed, which for most configs is never.
const camel: Convert = (text) => require("es-toolkit/compat/camelCase")(text);
const WORD_CASES: ReadonlyMap<string, Convert> = new Map<string, Convert>([
  ["camel-case", camel],
  ["pascal-case", (text) => sentence(camel(text))],
  ["kebab-case", (text) => require("es-toolkit/compat/kebabCase")(text)],
  ["snake-case", (text) => require("es-toolkit/compat/snakeCase")(text)],
  ["start-case", (text) => require("es-toolkit/compat/startCase")(text)],
]);

const CASES: ReadonlyMap<string, Convert> = new Map([
  ...WORD_CASES,
  ["lower-case", lower],
  ["lowercase", lower],
  ["lowerCase", lower],
  ["upper-case", upper],
  ["uppercase", upper],
  ["sentence-case", sentence],
  ["sentencecase", sentence],
]);

/** What is quoted may be a name, so it doesn't count; nor does a text that starts with a digit. */
function hasCase(whole: string, name: string): boolean {
  const unquoted = whole.replace(QUOTATIONS, "").trim();
  const text = WORD_CASES.has(name) ? unquoted.slice(0, LONGEST_INPUT) : unquoted;
  if ((name === "start-case" || name === "pascal-case") && /^[a-z]/.test(text)) return false;
  const converted = CASES.get(name)?.(text) ?? text;
  return converted === text || /^(?:\d|$)/.test(converted);
}

interface WantedCase {
  name: string;
  isNegated: boolean;
}

const known = new Map<unknown, WantedCase[]>();

/** A value is a case or a list of them, each a name or `{ case, when }`. A scope's may stand under `cases`. */
function casesIn(value: unknown): WantedCase[] {
  const cases =
    known.get(value) ??
    [entryOf(value, "cases") ?? value ?? []].flat().map((item) => ({
      name: String(entryOf(item, "case", item)),
      isNegated: entryOf(item, "when") === "never",
    }));
  known.set(value, cases);
  return cases;
}

const CASE_NAMES: ValueKind = {
  expected:
    "one or more of lower-case, upper-case, sentence-case, start-case, camel-case, pascal-case, kebab-case and snake-case",
  accepts: (value) => casesIn(value).every(({ name }) => CASES.has(name)),
};

interface CaseOptions {
  /** The rule applies only to a text that starts so. */
  start?: RegExp;
  split?(text: string, value: unknown): string[];
}

function caseRule(part: Exclude<PartName, "footer">, { start, split }: CaseOptions = {}): Rule {
  const matching = (text: string, value: unknown): { name: string } | undefined =>
    casesIn(value).find(
      ({ name, isNegated }) =>
        (split ? split(text, value).every((each) => hasCase(each, name)) : hasCase(text, name)) !== isNegated,
    );
  const passes = (text: string, { never, value }: RuleContext): boolean =>
    text === "" || start?.test(text) === false || (matching(text, value) === undefined) === never;
  return {
    name: `${part}-case`,
    section: SECTIONS[part],
    value: CASE_NAMES,
    check: (parts, context) => {
      const { text } = parts[part];
      if (passes(text, context)) return false;
      const wanted = casesIn(context.value).map(({ name, isNegated }) => (isNegated ? `other than ${name}` : name));
      const requirement = context.never ? `not be ${matching(text, context.value)?.name}` : `be ${wanted.join(" or ")}`;
      return faultAt(parts[part], `The ${part} ${quoted(text)} must ${requirement}.`);
    },
    repair: (parts, context) => {
      const { text, position } = parts[part];
      // In prose only the first letter changes, since any other capital may belong to a name.
      const isWord = part === "type" || part === "scope";
      const tries = isWord
        ? [lower(text), upper(text), sentence(lower(text))]
        : [withFirstCase(text, "lower"), withFirstCase(text, "upper")];
      const mended = tries.find((each) => passes(each, context))?.split("\n", 1)[0];
      const first = { text: text.split("\n", 1)[0] ?? "", position };
      return mended !== undefined && replacing(parts, first, mended, `corrects the case of the ${part}`);
    },
  };
}

function recased(text: string, wanted: unknown): string {
  return (wanted === "lower" ? text.charAt(0).toLowerCase() : text.charAt(0).toUpperCase()) + text.slice(1);
}

/** A ticket at the start keeps its own case. */
const headerFirstLetter: Rule = {
  name: "header-first-letter",
  section: SECTIONS.header,
  value: { expected: "lower or upper", accepts: (value) => value === "lower" || value === "upper" },
  check: ({ header, answers }, { convention, value = "lower" }) => {
    const ticket = answers?.get(fieldMeaning(convention, "ticket")?.name ?? "");
    if (typeof ticket === "string" && header.text.startsWith(ticket)) return false;
    return (
      recased(header.text, value) !== header.text &&
      faultAt(header, `The header must not start with a ${value === "lower" ? "capital" : "lower-case"} letter.`)
    );
  },
  repair: (parts, { value = "lower" }) =>
    /^.[a-z]/.test(parts.header.text) &&
    replacing(parts, parts.header, recased(parts.header.text, value), "corrects the case of the header"),
};

/** A name such as `README` or `GitHub` keeps its capitals. */
const lowercaseDescription: Rule = {
  name: "lowercase-description",
  section: SECTIONS.subject,
  check: ({ subject }, { never }) =>
    firstLetterOf(subject.text) === (never ? "lower" : "upper") &&
    faultAt(subject, `The subject must start with a ${never ? "capital" : "lower-case"} letter.`),
  repair: (parts, { never }) =>
    replacing(
      parts,
      parts.subject,
      withFirstCase(parts.subject.text, never ? "upper" : "lower"),
      "corrects the case of the subject",
    ),
};

export const CASE_RULES: readonly Rule[] = [
  caseRule("header", { start: /^[a-z]/i }),
  caseRule("type"),
  caseRule("scope", { split: splitScopes }),
  // It applies only to a subject that starts with a letter that has a case.
  caseRule("subject", { start: /^[\p{Ll}\p{Lu}\p{Lt}]/u }),
  caseRule("body"),
  headerFirstLetter,
  lowercaseDescription,
];
