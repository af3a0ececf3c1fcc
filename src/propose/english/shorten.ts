import { CONJUNCTIONS, isAuxiliary, isFunctionWord, SUBORDINATORS, wordSet } from "./lexicon.ts";
import type { Words } from "./sentence.ts";
import { readVerb } from "./verbs.ts";

/** What follows these adds a reason or a contrast, so the sentence is as true without it. */
const ASIDES = wordSet("because since so instead rather even e.g. i.e.");
const CONDITIONS = wordSet("when whenever if while after before once during");
/** With these, a sentence is true only together with its condition. */
const RESTRICTIVE = wordSet(
  `not no never only don't avoid prevent stop skip ignore omit exclude disable disallow reject remove drop throw fail error
   raise return exit hide without`,
);
const FEWEST_WORDS = 3;

function isAside(word: string, before: string, next: string): boolean {
  if (ASIDES.has(word) || word.startsWith("(")) return true;
  if (word === "to") return next === "avoid" || next === "prevent" || next === "ensure" || next === "fix";
  return before.endsWith(",") && (word === "which" || readVerb(word)?.form === "gerund");
}

function startsSecondAction(word: string, next: string): boolean {
  const verb = readVerb(next);
  return word === "and" && verb?.form === "base" && !verb.nounLike;
}

/** The beginnings of a phrase that end at a clause boundary and are still true, longest first. */
export function shorterForms(words: Words): Words[] {
  const forms: Words[] = [];
  let restricted = false;
  let dependent = false;
  for (const [position, word] of words.entries()) {
    const [before = "", next = ""] = [words[position - 1], words[position + 1]];
    const trailing = word.startsWith("(") ? position === words.length - 1 : true;
    const optional = !restricted && !dependent && (CONDITIONS.has(word) || startsSecondAction(word, next));
    const cuts = (trailing && isAside(word, before, next)) || (optional && !words.includes("only"));
    if (cuts && position >= FEWEST_WORDS && !isFunctionWord(before) && !ASIDES.has(before)) {
      forms.unshift([...words.slice(0, position - 1), before.endsWith(",") ? before.slice(0, -1) : before]);
    }
    restricted ||= RESTRICTIVE.has(word) || RESTRICTIVE.has(readVerb(word)?.base ?? "");
    dependent ||= SUBORDINATORS.has(word) || CONDITIONS.has(word);
  }
  return forms;
}

/** Whether the words can name a thing: they hold no finite verb and no loose end. */
export function isNounPhrase(words: Words): boolean {
  const [first, last] = [words[0], words.at(-1)];
  if (first === undefined || last === undefined || isFunctionWord(last)) return false;
  if (isFunctionWord(first) && first !== "a" && first !== "an" && first !== "the") return false;
  return words.every((word, position) => {
    if (isAuxiliary(word) || SUBORDINATORS.has(word) || word === "not" || word === "no") return false;
    const verb = readVerb(word);
    if (verb?.form === "third") return verb.nounLike && position > 0 && verb.base !== "work";
    // "value changed" is a sentence in shorthand.
    return verb?.form !== "past" || (position < words.length - 1 && !CONJUNCTIONS.has(words[position + 1] ?? ""));
  });
}
