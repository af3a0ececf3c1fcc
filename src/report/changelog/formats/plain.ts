import type { Markup } from "./markup.ts";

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
