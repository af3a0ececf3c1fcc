import type { FileTexts } from "../../git/change.ts";
import { sumOf } from "../../text/lists.ts";
import type { HeadingFact } from "../facts.ts";
import { Pairing } from "../pairing.ts";
import { findHeadings, type Heading, MAX_TITLE_LENGTH, type Markup, plainText } from "./markup.ts";

interface Section extends Heading {
  parent: string | undefined;
  /** Up to the next heading of any level, without blank lines. */
  body: string[];
}

const MAX_HEADINGS = 100;
const MAX_RENAME_CANDIDATES = 30;

export function compareHeadings(path: string, texts: FileTexts, markup: Markup): HeadingFact[] {
  const changed = new Pairing(sectionsOf(texts.before, markup), sectionsOf(texts.after, markup)).joinBy((section) =>
    [section.level, section.title, ...section.body].join("\n"),
  );
  const { pairs, added, removed } = new Pairing(changed.removed.map(withPlainTitle), changed.added.map(withPlainTitle))
    .joinBy((section) => `${section.parent}\n${section.title}`)
    .joinBy((section) => section.title);
  const renames = findRenames(removed, added);
  const renamed = new Set(renames.flat());
  const fact = ({ title, level }: Section, change: HeadingFact["change"], lines: number): HeadingFact => ({
    text: title,
    level,
    change,
    lines,
    path,
  });
  const whole = (sections: Section[], change: "added" | "removed"): HeadingFact[] =>
    sections
      .filter((section) => !renamed.has(section))
      .map((section) => fact(section, change, section.body.length + 1));
  return [
    ...whole(added, "added"),
    ...whole(removed, "removed"),
    ...renames.map(([was, is]) => ({ ...fact(is, "renamed", changedLines(was, is) + 2), oldText: was.title })),
    ...pairs.map(([was, is]) => fact(is, "edited", changedLines(was, is) || 2)),
  ]
    .filter(({ text }) => text !== "")
    .slice(0, MAX_HEADINGS);
}

function sectionsOf(text: string, markup: Markup): Section[] {
  const lines = text.split("\n");
  const headings = findHeadings(lines, markup);
  const above: Heading[] = [];
  return headings.map((heading, index) => {
    while ((above.at(-1)?.level ?? 0) >= heading.level) above.pop();
    const parent = above.at(-1)?.title;
    above.push(heading);
    const body = lines.slice(heading.line + 1, headings[index + 1]?.line).filter((line) => line !== "");
    return { ...heading, parent, body };
  });
}

function withPlainTitle(section: Section): Section {
  return { ...section, title: plainText(section.title.slice(0, MAX_TITLE_LENGTH)) };
}

/** A heading is renamed when most of the text under it stayed. */
function findRenames(removed: Section[], added: Section[]): [Section, Section][] {
  const candidates = new Set(removed.slice(0, MAX_RENAME_CANDIDATES));
  return added.slice(0, MAX_RENAME_CANDIDATES).flatMap((is): [Section, Section][] => {
    const was = candidates.values().find((old) => isSameSection(old, is));
    return was && candidates.delete(was) ? [[was, is]] : [];
  });
}

function isSameSection(was: Section, is: Section): boolean {
  const wordsOf = ({ body }: Section): string[] => body.filter((line) => /\w/.test(line) && !line.startsWith("```"));
  const [before, after] = [wordsOf(was), wordsOf(is)];
  if (before.length + after.length === 0) return was.level === is.level && was.line === is.line;
  return new Set(before).intersection(new Set(after)).size * 2 >= Math.max(before.length, after.length);
}

function changedLines(was: Section, is: Section): number {
  const surplus = new Map<string, number>();
  for (const line of was.body) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of is.body) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  return sumOf(surplus.values(), (count) => Math.abs(count));
}
