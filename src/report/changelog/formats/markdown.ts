import type { Markup } from "./markup.ts";

/** An underscore inside a word means nothing, and a final `!` would turn a link after it into an image. */
const SPECIAL = /[\\`*[\]<~$]|&(?=#?\w+;)|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])|!$/g;
/** Some changelogs have no marks on their releases: `v1.2.0 - May 1, 2024`. */
const BARE_RELEASE = /^v?\d+\.\d+[\w.-]{0,40} +[-(/].{0,30}\b(?:19|20)\d\d\b/;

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
  verbatimEnd: (line) => {
    const fence = /^ {0,3}(`{3,}(?!`)(?=[^`]*$)|~{3,})/.exec(line)?.[1];
    if (fence) return (later) => later.trimStart().startsWith(fence);
    return line.startsWith("<!--") && !line.includes("-->") ? (later) => later.includes("-->") : undefined;
  },
  headingDepth: (line, next) => {
    const marks = /^#{1,6}(?= )/.exec(line)?.[0].length;
    const isUnderlined = /^[^\s*+-]/.test(line) && /^(?:={3,}|-{3,})\s*$/.test(next);
    if (marks === undefined && isUnderlined) return next.startsWith("=") ? 1 : 2;
    return marks ?? (BARE_RELEASE.test(line) ? 2 : 0);
  },
};
