import { extensionOf } from "../../text/paths.ts";

export type Markup = "markdown" | "rst" | "asciidoc";

export interface Heading {
  /** As written, with any inline marks. */
  title: string;
  level: number;
  /** 0-based. */
  line: number;
}

const MARKUPS = new Map<string, Markup>([
  ["md", "markdown"],
  ["mdx", "markdown"],
  ["qmd", "markdown"],
  ["markdown", "markdown"],
  ["rst", "rst"],
  ["adoc", "asciidoc"],
  ["asciidoc", "asciidoc"],
]);

export const MAX_TITLE_LENGTH = 300;
const MAX_PROSE_LENGTH = 1000;

export function markupOf(path: string): Markup | undefined {
  return MARKUPS.get(extensionOf(path));
}

export function findHeadings(lines: readonly string[], markup: Markup): Heading[] {
  if (markup === "rst") return rstHeadings(lines);
  return markup === "asciidoc" ? asciidocHeadings(lines) : markdownHeadings(lines);
}

/** The number of lines that front matter takes up. */
export function frontMatterLength(lines: readonly string[]): number {
  const [mark] = lines;
  return mark === "---" || mark === "+++" ? lines.indexOf(mark, 1) + 1 : 0;
}

function markdownHeadings(lines: readonly string[]): Heading[] {
  const start = frontMatterLength(lines);
  const headings = lines.slice(0, start).flatMap((text, line) => {
    const title = /^title ?[:=] *["']?([^|>"' ].*?)["']?$/.exec(text.slice(0, MAX_TITLE_LENGTH).trimEnd())?.[1];
    return title ? { title, level: 1, line } : [];
  });
  let closer: string | undefined;
  for (let line = start; line < lines.length; line++) {
    const text = lines[line] ?? "";
    if (closer) {
      if (closer === "-->" ? text.includes(closer) : closesFence(text.trim(), closer)) closer = undefined;
      continue;
    }
    closer = closerOf(text.trimStart());
    const heading = closer ? undefined : (hashHeading(text, line) ?? underlinedHeading(lines, line, start));
    if (heading) headings.push(heading);
  }
  return headings;
}

/** What ends the code fence or comment that a line opens. */
function closerOf(text: string): string | undefined {
  if (text.startsWith("<!--")) return text.includes("-->") ? undefined : "-->";
  if (!text.startsWith("```") && !text.startsWith("~~~")) return undefined;
  const fence = /^(?:`+|~+)/.exec(text)?.[0] ?? "";
  return text.includes("`", fence.length) ? undefined : fence;
}

function closesFence(text: string, fence: string): boolean {
  return text.startsWith(fence) && isRule(text);
}

function isRule(text: string): boolean {
  return text.length >= 3 && text === text.charAt(0).repeat(text.length);
}

function hashHeading(text: string, line: number): Heading | undefined {
  if (text[0] !== "#" || text.length > MAX_TITLE_LENGTH) return undefined;
  const [, marks, title] = /^(#{1,6})[ \t]+(\S.*?)(?: +#+)?$/.exec(text.trimEnd()) ?? [];
  return marks && title ? { title, level: marks.length, line } : undefined;
}

function underlinedHeading(lines: readonly string[], line: number, start: number): Heading | undefined {
  const under = lines[line + 1] ?? "";
  if ((under[0] !== "=" && under[0] !== "-") || !isRule(under.trimEnd())) return undefined;
  const title = lines[line] ?? "";
  const standsAlone = line === start || lines[line - 1]?.trim() === "";
  return standsAlone && /^[^\s<>|*:-]/.test(title) ? { title, level: under[0] === "=" ? 1 : 2, line } : undefined;
}

/** Levels follow the order in which a document first uses each style of underline. */
function rstHeadings(lines: readonly string[]): Heading[] {
  const styles: string[] = [];
  return lines.flatMap((text, line) => {
    const under = lines[line + 1]?.trimEnd() ?? "";
    if (!"=-~^\"'`#*+".includes(under.charAt(0)) || !isRule(under)) return [];
    const title = text.trim();
    const hasOverline = lines[line - 1]?.trimEnd() === under;
    if (title === "" || isRule(title) || under.length < title.length || (text[0] === " " && !hasOverline)) return [];
    const style = `${under[0]} ${hasOverline}`;
    if (!styles.includes(style)) styles.push(style);
    return { title, level: styles.indexOf(style) + 1, line };
  });
}

function asciidocHeadings(lines: readonly string[]): Heading[] {
  let delimiter: string | undefined;
  return lines.flatMap((text, line) => {
    if (delimiter) {
      if (text === delimiter) delimiter = undefined;
      return [];
    }
    if (/^(?:-{4,}|\.{4,}|\/{4,}|\+{4,})$/.test(text)) delimiter = text;
    const [, marks, title] = /^(={1,6}) (\S.*)/.exec(text) ?? [];
    return marks && title ? { title, level: marks.length, line } : [];
  });
}

/** Without links, tags, anchors and emphasis. What is inside code marks is kept as it is. */
export function plainText(marked: string): string {
  const unlinked = marked
    .slice(0, MAX_PROSE_LENGTH)
    .replace(/!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])/g, "")
    .replace(/\[([^[\]]*)\](?:\([^)]*\)|\[[^[\]]*\])/g, "$1")
    // YAML front matter may spell an emoji as an escape.
    .replace(/\\U[\dA-F]{8}/g, "")
    .replace(/:[a-z:]{2,20}:(?=`)| <[^<>`]*>(?=`_)|(?<=`)__?(?!\w)/g, "");
  const parts = unlinked.split(/`+/).map((part, index) => (index % 2 === 1 ? part : withoutMarks(part)));
  return parts.join("").replace(/\s+/g, " ").trim();
}

function withoutMarks(text: string): string {
  return text
    .replace(/<\/?(?:a|b|i|em|br|img|code|kbd|span|sup|small|strong|div|p|Badge)\b[^<>]*>|<!--.*?-->/g, "")
    .replace(/\\?\{ ?(?:#|\.[a-z]|\/\*)[^{}]*\}|\*\*|(?<!\S)[*_](?=[a-z][^*_]*[*_](?!\w))([^*_]*)[*_]/gi, "$1")
    .replace(/[*_](\([\w ./-]+\))[*_]/g, "$1")
    .replace(/\\(?=[^\w\s]|_)/g, "");
}
