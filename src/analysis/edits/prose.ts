import { distance } from "fastest-levenshtein";
import { differingRuns } from "./differences.ts";
import type { Edit } from "./edit.ts";

const LONGEST_LINE = 2000;
const LONGEST_PHRASE = 32;
const ADDRESS = /https?:\/\/[^\s)>\]"'`]+|(?<=\]\()[^\s)]+|(?<=^\[[^\]]{1,80}\]: )\S+|(?<=href=")[^"]+/g;
const ENDING = /(?:ing|ion|ed|es|er|or|al|ly|ies|[sdey])$/;
const GRAMMAR = /^(?:an?|the|is|are|be|to|of|in|on|for|it'?s?|that|which|ha(?:s|ve)|then|than|and|with|by|at|)$/i;

function squeeze(text: string): string {
  return text.replace(/\s+/g, "");
}

function unpunctuated(text: string): string {
  return squeeze(text.replace(/[.,;:!?](?=\s|$)|["'“”‘’()–—]/g, ""));
}

function wordsOf(text: string): string[] {
  return text.match(/--+(?= )|[\w@$-](?:[\w'@$./-]*\w)?|\p{L}/gu) ?? [];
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

/** A small word that is added, dropped or exchanged, or an ending that changes. */
function isGrammar(from: string, to: string): boolean {
  return (
    (GRAMMAR.test(from) && GRAMMAR.test(to)) || (from.length > 3 && from.replace(ENDING, "") === to.replace(ENDING, ""))
  );
}

/** The runs of words in which two texts differ. */
export function differingWords(before: readonly string[], after: readonly string[]): { from: string; to: string }[] {
  const runs = differingRuns(before, after, (a, b) => Number(a === b));
  return runs.map((run) => ({ from: run.before.join(" "), to: run.after.join(" ") }));
}

function linkEdit(before: string, after: string): Edit {
  const [old, now] = [before, after].map((text): string[] => text.match(ADDRESS) ?? []) as [string[], string[]];
  const address = now.find((each) => !old.includes(each)) ?? "";
  const label = after
    .slice(0, Math.max(0, after.indexOf(address)))
    .match(/\[[*_`]*([^[\]*`]{2,36})[*_`]*\](?:\(|: )$/)?.[1];
  const hostOf = (link = ""): string | undefined => /^https?:\/\/(?:www\.)?([^/]+)/.exec(link)?.[1];
  const [from, to] = [hostOf(old.find((each) => !now.includes(each))), hostOf(address)];
  return { kind: "link-changed", target: label, ...(from !== to && { from, to }) };
}

/** How a line of prose was changed, if only in its links, its spelling or one short phrase. */
export function proseEdits(before: string, after: string): Edit[] {
  if (before.length + after.length > LONGEST_LINE || squeeze(before) === squeeze(after)) return [];
  const [a, b] = [before.replace(ADDRESS, "\0"), after.replace(ADDRESS, "\0")];
  if (squeeze(a) === squeeze(b)) return [linkEdit(before, after)];
  const [oldWords, newWords] = [wordsOf(a), wordsOf(b)];
  const swaps = differingWords(oldWords, newWords);
  const link = after.match(/\[[*_`]*([^[\]*`]{2,36})[*_`]*\]\(/g)?.find((opening) => !before.includes(opening));
  if (link && b.split("\0").length > a.split("\0").length)
    return [{ kind: "wording-changed", target: "link", to: link.slice(1, -2).replace(/[*`]|\s*\(.*|[^\w)]+$/g, "") }];
  if (swaps.length === 0) {
    // In a code sample, punctuation is content.
    const isCode = /[{}=[\]<>]|["'],$/.test(after.replace(/\[[^\]]*\]\(\S*\)/g, ""));
    if (!isCode && unpunctuated(a) === unpunctuated(b)) return [{ kind: "wording-changed", target: "punctuation" }];
    const [part, more] = differingWords(before.trim().split(/\s+/), after.trim().split(/\s+/));
    return part?.from && part.to && !more
      ? [{ kind: "wording-changed", from: part.from.replace(/,$/, ""), to: part.to.replace(/,$/, "") }]
      : [];
  }
  const isStutter = (word: string): boolean => /^[a-z]+$/.test(word) && before.includes(`${word} ${word}`);
  const isTypo = ({ from, to }: { from: string; to: string }): boolean =>
    to === "" ? isStutter(from) : isRespelling(from, to);
  if (swaps.length <= 3 && swaps.every(isTypo))
    return swaps.map((swap) => ({ kind: "typo", ...(swap.to !== "" && swap) }));
  const recased = swaps.every(({ from, to }) => from.toLowerCase() === to.toLowerCase());
  if (recased) return [{ kind: "wording-changed", target: "case", to: swaps.length === 1 ? swaps[0]?.to : undefined }];
  if (
    swaps.length <= 3 &&
    oldWords.length > 3 &&
    swaps.every((swap) => isTypo(swap) || isGrammar(swap.from, swap.to))
  ) {
    return [{ kind: "wording-changed", target: "grammar" }];
  }
  const [swap] = swaps;
  const isPhrase = swap && swaps.every(({ from, to }) => from === swap.from && to === swap.to);
  if (!isPhrase || swap.from.length + swap.to.length > 2 * LONGEST_PHRASE) return [];
  if (!before.includes(swap.from) || !after.includes(swap.to)) return [];
  return [{ kind: "wording-changed", from: swap.from || undefined, to: swap.to || undefined }];
}
