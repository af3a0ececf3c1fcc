// What a trailer looks like: as Conventional Commits describes footers, and last as git itself reads them.
import { ticketsIn } from "./tickets.ts";

/** The start of `Refs: x`, `Closes #1` or `BREAKING CHANGE: x`. */
export const TRAILER = /^(?:BREAKING CHANGE|[A-Za-z][\w-]{0,40})(?::(?: |\n|$)| #| [A-Z]{2,10}-\d)/;
export const BREAKING_LABEL = /^BREAKING[ -]CHANGES?:/m;

/** A key with a hyphen, as in `Reviewed-by: A`, is a trailer even amid prose, where `Note: x` is none. */
const HYPHENATED = /^\w+(?:-\w+)+: /;
const CO_AUTHOR = /^co-authored-by: /i;

const CLOSES = "close[sd]?|fix(?:e[sd])?|resolve[sd]?";
const REFERS = `${CLOSES}|refs?|references|tickets?|issues?|jira`;
const CLOSING_WORD = new RegExp(CLOSES, "i");
const REFERRING_WORD = new RegExp(String.raw`^(?:${REFERS})\b`, "i");
const CLOSING_LINES = new RegExp(String.raw`^(?:${CLOSES}):? +#\d+(?:, *#\d+)*`, "gim");
const REFERRING_LINES = new RegExp(String.raw`^(?:${REFERS}):? +(?=#|[a-z\d]{2,10}-\d).*`, "gim");
const REFERRING_START = new RegExp(String.raw`^(?:${REFERS})(?:: | (?=\S*[#/-]\d))`, "i");
const CLAIMING_LINES = new RegExp(
  String.raw`^(?:[\w-]+-by: |BREAKING[ -]CHANGE: |(?:${CLOSES}|refs?):? (?:#|[A-Z]+-)\d).*$`,
  "gim",
);

/** `Refs: x`, but not `Closes #1`, which git does not take for a trailer. */
export function isKeyedTrailer(line: string): boolean {
  return TRAILER.exec(line)?.[0].endsWith(": ") ?? false;
}

export function isSignOff(line: string): boolean {
  return line.startsWith("Signed-off-by: ");
}

export function isCoAuthor(line: string): boolean {
  return CO_AUTHOR.test(line);
}

/** `Reviewed-by: A`, but not a sentence that opens with `no-fixup: `. */
export function isNamedTrailer(line: string): boolean {
  return /^[A-Z][a-z]*-/.test(line) && HYPHENATED.test(line);
}

/** A line that does nothing but refer to tickets, by number or by address. */
export function isReference(line: string): boolean {
  return REFERRING_START.test(line) && /\d\.?$/.test(line);
}

/** Whether the words before a ticket close it. */
export function closesTicket(words: string): boolean {
  return CLOSING_WORD.test(words);
}

/** The tickets of lines such as `Refs: #12`. Those that a body only mentions are not the commit's own. */
export function footerTickets(body: string): string[] {
  return body.match(REFERRING_LINES)?.flatMap(ticketsIn) ?? [];
}

/** The issues that GitHub closes when the message is merged. */
export function closedTickets(message: string): string[] {
  return message.match(CLOSING_LINES)?.flatMap(ticketsIn) ?? [];
}

/** Empties the lines that credit a person, announce a breaking change or refer to a ticket. */
export function withoutClaimingTrailers(body: string): string {
  return body.replace(CLAIMING_LINES, "");
}

/** The dashes are those that GitHub puts between the messages of a squash and its trailers. */
function endsNote(line: string): boolean {
  return (TRAILER.test(line) && (HYPHENATED.test(line) || REFERRING_WORD.test(line))) || line.startsWith("---------");
}

/** The text of each `BREAKING CHANGE:` footer, up to the next trailer. It may be empty. */
export function breakingFooters(body: string): string[] {
  if (!body.includes("BREAKING")) return [];
  const notes: string[][] = [];
  let open: string[] | undefined;
  for (const line of body.split("\n")) {
    if (BREAKING_LABEL.test(line)) {
      open = [line.replace(BREAKING_LABEL, "")];
      notes.push(open);
    } else if (endsNote(line)) open = undefined;
    else open?.push(line);
  }
  return notes.map((lines) => lines.join("\n").trim());
}

const GIT_TRAILER = /^([A-Za-z\d-]+)[ \t]*:(.*)$/s;
const PATCH_START = /^---(?:\s|$)/;

function isWrittenByGit(line: string): boolean {
  return isSignOff(line) || line.startsWith("(cherry picked from commit ");
}

function lastParagraph(lines: readonly string[]): readonly string[] {
  const patch = lines.findIndex((line) => PATCH_START.test(line));
  const text = lines.slice(0, patch < 0 ? undefined : patch).filter((line) => !line.startsWith("#"));
  const end = text.findLastIndex((line) => line.trim() !== "");
  const blank = text.findLastIndex((line, index) => index < end && line.trim() === "");
  return blank < 0 ? [] : text.slice(blank + 1, end + 1);
}

/**
 * What `git interpret-trailers --parse` prints. The last paragraph counts if it is all trailers, or if a quarter of it
 * is and git wrote one of them.
 */
export function gitTrailers(lines: readonly string[]): string[] {
  const paragraph = lastParagraph(lines);
  const trailers: string[] = [];
  let others = 0;
  let isOpen = false;
  for (const line of paragraph) {
    const match = GIT_TRAILER.exec(line);
    if (isOpen && /^\s/.test(line)) trailers.push(`${trailers.pop()} ${line.trim()}`);
    else isOpen = match !== null;
    if (match) trailers.push(`${match[1]}: ${match[2]?.trim()}`);
    else if (!isOpen && !isWrittenByGit(line)) others++;
  }
  const isMixed = paragraph.some(isWrittenByGit) && trailers.length * 3 >= others;
  return others === 0 || isMixed ? trailers : [];
}
