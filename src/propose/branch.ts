import { type CommitType, typeOfWord } from "../convention/types.ts";
import { isTicket } from "../history/ticket.ts";

/** What a name such as `fix/ENV-12-null-token` says. */
export interface BranchClues {
  type?: CommitType;
  /** `ENV-12`, or `#12` for a bare number. */
  ticket?: string;
  /** The description, in lower case: null, token. */
  words: string[];
}

const LONG_LIVED =
  /^(?:main|master|trunk|dev|develop(?:ment)?|next|staging|production|stable|(?:.*-)?patch-\d+|v?\d+(?:\.[\dx]+)+(?:-\w+)?|v\d+|\d+(?:-[\dx]+)*-stable)$|^releases?[/-]/;
/** A key in lower case is not told from `node-20`, so it is no ticket. */
const KEYED_TICKET = /(?<![A-Za-z\d])[A-Z][A-Z\d]{1,9}-\d{1,7}(?![A-Za-z\d.])/g;
const NAMED_NUMBER = /(?:^|[-_/])(?:(?:issues?|gh)[-_/]?|#)(\d{1,7})(?=$|[-_/])/i;
/** A number that starts the name or a folder of it, unless it begins a date or counts something: `404-page`. */
const BARE_NUMBER =
  /(?:^|\/)(?!(?:40[0134]|50[03])[-_](?:page|error|response|status)|(?:32|64)[-_]bit)([1-9]\d{0,5})(?=$|[-_/](?!\d))/;

function findTicket(name: string): { ticket: string; text: string } | undefined {
  const keyed = name.match(KEYED_TICKET)?.find((text) => isTicket(text) && !text.startsWith("GH-"));
  if (keyed) return { ticket: keyed, text: keyed };
  const match = NAMED_NUMBER.exec(name) ?? BARE_NUMBER.exec(name);
  return match ? { ticket: `#${match[1]}`, text: match[0].replace(/^[-_/]/, "") } : undefined;
}

export function readBranchName(name: string | undefined): BranchClues {
  if (name === undefined || name === "main" || LONG_LIVED.test(name)) return { words: [] };
  const found = findTicket(name);
  const segments = (found ? name.replace(found.text, "") : name).toLowerCase().split("/");
  const typed = segments.slice(0, -1).findIndex((segment) => typeOfWord(segment) !== undefined);
  // Folders before the type, or without one, are mostly the author's name.
  const words = segments
    .slice(typed < 0 ? -1 : typed + 1)
    .flatMap((segment) => segment.split(/[-_]+/))
    .filter((word) => word !== "");
  const type = typeOfWord((typed < 0 ? words[0] : segments[typed]) ?? "");
  return { type, ticket: found?.ticket, words: type && typed < 0 ? words.slice(1) : words };
}
