import { type CommitType, isCommitType } from "../convention/types.ts";

/** What a name such as `fix/ENV-12-null-token` says. */
export interface BranchClues {
  type?: CommitType;
  /** `ENV-12`, or `#12` for a bare number. */
  ticket?: string;
  /** The description, in lower case: null, token. */
  words: string[];
}

const TYPE_WORDS: ReadonlyMap<string, CommitType> = new Map([
  ["feature", "feat"],
  ["features", "feat"],
  ["bug", "fix"],
  ["bugfix", "fix"],
  ["hotfix", "fix"],
  ["fixes", "fix"],
  ["doc", "docs"],
  ["tests", "test"],
  ["refactoring", "refactor"],
  ["performance", "perf"],
]);

const LONG_LIVED =
  /^(?:main|master|trunk|dev|develop(?:ment)?|next|staging|production|stable|patch-\d+|v?\d[\d.x]*)$|^releases?[/-]/;
const KEYED_TICKET = /(?<![A-Za-z\d])([A-Z][A-Z\d]{1,9}-\d{1,7})(?![A-Za-z\d.])/;
const NUMBERED_TICKET = /(?:^|\/)(?:(?:issues?|gh)[-_/]?|#)?(\d{1,7})(?=$|[-_/](?!\d))/;
/** These look like ticket keys and are not. */
const STANDARDS = /^(?:UTF|SHA|ISO|RFC|CVE|HTTP|TLS|AES|PEP|ES)-/;

function typeOf(word: string): CommitType | undefined {
  return isCommitType(word) ? word : TYPE_WORDS.get(word);
}

export function readBranchName(name: string | undefined): BranchClues {
  if (name === undefined || LONG_LIVED.test(name)) return { words: [] };
  const keyed = KEYED_TICKET.exec(name);
  const match = keyed && !STANDARDS.test(keyed[0]) ? keyed : NUMBERED_TICKET.exec(name);
  const ticket = match ? (match === keyed ? match[1] : `#${match[1]}`) : undefined;
  const rest = match ? name.replace(match[0], match[0].startsWith("/") ? "/" : "") : name;
  const segments = rest.toLowerCase().split("/");
  const words = (segments.at(-1) ?? "").split(/[-_ ]+/).filter((word) => word !== "");
  const inFolder = segments
    .slice(0, -1)
    .map(typeOf)
    .find((type) => type !== undefined);
  const leading = inFolder ? undefined : typeOf(words[0] ?? "");
  return { type: inFolder ?? leading, ticket, words: leading ? words.slice(1) : words };
}
