import { splitWords } from "../../text/words.ts";
import type { Overview } from "../overview.ts";

const MOST_LINES = 400;

/** The purpose that a mapping gives to a whole word of the change: names first, then added lines. */
export function mappedPurpose(
  { facts, mainFiles }: Overview,
  mappings: ReadonlyMap<string, string>,
): string | undefined {
  if (mappings.size === 0) return undefined;
  const names = [...facts.symbols.map((symbol) => symbol.name), ...mainFiles.map((file) => file.path)];
  const lines = mainFiles.flatMap((file) => file.hunks.flatMap((hunk) => hunk.added)).slice(0, MOST_LINES);
  for (const texts of [names, lines]) {
    const words = ` ${splitWords(texts.join(" ")).join(" ")} `;
    for (const [keyword, purpose] of mappings) {
      const wanted = splitWords(keyword).join(" ");
      if (wanted !== "" && words.includes(` ${wanted} `)) return purpose;
    }
  }
  return undefined;
}
