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
