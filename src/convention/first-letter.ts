import { capitalised } from "../text/english.ts";

type LetterCase = "upper" | "lower";

/** Not `parseBody`, `README`, `list.ts`, `snake_case`, `git-cliff` or `init()`. */
const ORDINARY_WORD = /^(?:(?:[Rr]e|[Uu]n|[Dd]e|[Pp]re|[Aa]uto)-)?[A-Za-zÀ-ÿ][a-zß-ÿ]+(?:'[a-z]+)?,?(?: |$)/;

/** Undefined for a text that starts with a name, whose case is not a matter of style. */
export function firstLetterOf(text: string): LetterCase | undefined {
  if (!ORDINARY_WORD.test(text)) return undefined;
  return text.charAt(0) === text.charAt(0).toLowerCase() ? "lower" : "upper";
}

export function withFirstLetter(text: string, wanted: LetterCase): string {
  if (firstLetterOf(text) === undefined) return text;
  return wanted === "upper" ? capitalised(text) : text.charAt(0).toLowerCase() + text.slice(1);
}
