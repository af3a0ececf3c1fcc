import { splitWords } from "../../english/words.ts";
import type { Overview } from "../overview.ts";

const MOST_LINES = 400;

/** Tests for whole words of the change: one for its names, and one for its added lines. */
export function wordsOfChange({ facts, mainFiles }: Overview): ((keyword: string) => boolean)[] {
  const names = [...facts.symbols.map((symbol) => symbol.name), ...mainFiles.map((file) => file.path)];
  const lines = mainFiles.flatMap((file) => file.hunks.flatMap((hunk) => hunk.added)).slice(0, MOST_LINES);
  return [names, lines].map((texts) => {
    const words = ` ${splitWords(texts.join(" ")).join(" ")} `;
    return (keyword) => {
      const wanted = splitWords(keyword).join(" ");
      return wanted !== "" && words.includes(` ${wanted} `);
    };
  });
}

/** The purpose that a mapping gives to a whole word of the change: names first, then added lines. */
export function mappedPurpose(overview: Overview, mappings: ReadonlyMap<string, string>): string | undefined {
  if (mappings.size === 0) return undefined;
  return wordsOfChange(overview).flatMap((has) => [...mappings].filter(([keyword]) => has(keyword)))[0]?.[1];
}
