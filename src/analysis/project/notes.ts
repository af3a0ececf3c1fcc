import { splitPrefix } from "../../convention/message/lenient.ts";
import { isCommitType } from "../../convention/types.ts";
import { fileName } from "../../text/paths.ts";
import type { ClassifiedFile, NoteFact } from "../facts.ts";
import { isChangelog } from "../roles.ts";
import { findHeadings, frontMatterLength, markupOf, plainText } from "./markup.ts";

const MAX_NOTES = 50;
const MAX_NOTE_LINES = 10;
const BULLET = /^ {0,1}[-*+] +(?=\S)/;
const LEVELS = ["major", "minor", "patch"];
/** What release tools add to a changelog by themselves. */
const BOILERPLATE = /^(?:updated dependencies|thank you|(?:new )?contributors)\b/i;
/** Without one of these before it, a note would say something else. */
const TELLING_TYPES = ["revert", "security"];

/** A fragment is news only when its file is new. */
export function hasNewNotes({ path, status, addedLines }: ClassifiedFile): boolean {
  return addedLines > 0 && (status === "added" || isChangelog(path));
}

export function findNotes(file: ClassifiedFile, text: string): NoteFact[] {
  const notes = isChangelog(file.path) ? newBullets(file, text) : [fragmentOf(file.path, text)];
  return notes
    .filter(({ text, category = "" }) => text !== "" && !BOILERPLATE.test(text) && !BOILERPLATE.test(category))
    .map(withoutTypePrefix);
}

/** A note that is written as a commit header calls itself by that header's type. */
function withoutTypePrefix(note: NoteFact): NoteFact {
  const prefix = splitPrefix(note.text);
  if (!prefix?.isWellSpaced || prefix.tag !== undefined) return note;
  const { word, subject } = prefix;
  return isCommitType(word) && !TELLING_TYPES.includes(word) ? { ...note, text: subject, category: word } : note;
}

function fragmentOf(path: string, text: string): NoteFact {
  const lines = text.trim().split("\n");
  const start = frontMatterLength(lines);
  const first = lines.findIndex((line, index) => index >= start && line.trim() !== "");
  const note = { text: first < 0 ? "" : sentenceAt(lines, first), path };
  // Towncrier: 123.bugfix.md
  if (start === 0)
    return {
      ...note,
      category: /\.(?!md$|rst$|txt$)([a-z]+)(?:\.\d+)?(?:\.(?:md|rst|txt))?$/.exec(fileName(path))?.[1],
      packages: [],
    };
  // Changesets: "@acme/ui": patch. Covector: "core": patch:bug
  const bumps = lines.slice(1, start - 1).flatMap((line) => {
    const [, name, level, tag] = /^["']?([^"':]+)["']?: *["']?(major|minor|patch)(?::([\w-]+))?/.exec(line) ?? [];
    return name && level ? { name, level, tag } : [];
  });
  const largest = LEVELS.map((level) => bumps.find((bump) => bump.level === level)).find(Boolean);
  return { ...note, category: largest?.tag?.toLowerCase() ?? largest?.level, packages: bumps.map((bump) => bump.name) };
}

function newBullets({ path, hunks }: ClassifiedFile, after: string): NoteFact[] {
  // A bullet that takes the place of another is a rewording.
  const positions = hunks
    .filter((hunk) => !hunk.removed.some((line) => BULLET.test(line)))
    .flatMap((hunk) => hunk.added.flatMap((line, index) => (BULLET.test(line) ? hunk.newStart - 1 + index : [])))
    .slice(0, MAX_NOTES);
  if (positions.length === 0) return [];
  const lines = after.split("\n", Math.max(...positions) + MAX_NOTE_LINES);
  const moved = new Set(hunks.flatMap((hunk) => hunk.removed));
  const headings = findHeadings(lines, markupOf(path) ?? "markdown");
  return positions
    .filter((position) => !moved.has(lines[position] ?? ""))
    .map((position) => ({
      text: sentenceAt(lines, position),
      category: categoryOf(headings.findLast((heading) => heading.line < position && heading.level > 1)?.title),
      packages: [],
      path,
    }));
}

/** The heading of a release is no category. `Patch Changes` is what a changeset calls `patch`. */
function categoryOf(title = ""): string | undefined {
  const words = plainText(title)
    .toLowerCase()
    .replace(/:\w+:|[^\p{L}\d .&/-]/gu, "")
    .trim();
  if (words === "" || /\d|unreleased|upcoming|^(?:next|main|master)\b/.test(words)) return undefined;
  return LEVELS.find((level) => words === `${level} changes`) ?? words;
}

function sentenceAt(lines: readonly string[], first: number): string {
  const following = lines.slice(first + 1, first + MAX_NOTE_LINES);
  const end = following.findIndex((line) => !/^\s*[^\s*+#>|-]/.test(line) || line.includes("```"));
  const paragraph = [lines[first], ...following.slice(0, end < 0 ? undefined : end)].join(" ");
  return firstSentence(plainText(paragraph.replace(/^\s*(?:[-*+]|#+) +/, "")));
}

const COMMIT = String.raw`(?=[a-f]*\d)[\da-f]{7,40}\b`;
/** Where a note came from: a pull request of any repository, a commit or an address. */
const SOURCE = String.raw`\[?(?:(?:[\w.-]{1,40}\/[\w.-]{1,40}|PR)?#\d+|${COMMIT}|https?:\/\/[^\s)]+(?![^\s)]))\]?`;
const CREDIT = String.raw`(?:(?:by|see|fixes|closes|PR|issue) )?(?:${SOURCE}|@[\w-]+(?![\w-]))`;

// "(#12, by @ann)", "[#12]", "#12 abc1234 Thanks @ann! - ", ", closes #12" and " by @ann in #12"
const BRACKETED = new RegExp(String.raw` ?[([]${CREDIT}(?:[, ]+${CREDIT}){0,5}[)\]]`, "gi");
const LEADING = new RegExp(String.raw`^(?: ?(?:#\d+|${COMMIT}|Thanks @[\w-]+)[:!]?(?= ))+ (?:- )?`);
const TRAILING =
  /(?:,? (?:closes|fixes)|,? (?:by|thanks(?: to)?) @[\w-]+.*| -|:)$|,? (?:closes |fixes |in )?#\d+(?:,? #\d+)*$/i;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|incl|cf)|\.)[.!](?: |$)/;

/** The first sentence of a note in plain text, without ticket numbers and credits. */
function firstSentence(text: string): string {
  const bare = text.replace(BRACKETED, "").replace(LEADING, "").trim();
  const end = bare.search(SENTENCE_END);
  return (end < 0 ? bare : bare.slice(0, end)).replace(TRAILING, "");
}
