import { isFunctionWord, SUBORDINATORS } from "./lexicon.ts";
import type { Words } from "./sentence.ts";
import { imperativeOf, readVerb } from "./verbs.ts";
import { splitWords, wordSet } from "./words.ts";

/** What follows these adds a reason or a contrast, so the sentence is as true without it. */
const ASIDES = wordSet("because since so instead rather even e.g. i.e.");
const GOALS = wordSet("avoid prevent ensure fix");
const CONDITIONS = wordSet("when whenever if while after before once during");
/** With these, a sentence is true only together with its condition. */
const RESTRICTIVE = wordSet(
  `not no never only don't avoid prevent stop skip ignore omit exclude disable disallow reject remove drop throw fail error
   raise return exit hide without`,
);
/** After these, "to" and a verb give a purpose; after "allow" or "change" they complete the sentence. */
const SELF_SUFFICIENT = wordSet("add introduce use return enable disable expose provide remove pin bump upgrade");
const BENEFITS = wordSet("fixes improves lets allows enables makes should");
const FEWEST_WORDS = 3;

function isPlainImperative(word: string): boolean {
  const verb = readVerb(word);
  return verb?.form === "base" && !verb.nounLike;
}

function startsAside(words: Words, position: number): boolean {
  const [before = "", word = "", next = ""] = words.slice(position - 1, position + 2);
  if (ASIDES.has(word)) return true;
  if (/^(?:used|needs?|able|how|trying|attempting)$/.test(before)) return false;
  if (word.startsWith("(")) return position === words.length - 1;
  if (word === "to") return GOALS.has(next) || (SELF_SUFFICIENT.has(words[0] ?? "") && isPlainImperative(next));
  if (word === "by") return readVerb(next)?.form === "gerund";
  if (word === "which" && BENEFITS.has(next)) return true;
  return before.endsWith(",") && (word === "which" || word === "see" || readVerb(word)?.form === "gerund");
}

/** A condition, or a second action. */
function startsAddition(words: Words, position: number): boolean {
  const [before = "", word = "", next = ""] = words.slice(position - 1, position + 2);
  // "5s after the start" is one phrase.
  if (word === "after" || word === "before") return Number.isNaN(Number.parseInt(before, 10));
  return CONDITIONS.has(word) || (word === "and" && isPlainImperative(next) && !isPlainImperative(before));
}

function withoutFunctionWords(words: Words): Words {
  return words.filter((word) => !isFunctionWord(word));
}

/** Without its articles and asides, as people write a subject that has little room. */
export function terseForm(words: Words): Words {
  return words.filter((word, at) => at === 0 || !(/^(?:an?|the)$/.test(word) || word.startsWith("(")));
}

/** Where a phrase may be cut when it cannot stand whole: before a preposition or a clause. It then says less, at a risk. */
export function clippedForms(words: Words): Words[] {
  const ends = [...words.keys()].filter((at) => {
    const [before = "", word = "", next = ""] = words.slice(at - 1, at + 2);
    const opens =
      SUBORDINATORS.has(word) ||
      /^(?:in|on|for|with|without|by|after|before|during|via|at|and|across)$/.test(word) ||
      (word === "to" && isPlainImperative(next));
    const isOpen =
      words[at - 2] === "both" ||
      words.slice(Math.max(0, at - 4), at).some((each) => /^(?:where|that|which)$/.test(each)) ||
      isFunctionWord(before) ||
      ASIDES.has(before) ||
      readVerb(before)?.form === "past" ||
      (word === "by" && before.endsWith("ed")) ||
      // A verb after "to", "when" or "not" still waits for its object.
      (readVerb(before) !== undefined && /^(?:to|when|while|not|and)$/.test(words[at - 2] ?? "")) ||
      /^(?:only|longer|even|based|matter|regardless|both)$/.test(before);
    return (
      at > 2 &&
      (opens || before.endsWith(",")) &&
      !isOpen &&
      words.slice(0, at).filter((each) => !isFunctionWord(each)).length >= FEWEST_WORDS
    );
  });
  return ends.reverse().map((end) => words.slice(0, end).with(end - 1, (words[end - 1] ?? "").replace(/,$/, "")));
}

/** The beginnings of a phrase that end at a clause boundary and are still true, longest first. */
export function shorterForms(words: Words): Words[] {
  const forms: Words[] = [];
  let bound = words.includes("only");
  for (let position = 1; position < words.length; position++) {
    const before = words[position - 1] ?? "";
    bound ||= SUBORDINATORS.has(before) || CONDITIONS.has(before) || RESTRICTIVE.has(imperativeOf(before) ?? before);
    const aside = startsAside(words, position);
    if (isFunctionWord(before) || ASIDES.has(before) || !(aside || (!bound && startsAddition(words, position))))
      continue;
    const form = [...words.slice(0, position - 1), before.endsWith(",") ? before.slice(0, -1) : before];
    // A long name tells enough without its reason, but not without its condition.
    const told = aside ? splitWords(withoutFunctionWords(form).join(" ")) : withoutFunctionWords(form);
    if (form.length > 1 && told.length >= FEWEST_WORDS) forms.unshift(form);
  }
  return forms;
}
