import { Failure } from "../../../failure.ts";
import type { Markup } from "../formats/markup.ts";
import { readVersionName, seriesOf, type VersionName } from "../versions.ts";

/** A run of a file's lines, with their line endings: a release, or what stands around releases. */
export interface Section {
  /** What its heading names, if it is a release. */
  names: VersionName | "unreleased" | undefined;
  depth: number;
  lines: string[];
}

const LONGEST_HEADING = 1000;

/** For each line, the depth of the heading on it, or 0. Code blocks and comments hold none. */
export function headingDepths(lines: readonly string[], markup: Markup): number[] {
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
