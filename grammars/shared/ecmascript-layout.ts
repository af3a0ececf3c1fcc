import type { Layout } from "../../src/syntax/language.ts";
import { ENDS_WITH_OPERAND, either, QUOTED_STRING, SLASH_COMMENT } from "./spelling.ts";

const REGEX_LITERAL = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\]?)*\/?/y;
const BEFORE_REGEX = /(?:[(,=:[!&|?{;]|=>|\breturn)\s*$/;
const TEMPLATE_TEXT = /\\[\s\S]|`|\$\{/g;
const TEMPLATE_CODE = new RegExp(either(/[{}`]/, SLASH_COMMENT, QUOTED_STRING, /\//), "g");

/** A slash divides unless it stands where a value must. */
function slashEnd(text: string, at: number): number {
  if (!BEFORE_REGEX.test(text.slice(Math.max(0, at - 40), at))) return at + 1;
  REGEX_LITERAL.lastIndex = at;
  return REGEX_LITERAL.test(text) ? REGEX_LITERAL.lastIndex : at + 1;
}

/** Templates nest: `a ${list.map((b) => `c ${b}`)}`. */
function templateEnd(text: string, start: number): number {
  const open = ["`"];
  let at = start + 1;
  while (open.length > 0) {
    const isInText = open.at(-1) === "`";
    const pattern = isInText ? TEMPLATE_TEXT : TEMPLATE_CODE;
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    if (!found) return text.length;
    at = found === "/" ? slashEnd(text, pattern.lastIndex - 1) : pattern.lastIndex;
    if (found === "}" || (found === "`" && isInText)) open.pop();
    else if (found === "`" || found === "{" || found === "${") open.push(found);
  }
  return at;
}

export const layout: Layout = {
  itemEnd: ENDS_WITH_OPERAND,
  prefix: /^@[\w.]+(?:\((?:.*[^\w;])?)?$/,
  pinned: /^(?:export (?:type )?\{(?!.*\bfrom ["'])|export (?:default|=) [\w$]+;?$|(?:module\.)?exports\b)/,
  indivisible: /^(?:import\b|export (?:type )?\{|(?:export )?(?:const|let|var) [{[])/,
  irregular: { start: "`/", end: (text, at) => (text[at] === "`" ? templateEnd(text, at) : slashEnd(text, at)) },
};
