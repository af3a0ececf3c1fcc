import { distance } from "fastest-levenshtein";
import { squeeze } from "../side.ts";
import type { Edit } from "./edit.ts";

const LONGEST_LINE = 2000;
const ADDRESS = /https?:\/\/[^\s)>\]"'`]+|(?<=\]\()[^\s)]+|(?<=^\[[^\]]{1,80}\]: )\S+|(?<=href=")[^"]+/g;
const ENDING = /(?:ing|ion|ed|es|er|or|al|ly|ies|[sdey])$/;

/** How a line of prose was changed, if only in its links or in the spelling of a word or two. */
export function proseEdits(before: string, after: string): Edit[] {
  if (before.length + after.length > LONGEST_LINE || squeeze(before) === squeeze(after)) return [];
  const [a, b] = [before.replace(ADDRESS, "\0"), after.replace(ADDRESS, "\0")];
  if (squeeze(a) === squeeze(b)) return [{ kind: "link-changed" }];
  const [oldWords, newWords] = [wordsOf(a), wordsOf(b)];
  if (oldWords.length === newWords.length + 1 && withoutStutter(oldWords) === newWords.join())
    return [{ kind: "typo" }];
  if (oldWords.length !== newWords.length) return [];
  const swaps = oldWords
    .map((from, index) => ({ from, to: newWords[index] ?? "" }))
    .filter(({ from, to }) => from !== to);
  return swaps.length <= 3 && swaps.every(({ from, to }) => isRespelling(from, to))
    ? swaps.map((swap) => ({ kind: "typo", ...swap }))
    : [];
}

function wordsOf(text: string): string[] {
  return text.match(/[\w']+|[^\0-\x7f]/g) ?? [];
}

function withoutStutter(words: string[]): string {
  return words.filter((word, index) => word !== words[index - 1] || !/^[a-z]+$/.test(word)).join();
}

/** There is no dictionary, so what may be two real words (`minor`, `major`; `parse`, `parser`) does not count. */
function isRespelling(from: string, to: string): boolean {
  if (!/^[A-Za-z][a-z]{2,24}$/.test(from) || !/^[A-Za-z][a-z]{2,24}$/.test(to) || from[0] !== to[0]) return false;
  const [a, b] = [from.replace(ENDING, ""), to.replace(ENDING, "")];
  if (a === b || a === to || b === from) return false;
  const apart = distance(from, to);
  const shortest = Math.min(from.length, to.length);
  if (apart === 1) return shortest >= (from.length === to.length ? 6 : 4);
  return apart === 2 && (shortest >= 8 || [...from].sort().join() === [...to].sort().join());
}
