import type { Role } from "../../../analysis/facts.ts";
import { isFunctionWord } from "../../../english/lexicon.ts";
import { splitWords } from "../../../english/words.ts";
import type { Context } from "../../context.ts";

/** How far the change itself bears out a text. */
interface Grounding {
  /** The share of the text's words that occur in the changed lines, or in the names of what changed. */
  share: number;
  /** That share, raised by each word that only added lines have. */
  weight: number;
  traits: string[];
}

type GroundingMeter = (text: string) => Grounding;

const MOST_NAMES = 24;

function has(words: ReadonlyMap<string, number> | ReadonlySet<string> | undefined, word: string): boolean {
  return words !== undefined && (words.has(word) || words.has(word.endsWith("s") ? word.slice(0, -1) : `${word}s`));
}

/** Measures texts against the files of one role. */
export function groundingMeter(context: Context, role: Role): GroundingMeter {
  const { vocabulary } = context;
  const sides = vocabulary.get(role);
  const paths = (context.byRole.get(role) ?? []).slice(0, MOST_NAMES).map((file) => file.path);
  const symbols = context.facts.symbols.slice(0, MOST_NAMES).map((symbol) => symbol.name);
  const names = new Set(splitWords([...paths, ...symbols].join(" ")));
  return (text) => {
    const words = splitWords(text).filter((word) => word.length > 1 && !isFunctionWord(word));
    let [found, fresh] = [0, 0];
    for (const word of words) {
      const [added, removed] = [has(sides?.added.words, word), has(sides?.removed.words, word)];
      if (added || removed || has(names, word)) found++;
      if (added && !removed) fresh++;
    }
    const share = found / Math.max(1, words.length);
    const level = share === 0 ? "none" : share < 0.4 ? "little" : share < 0.75 ? "some" : "most";
    // The weights were fitted under the name `echo`.
    return { share, weight: share + fresh / 3, traits: [`echo:${level}`, `fresh:${Math.min(3, fresh)}`] };
  };
}
