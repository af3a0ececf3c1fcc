import { isFunctionWord } from "./lexicon.ts";
import { imperativeOf } from "./verbs.ts";
import { splitWords, wordSet } from "./words.ts";

/** A subject made of these alone says nothing. Narrower than `GENERAL`: "fix typo" says little, but enough. */
const VAGUE_WORDS: ReadonlySet<string> = wordSet(
  `a again and another bug bugs change changed changes code commit few file files fix fixed fixes improvement improvements
   issue issues it minor misc more oops quick small some stuff temp the things tmp tweak tweaks update updated updates
   various wip work
   adjustments argh blah bugfix bugfixes edits fixing fixup hmm hopefully hotfix idk little lol maybe meh modifications
   now ok okay please quickfix really several something thing this tiny tweaked ugh updating whatever whoops working works
   yet`,
);

/** These say nothing alone, though "fix tests", "add progress" and "fix save" do. */
const VAGUE_PHRASE =
  /^(?:(?:more|some|minor|small|quick|another|just a) )?(?:[a-z]|abc|xyz|foo(?: ?bar)?|test(?:s|ing)?(?: commit)?|saved?(?: work| progress| changes)?|checkpoint|backup|progress|done|final|edit|(?:code )?clean ?up|refactor(?:ing)?|(?:work )?in progress|no message|try again|add files via upload|(?:add(?:ed|s)?|do|did|made|make|modif(?:y|ied)|new|remove|try)(?: (?:some|more|new))?(?: (?:stuff|things|something|changes|code|files))?)$/;

const KEY_ROWS = "qwertyuiop poiuytrewq asdfghjkl lkjhgfdsa zxcvbnm mnbvcxz qwertz azerty";
/** Neighbours on the home row that English does not put together. Libraries end in `js`. */
const HOME_ROW_CLUSTER = /sdf|fds|dsf|dfg|gfd|[dfghkl]j(?!s$)|j[dfghkl]/;

/** Typed by running along the keyboard, or by holding a key. Short names such as `jdk` and `dfs` are spared. */
function isMashed(word: string): boolean {
  if (/^(?:asd|qwe|zxc|sdf|jkl)+[a-z]?$|^(?!www$)([a-z])\1{2,}$|^([a-z]{2,3})\2{2,}$/.test(word)) return true;
  if (word.length >= 4 && word !== "wert" && KEY_ROWS.includes(word)) return true;
  const onHomeRow = word.replace(/[^asdfghjkl]/g, "").length;
  return word.length >= 5 && onHomeRow >= 0.75 * word.length && HOME_ROW_CLUSTER.test(word);
}

const LONGEST_VAGUE = 60;
/** As in `wip 2` and `test123`, but not `fix 404` or `update S3`. */
const COUNTER = /(?<=^|\s|[a-z]{3})(?:\d\d?|123)[\s.!]*$/;

/** Whether a subject would fit any commit: `wip`, `fix stuff`, `update 2`, `.`, `asdf`. */
export function saysNothing(subject: string): boolean {
  // A ticket, a version or a file's name says something.
  if (subject.length > LONGEST_VAGUE || /#\d|\w\.\w/.test(subject)) return false;
  const text = subject.toLowerCase().replace(COUNTER, "");
  const words = text.match(/[\p{L}\p{N}_]+(?:[-/][\p{L}\p{N}]*)*/gu) ?? [];
  return VAGUE_PHRASE.test(words.join(" ")) || words.every((word) => VAGUE_WORDS.has(word) || isMashed(word));
}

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
