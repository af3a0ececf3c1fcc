import type { Role } from "../../analysis/facts.ts";
import type { Rewriting } from "../../english/imperative.ts";
import { isFunctionWord, SUBORDINATORS } from "../../english/lexicon.ts";
import type { Words } from "../../english/sentence.ts";
import { clippedForms, shorterForms, terseForm } from "../../english/shorten.ts";
import { splitWords, wordSet } from "../../english/words.ts";
import type { Context } from "../context.ts";
import type { Claim } from "./claim.ts";

/** A claim before it has words. */
export type Source = Omit<Claim, "slots">;

/** Any header has room for so much, whatever its type and scope. */
const SHORT_SUBJECT = 50;
const LONGEST_SUBJECT = 90;
const MOST_SHORTER_FORMS = 2;
/** Function words that can close a phrase: "opt in", "when it is". */
const FINAL_WORDS = wordSet("in on is are does not all both once");

/** The claims that say a phrase, whole and shortened, as `{text}`. */
export function worded(source: Source, { rule, words }: Rewriting, slots: Claim["slots"] = {}): Claim[] {
  const lengthOf = (form: Words): number => form.join(" ").length;
  const terse = lengthOf(words) > SHORT_SUBJECT ? terseForm(words) : words;
  const shorter = shorterForms(terse).slice(0, MOST_SHORTER_FORMS);
  const needsClipping = [terse, ...shorter].every((form) => lengthOf(form) > SHORT_SUBJECT);
  const forms: [Words, string][] = [
    [words, "whole"],
    ...(terse.length < words.length ? [[terse, "terse"] as [Words, string]] : []),
    ...shorter.map((form): [Words, string] => [form, "shortened"]),
    ...(needsClipping ? clippedForms(terse) : [])
      .filter((form) => lengthOf(form) < LONGEST_SUBJECT - 15)
      .slice(0, MOST_SHORTER_FORMS)
      .map((form): [Words, string] => [form, "clipped"]),
  ];
  return forms.flatMap(([form, cut]) => {
    const [text, last = ""] = [form.join(" "), form.at(-1)];
    if (text.length > LONGEST_SUBJECT || (isFunctionWord(last) && !FINAL_WORDS.has(last))) return [];
    const traits = [...(source.traits ?? []), `rule:${rule}`, cut];
    // A phrase that says where or when needs no place.
    const places =
      form.length > 6 || form.some((word) => word === "in" || SUBORDINATORS.has(word)) ? [] : source.places;
    return [{ ...source, traits, places, slots: { ...slots, text } }];
  });
}

/** How far the change itself bears out a text. */
interface Grounding {
  /** The share of the text's words that occur in the changed lines, or in the names of what changed. */
  share: number;
  /** That share, raised by each word that only added lines have. */
  weight: number;
  traits: string[];
}

type GroundingMeter = (text: string) => Grounding;

const MOST_NAMES = 24;

function has(words: ReadonlyMap<string, number> | ReadonlySet<string> | undefined, word: string): boolean {
  return words !== undefined && (words.has(word) || words.has(word.endsWith("s") ? word.slice(0, -1) : `${word}s`));
}

/** Measures texts against the files of one role. */
export function groundingMeter(context: Context, role: Role): GroundingMeter {
  const { vocabulary } = context;
  const sides = vocabulary.get(role);
  const paths = (context.byRole.get(role) ?? []).slice(0, MOST_NAMES).map((file) => file.path);
  const symbols = context.facts.symbols.slice(0, MOST_NAMES).map((symbol) => symbol.name);
  const names = new Set(splitWords([...paths, ...symbols].join(" ")));
  return (text) => {
    const words = splitWords(text).filter((word) => word.length > 1 && !isFunctionWord(word));
    let [found, fresh] = [0, 0];
    for (const word of words) {
      const [added, removed] = [has(sides?.added.words, word), has(sides?.removed.words, word)];
      if (added || removed || has(names, word)) found++;
      if (added && !removed) fresh++;
    }
    const share = found / Math.max(1, words.length);
    const level = share === 0 ? "none" : share < 0.4 ? "little" : share < 0.75 ? "some" : "most";
    return { share, weight: share + fresh / 3, traits: [`grounded:${level}`, `fresh:${Math.min(3, fresh)}`] };
  };
}
