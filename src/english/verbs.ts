import {
  DETERMINERS,
  DOUBLING_VERBS,
  IRREGULAR_PAST,
  isAuxiliary,
  NOUNLIKE_VERBS,
  PLAIN_VERBS,
  PREPOSITIONS,
  USUAL_VERBS,
} from "./lexicon.ts";

export type VerbForm = "base" | "third" | "past" | "gerund";

export interface Verb {
  base: string;
  form: VerbForm;
  /** The word may just as well be a noun here. */
  nounLike: boolean;
}

const SHORT_SYLLABLE = /^[^aeiou]*[aeiou][^aeiouwxy]$/;

function isVerb(word: string): boolean {
  return PLAIN_VERBS.has(word) || NOUNLIKE_VERBS.has(word);
}

function endsInConsonantY(base: string): boolean {
  return base.endsWith("y") && !"aeiou".includes(base.at(-2) ?? "");
}

export function thirdPersonOf(base: string): string {
  if (base === "be") return "is";
  if (base === "have") return "has";
  if (endsInConsonantY(base)) return `${base.slice(0, -1)}ies`;
  return "sxzo".includes(base.slice(-1)) || base.endsWith("sh") || base.endsWith("ch") ? `${base}es` : `${base}s`;
}

export function gerundOf(base: string): string {
  if (base === "panic") return "panicking";
  if (base.endsWith("e") && !base.endsWith("ee") && base !== "be") return `${base.slice(0, -1)}ing`;
  return DOUBLING_VERBS.has(base) || SHORT_SYLLABLE.test(base) ? `${base}${base.slice(-1)}ing` : `${base}ing`;
}

/** The verb whose stem this is once `-ed` or `-ing` is gone: pars, stopp, appli, panick. */
function verbOfStem(stem: string): string | undefined {
  const shorter = stem.slice(0, -1);
  if (stem.endsWith("i")) return isVerb(`${shorter}y`) ? `${shorter}y` : undefined;
  if (isVerb(`${stem}e`)) return `${stem}e`;
  if (isVerb(stem)) return stem;
  return (stem.at(-1) === stem.at(-2) || stem.endsWith("ck")) && isVerb(shorter) ? shorter : undefined;
}

function baseAndForm(word: string): [base: string | undefined, form: VerbForm] {
  if (isVerb(word)) return [word, "base"];
  if (word === "has") return ["have", "third"];
  if (word.endsWith("ing")) return [verbOfStem(word.slice(0, -3)), "gerund"];
  if (!word.endsWith("s")) {
    return [IRREGULAR_PAST.get(word) ?? (word.endsWith("ed") ? verbOfStem(word.slice(0, -2)) : undefined), "past"];
  }
  const bases = [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`];
  return [bases.find((base) => isVerb(base) && thirdPersonOf(base) === word), "third"];
}

/** What a lower-case word is as a verb, if it can be one. */
export function readVerb(word: string): Verb | undefined {
  const [base, form] = baseAndForm(word);
  if (base !== undefined) return { base, form, nounLike: NOUNLIKE_VERBS.has(base) };
  const repeated = word.startsWith("re-") ? baseAndForm(word.slice(3)) : undefined;
  return repeated?.[0] === undefined ? undefined : { base: `re-${repeated[0]}`, form: repeated[1], nounLike: false };
}

/** `Added`, `adds` and `adding` all give `add`; a word that is no known verb gives nothing. */
export function imperativeOf(word: string): string | undefined {
  return readVerb(word.toLowerCase())?.base;
}

/**
 * The verb that opens a subject, where it is surely one and not in the imperative.
 * Not `failed requests`, `logging level`, `changes to the parser` or `deleted files are restored`.
 */
export function inflectedOpening(subject: string): { written: string; imperative: string } | undefined {
  const [written = "", ...rest] = subject.split(" ", 20);
  const verb = /^[A-Za-z][a-z]+$/.test(written) ? readVerb(written.toLowerCase()) : undefined;
  const next = rest[0]?.toLowerCase() ?? "";
  if (!verb || verb.form === "base" || rest.some(isAuxiliary)) return undefined;
  if (verb.form !== "past" && (next === "" || PREPOSITIONS.has(next))) return undefined;
  if (!USUAL_VERBS.has(verb.base) && !DETERMINERS.has(next)) return undefined;
  return { written, imperative: verb.base };
}
