import type { Markup } from "./markup.ts";

/** Org has no escape character. Its manual advises a zero-width space inside whatever looks like markup. */
const BREAK = "\u200b";
/** An emphasis mark that opens a word and comes again. */
const EMPHASIS = /(?<![^\s({'"-])([*/_=~+])(?=\S.{0,500}?\1)/g;
/** Links, footnotes, targets, macros, raw HTML, entities, formulas, subscripts, inline source and descriptions. */
const OPENER = /\[(?=\[|fn:|cite)|<(?=[<\d%])|\{(?=\{)|@(?=@)|\\|\$(?=\S)|(?<=\S)[_^](?=[\w{(*])|(?<= ):(?=:)/g;

export const ORG: Markup = {
  title: "#+TITLE: Changelog",
  depth: 1,
  heading: (text, depth) => `${"*".repeat(depth)} ${text}`,
  afterGroupHeading: "\n",
  text: (words) => words.replace(EMPHASIS, `${BREAK}$1${BREAK}`).replace(OPENER, `$&${BREAK}`),
  lineStart: (line) => line.replace(/^(?=[|:]|[*+#-](?: |$)|#\+|-{5}|\d+[.)](?: |$)|\[[ X@-])/, BREAK),
  code: (words, fence) => {
    const mark = ["~", "="].find((each) => !words.includes(each));
    return mark && words.trim() ? mark + words.trim() + mark : ORG.text(fence + words + fence);
  },
  codeBlock: (lines) => lines.map((line) => `: ${line}`),
  strong: (text) => `*${text}*`,
  link: (text, address) => `[[${address}][${text}]]`,
  verbatimEnd: (line) => (/^\s*#\+begin_/i.test(line) ? (later) => /^\s*#\+end_/i.test(later) : undefined),
  headingDepth: (line) => /^\*+(?= )/.exec(line)?.[0].length ?? 0,
};
