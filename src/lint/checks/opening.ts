import { firstLetterOf, withFirstLetter } from "../../convention/first-letter.ts";
import { imperativeOf } from "../../propose/english/verbs.ts";

/** After a verb, fewer capitalised words than this may well be a name: "Support Visual Studio". */
const WORDS_OF_A_TITLE = 4;

function isTitle(words: readonly string[]): boolean {
  const cases = words.flatMap((word) => firstLetterOf(word) ?? []);
  if (firstLetterOf(words[0] ?? "") === undefined || cases.includes("lower")) return false;
  return cases.length >= WORDS_OF_A_TITLE || imperativeOf(words[0] ?? "") === undefined;
}

/** Changes the first letter. A title loses all its capitals, since "version Packages" is neither one case nor the other. */
export function withOpening(text: string, wanted: "upper" | "lower"): string {
  const words = text.split(" ");
  if (wanted === "upper" || text.includes("\n") || !isTitle(words)) return withFirstLetter(text, wanted);
  return words.map((word) => withFirstLetter(word, "lower")).join(" ");
}
