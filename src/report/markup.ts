/** How one text format writes the parts of a changelog, and finds its headings again. */
export interface Markup {
  /** What a new file starts with. */
  title: string;
  /** The depth of a release's heading. */
  depth: number;
  heading(text: string, depth: number): string;
  /** What stands between a group's heading and its first entry. */
  afterGroupHeading: string;
  /** Keeps a user's words from being read as markup. */
  text(words: string): string;
  /** The same for what the start of a line or of a list item could mean. */
  lineStart(line: string): string;
  code(words: string, fence: string): string;
  codeBlock(lines: readonly string[], fence: string): string[];
  strong(text: string): string;
  link(text: string, address: string): string;
  /** If the line opens a code block or a comment, the test for the line that closes it. */
  verbatimEnd(line: string): ((line: string) => boolean) | undefined;
  /** The depth of the heading on this line, or 0. */
  headingDepth(line: string, next: string): number;
}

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

/** A version or "Unreleased" alone on its line, or with a date or title after it. */
const RELEASE_LINE = /^(?:(?:version|release) )?(?:\S{0,100}\d\.\d\S{0,100}|\[?unreleased\]?:?)(?:\s*$| +[-–—(/\d])/i;

export const PLAIN: Markup = {
  title: "",
  depth: 1,
  // Git drops the lines of a tag message that start with `#`.
  heading: (text) => text.replace(/^#/, " #"),
  afterGroupHeading: "\n",
  text: (words) => words,
  lineStart: (line) => line,
  code: (words, fence) => fence + words + fence,
  codeBlock: (lines) => lines.map((line) => `  ${line}`),
  strong: (text) => text,
  link: (text) => text,
  verbatimEnd: () => undefined,
  headingDepth: (line, next) => {
    if (RELEASE_LINE.test(line)) return 1;
    return /^ ?[^\s*-]/.test(line) && next.startsWith("- ") ? 2 : 0;
  },
};
