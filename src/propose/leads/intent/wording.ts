import type { Rewriting } from "../../../english/imperative.ts";
import { isFunctionWord } from "../../../english/lexicon.ts";
import { shorterForms } from "../../../english/shorten.ts";
import { wordSet } from "../../../english/words.ts";
import type { Lead } from "../lead.ts";

/** A lead before it has words. */
export type Source = Omit<Lead, "slots">;

/** No header has room for more. */
const LONGEST_SUBJECT = 68;
const MOST_SHORTER_FORMS = 2;
/** Function words that can close a phrase: "opt in", "when it is". */
const FINAL_WORDS = wordSet("in on is are does not all both once");

/** The leads that say a phrase, whole and shortened, as `{text}`. */
export function worded(source: Source, { rule, words }: Rewriting, slots: Lead["slots"] = {}): Lead[] {
  return [words, ...shorterForms(words).slice(0, MOST_SHORTER_FORMS)].flatMap((form) => {
    const [text, last = ""] = [form.join(" "), form.at(-1)];
    if (text.length > LONGEST_SUBJECT || (isFunctionWord(last) && !FINAL_WORDS.has(last))) return [];
    const traits = [...(source.traits ?? []), `rule:${rule}`, form === words ? "whole" : "shortened"];
    return [{ ...source, traits, slots: { ...slots, text } }];
  });
}
