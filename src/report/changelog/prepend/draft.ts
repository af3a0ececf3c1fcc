import { shortHash } from "../../../text/short-hash.ts";
import type { Markup } from "../formats/markup.ts";
import { headingDepths, type Section } from "./sections.ts";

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
