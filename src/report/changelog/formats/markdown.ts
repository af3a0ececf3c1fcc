import type { Markup } from "./markup.ts";

/** An underscore inside a word means nothing, and a final `!` would turn a link after it into an image. */
const SPECIAL = /[\\`*[\]<~$]|&(?=#?\w+;)|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])|!$/g;

export const MARKDOWN: Markup = {
  title: "# Changelog",
  depth: 2,
  heading: (text, depth) => `${"#".repeat(depth)} ${text.replace(/ #(?=#*$)/, " \\#")}`,
  afterGroupHeading: "\n\n",
  text: (words) => words.replace(SPECIAL, (mark) => (mark === "<" ? "&lt;" : `\\${mark}`)),
  lineStart: (line) => line.replace(/^(\d{1,9}(?=[.)](?: |$))|(?=[>|=+:-]|#+(?: |$)))/, "$1\\"),
  code: (words, fence) => fence + words + fence,
  codeBlock: (lines, fence) => [fence, ...lines, fence.replace(/[^`]/g, "")],
  strong: (text) => `**${text}**`,
  link: (text, address) => `[${text}](${address})`,
  headingDepth: (line, next) => {
    const marks = /^#{1,6}(?= )/.exec(line)?.[0].length;
    const isUnderlined = /^[^\s*+-]/.test(line) && /^(?:={3,}|-{3,})\s*$/.test(next);
    return marks ?? (isUnderlined ? 1 + Number(next.startsWith("-")) : 0);
  },
};
