import { isFunctionWord } from "./lexicon.ts";
import { imperativeOf } from "./verbs.ts";
import { splitWords, wordSet } from "./words.ts";

/** A subject made of these alone says nothing. Narrower than `GENERAL`: "fix typo" says little, but enough. */
export const VAGUE_WORDS: ReadonlySet<string> = wordSet(
  `a again and another bug bugs change changed changes code commit few file files fix fixed fixes improvement improvements
   issue issues it minor misc more oops quick small some stuff temp the things tmp tweak tweaks update updated updates
   various wip work`,
);

/** Words that could describe any change, so that a diff can neither bear them out nor lack them. */
const GENERAL: ReadonlySet<string> = wordSet(
  `add adjust allow apply avoid bring bump change clarify clean cleanup correct do drop ensure fix get handle have implement
   improve introduce keep let make modify move prevent refactor remove rename replace restore revert rework simplify support
   tidy tweak update upgrade use work address resolve polish reword delete
   also again already always back bad better broken bug code correctly extra few incorrect instead issue it just latest
   longer many minor missing more new now off old only other out problem proper properly redundant same several small them
   thing too typo unnecessary unneeded unused up various we wrong don doesn isn won pr wip misc stuff initial commit
   enhance rewrite restructure reorganize standardize optimize put stop pass switch enable disable sure been most around
   related relevant explicit consistent superfluous dead easier according due next multiple double
   file line review feedback grammar spelling wording word sentence character section page link reference
   function method variable parameter argument arg signature overload annotation logic name structure
   lint clippy warning error formatting readability convention suggestion improvement adjustment`,
);

/** Frequent in other languages that are written without accents too, and rare in English subjects. */
const FOREIGN: ReadonlySet<string> = wordSet(
  `de la el los las por para con una que le les du des et pour dans avec sur une der das und mit von fuer bei beim nicht
   eine im zu il di della nel da na em ao het een voor och att yang untuk dan dla nie`,
);

function isGeneral(word: string): boolean {
  const isAdverb = /^.{4,}[^bp]ly$/.test(word);
  return (
    isAdverb || isFunctionWord(word) || GENERAL.has(imperativeOf(word) ?? word) || GENERAL.has(word.replace(/s$/, ""))
  );
}

/** The words of a text that say what in particular it is about. */
export function specificWords(text: string): string[] {
  return [...new Set(splitWords(text.replace(/(?<=[A-Z]{2})s\b/g, "")))].filter(
    (word) => word.length > 1 && !/^v?\d/.test(word) && !isGeneral(word),
  );
}

export function looksForeign(text: string): boolean {
  return /[^\P{L}a-zA-Z]/u.test(text) || text.split(" ").some((word) => FOREIGN.has(word));
}

/** A text may look neither foreign nor English: `parser cache`, `Anmeldung repariert`. */
export function looksEnglish(text: string): boolean {
  return splitWords(text).some(
    (word) => imperativeOf(word) !== undefined || (isGeneral(word) && !/^(?:a|an|in|no|as|per)$/.test(word)),
  );
}
