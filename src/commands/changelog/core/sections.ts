import { Failure } from "../../../failure.ts";
import type { Markup } from "../../../report/markup.ts";
import { shortHash } from "../../../text/printable.ts";
import { readVersionName, seriesOf, type VersionName } from "./versions.ts";

/** A run of a file's lines, with their line endings: a release, or what stands around releases. */
export interface Section {
  /** What its heading names, if it is a release. */
  names: VersionName | "unreleased" | undefined;
  depth: number;
  lines: string[];
}

const LONGEST_HEADING = 1000;

/** For each line, the depth of the heading on it, or 0. Code blocks and comments hold none. */
function headingDepths(lines: readonly string[], markup: Markup): number[] {
  let closes: ((line: string) => boolean) | undefined;
  let opened = 0;
  const depths = lines.map((line, position) => {
    if (closes) {
      if (closes(line)) closes = undefined;
      return 0;
    }
    [closes, opened] = [markup.verbatimEnd(line), position + 1];
    return closes ? 0 : markup.headingDepth(line, lines[position + 1] ?? "");
  });
  if (!closes) return depths;
  throw new Failure("cannot-start", `Line ${opened} of the changelog opens a block that hides the rest. Close it.`);
}

/** The words of a heading, without its marks, links and tags. */
export function headingWords(line: string): string[] {
  const bare = line
    .slice(0, LONGEST_HEADING)
    .replace(/\]\([^)]*\)|\[\[[^\]]*\](?=\[)|<[^>]*>/g, " ")
    .replace(/[\\\u200b]/g, "");
  return bare.match(/[^\s#*[\](),:`]+/g) ?? [];
}

/** One word may come first, as in "Version 1.2.0". */
function releaseNamed(line: string): Section["names"] {
  const [first = "", second = ""] = headingWords(line);
  return first.toLowerCase() === "unreleased" ? "unreleased" : (readVersionName(first) ?? readVersionName(second));
}

export function splitSections(text: string, markup: Markup): Section[] {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const depths = headingDepths(lines, markup);
  let open: Section = { names: undefined, depth: 0, lines: [] };
  const sections = [open];
  for (const [position, line] of lines.entries()) {
    const depth = depths[position] ?? 0;
    const names = depth > 0 ? releaseNamed(line) : undefined;
    if (names || (depth > 0 && depth <= open.depth)) {
      open = { names, depth: names ? depth : 0, lines: [] };
      sections.push(open);
    }
    open.lines.push(line);
  }
  return sections;
}

/** `1.2.0` in a heading stands for the tags `v1.2.0` and `pkg@1.2.0` too. */
export function isSectionOf({ names }: Section, tag: VersionName | undefined): boolean {
  if (typeof names !== "object" || names.version !== tag?.version) return false;
  return ["", seriesOf(tag.prefix)].includes(seriesOf(names.prefix));
}

/** A list item with its indented lines, or any other line. */
export interface Block {
  text: string;
  /** The blank lines after it. */
  gap: string;
}

/** A heading and what stands under it. The first group of a draft has no heading. */
export interface DraftGroup {
  heading: Block | undefined;
  blocks: Block[];
}

const HASH = /\b[\da-f]{7,64}\b/g;

export function isItem({ text }: Block): boolean {
  return text.startsWith("- ") || text.startsWith("* ");
}

/** Shortened, in the order of the text. */
export function hashesIn(text: string): string[] {
  return text.match(HASH)?.map(shortHash) ?? [];
}

/** The commit that an entry is for. */
export function hashOf(block: Block): string | undefined {
  return isItem(block) ? hashesIn(block.text.split("\n", 1)[0] as string).at(-1) : undefined;
}

/** A section's heading line, with the underline that it may have, and its other lines. */
export function splitHeading({ lines }: Section): [heading: string, body: string[]] {
  const bare = lines.map((line) => line.replace(/\r?\n$/, ""));
  const length = /^(?:={3,}|-{3,})\s*$/.test(bare[1] ?? "") ? 2 : 1;
  return [bare.slice(0, length).join("\n"), bare.slice(length)];
}

/** Takes apart the lines of a release that is not yet final, so that entries can come and go around the rest. */
export function readDraft(lines: readonly string[], markup: Markup): DraftGroup[] {
  const depths = headingDepths(lines, markup);
  let group: DraftGroup = { heading: undefined, blocks: [] };
  const groups = [group];
  let last: Block | undefined;
  for (const [position, line] of lines.entries()) {
    if (line.trim() === "") {
      if (last) last.gap += `\n${line}`;
    } else if (last && isItem(last) && !depths[position] && /^\s/.test(line)) {
      Object.assign(last, { text: `${last.text}${last.gap}\n${line}`, gap: "" });
    } else if (depths[position]) {
      last = { text: line, gap: "" };
      group = { heading: last, blocks: [] };
      groups.push(group);
    } else {
      last = { text: line, gap: "" };
      group.blocks.push(last);
    }
  }
  return groups;
}

export function writeDraft(heading: string, groups: readonly DraftGroup[]): string {
  const written = groups.map((group) => {
    const blocks = group.heading ? [group.heading, ...group.blocks] : group.blocks;
    return blocks.map(({ text, gap }, position) => (position < blocks.length - 1 ? text + gap : text)).join("\n");
  });
  return [heading, ...written.filter(Boolean)].join("\n\n");
}
