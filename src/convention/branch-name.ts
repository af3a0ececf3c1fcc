import { ticketInBranch } from "./message/tickets.ts";
import { type CommitType, typeOfWord } from "./types.ts";

/** What a name such as `fix/ENV-12-null-token` says. */
export interface BranchName {
  type?: CommitType;
  /** `ENV-12`, or `#12` for a bare number. */
  ticket?: string;
  /** The description, in lower case: null, token. */
  words: string[];
}

const LONG_LIVED =
  /^(?:main|master|trunk|dev|develop(?:ment)?|next|staging|production|stable|(?:.*-)?patch-\d+|v?\d+(?:\.[\dx]+)+(?:-\w+)?|v\d+|\d+(?:-[\dx]+)*-stable)$|^releases?[/-]/;

export function readBranchName(name: string | undefined): BranchName {
  if (name === undefined || name === "main" || LONG_LIVED.test(name)) return { words: [] };
  const found = ticketInBranch(name);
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
