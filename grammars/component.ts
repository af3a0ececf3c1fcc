import type { Language } from "../src/syntax/language.ts";
import type { Span } from "../src/syntax/tree.ts";
import { language as typescript } from "./typescript.ts";

/** A comment, or a script. The tag's attributes may hold `>`: `generic="T extends List<U>"`. */
const MARKUP = /<!--[\s\S]*?(?:-->|$)|(?:^\ufeff?|\n)<script\b(?:[^>"']|"[^"]*"?|'[^']*'?)*>?([\s\S]*?)(<\/script>|$)/g;

function scripts(text: string): Span[] {
  return [...text.matchAll(MARKUP)].flatMap(({ 0: whole, 1: code, 2: closing = "", index }) => {
    const end = index + whole.length - closing.length;
    return code ? [{ start: end - code.length, end }] : [];
  });
}

/** A Vue or Svelte file. Its scripts are parsed; its markup and styles give only tokens. */
export const language: Language = { ...typescript, layout: undefined, scripts };
