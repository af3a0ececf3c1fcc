import type { Token } from "../../../syntax/outline.ts";
import { sumOf } from "../../../text/lists.ts";
import type { Pair } from "../../pairing.ts";
import type { CodeLine } from "./edit.ts";

const ALIKE_SHARE = 0.5;

/** How many tokens two lines share at their start, and then at their end. */
export function commonEnds(a: readonly Token[], b: readonly Token[]): { head: number; tail: number } {
  const shortest = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && a[head]?.text === b[head]?.text) head++;
  while (head + tail < shortest && a.at(-1 - tail)?.text === b.at(-1 - tail)?.text) tail++;
  return { head, tail };
}

/** The share of two lines' words and literals that stand in the same place in both. */
function resemblance(a: readonly Token[], b: readonly Token[]): number {
  const { head, tail } = commonEnds(a, b);
  const kept = (token: Token, index: number): boolean =>
    index < head || index >= a.length - tail || (a.length === b.length && token.text === b[index]?.text);
  const weight = (tokens: readonly Token[]): number =>
    sumOf(tokens, (token) => (token.kind === "punctuation" ? 0.3 : 1));
  return (2 * weight(a.filter(kept))) / (weight(a) + weight(b));
}

/** Pairs each added line with the removed line that it is a new version of. */
export function alignLines(removed: readonly CodeLine[], added: readonly CodeLine[]): Pair<CodeLine>[] {
  const [onlyRemoved, onlyAdded] = [removed[0], added[0]];
  if (onlyRemoved && onlyAdded && removed.length + added.length === 2) return [[onlyRemoved, onlyAdded]];
  const candidates = removed
    .flatMap((before) => added.map((after) => ({ before, after, score: resemblance(before.tokens, after.tokens) })))
    .filter(({ score }) => score >= ALIKE_SHARE)
    .sort((a, b) => b.score - a.score);
  const pairs: Pair<CodeLine>[] = [];
  for (const { before, after } of candidates) {
    const keepsOrder = ([a, b]: Pair<CodeLine>): boolean => (a.number - before.number) * (b.number - after.number) > 0;
    if (pairs.every(keepsOrder)) pairs.push([before, after]);
  }
  return pairs;
}
