// What a ticket looks like, and where a header, a text or a branch name has one.

export type TicketPlace = "start" | "after-type" | "scope" | "before-subject" | "end";

/** Where a header has its ticket, and the text that goes with it. */
export interface TicketUse {
  place: TicketPlace;
  prefix: string;
  suffix: string;
}

interface Split {
  use: TicketUse;
  rest: string;
}

const KEY = String.raw`[A-Z][A-Z\d]{1,9}-`;
const NUMBER = String.raw`\d{1,7}`;
/** For building patterns. `isTicket` has the last word on what they match. */
export const TICKET_PATTERN = `(?:${KEY}|gh-|#)${NUMBER}`;

const TICKET = new RegExp(`^${TICKET_PATTERN}$`);
/** These look like ticket keys and are not. */
const STANDARDS = /^(?:UTF|UCS|SHA|ISO|RFC|CVE|HTTP|TLS|AES|RSA|PEP|ES|GPT|GPL|BSD|X86)-/;

/** `ENV-12` or `#12`. */
export function isTicket(text: string): boolean {
  return text !== "" && TICKET.test(text) && !STANDARDS.test(text);
}

/** `#12` or `ENV-12`, but not in `owner/name#12`, an address or `&#12;`. */
export const TICKET_IN_TEXT = new RegExp(String.raw`(?<![\w/&#=-])(?:#|${KEY})${NUMBER}(?![\w-]|\.\d)`, "g");

/** The tickets that stand by themselves, and so can be made into links. */
export function ticketsIn(text: string): string[] {
  return text.match(TICKET_IN_TEXT)?.filter(isTicket) ?? [];
}

/** Every ticket that a text mentions, also one inside an address: `https://host/browse/ENV-12`. */
export function mentionedTickets(text: string): string[] {
  return text.split(/[^\w#-]+/).filter(isTicket);
}

/** The tickets in a ticket field, where a bare `12` is `#12`. */
export function answeredTickets(answer: string): string[] {
  if (answer === "") return [];
  const words = answer.split(/[,\s]+/).filter((word) => /^(?:#?|[a-z]\w{0,20}-)\d{1,12}$/i.test(word));
  return words.map((word) => (/^\d/.test(word) ? `#${word}` : word));
}

const LEADING = new RegExp(String.raw`^([[(]?)(${TICKET_PATTERN})([\])]?(?::| -| \|)? +)(?=\S)`);
const TRAILING = new RegExp(
  String.raw`(,? [[(]?(?:(?:[Cc]lose|[Ff]ixe|[Rr]esolve|[Rr]ef)s?:? |[Ff]ix )?)(${TICKET_PATTERN})([\])]?)$`,
);
/** In "add a test for #12" the ticket is part of the sentence. */
const OPEN_ENDED = /(?:^| )(?:for|in|of|from|to|by|with|and|on|see|fix|issue|bug|revert)$/i;
const PULL_NUMBER = / \(#\d+\)$/;

export function withoutLeadingTicket(text: string, place: TicketPlace): Split | undefined {
  const match = LEADING.exec(text);
  if (!match || !isTicket(match[2] as string)) return undefined;
  return { use: { place, prefix: match[1] as string, suffix: match[3] as string }, rest: text.slice(match[0].length) };
}

export function withoutTrailingTicket(text: string): Split | undefined {
  const last = text.at(-1) ?? "";
  const match = "0123456789])".includes(last) ? TRAILING.exec(text) : null;
  if (!match || !isTicket(match[2] as string)) return undefined;
  const [, prefix = "", , suffix = ""] = match;
  const rest = text.slice(0, match.index);
  const isEnclosed = prefix.includes("(") || prefix.includes("[");
  if (isEnclosed !== (suffix !== "") || (!isEnclosed && OPEN_ENDED.test(rest))) return undefined;
  return { use: { place: "end", prefix, suffix }, rest };
}

export function withoutPullNumber(header: string): string {
  let whole = header;
  while (whole.endsWith(")") && PULL_NUMBER.test(whole)) whole = whole.slice(0, whole.lastIndexOf(" "));
  return whole;
}

/** A key in lower case is not told from `node-20`, so it is no ticket. */
const KEY_IN_BRANCH = new RegExp(String.raw`(?<![A-Za-z\d])${KEY}${NUMBER}(?![A-Za-z\d.])`, "g");
const NAMED_NUMBER = /(?:^|[-_/])(?:(?:issues?|gh)[-_/]?|#)(\d{1,7})(?=$|[-_/])/i;
/** A number that starts the name or a folder of it, unless it begins a date or counts something: `404-page`. */
const BARE_NUMBER =
  /(?:^|\/)(?!(?:40[0134]|50[03])[-_](?:page|error|response|status)|(?:32|64)[-_]bit)([1-9]\d{0,5})(?=$|[-_/](?!\d))/;

/** `text` is the part of the name that says it: `issue-12` for `#12`. */
export function ticketInBranch(name: string): { ticket: string; text: string } | undefined {
  const keyed = name.match(KEY_IN_BRANCH)?.find((text) => isTicket(text) && !text.startsWith("GH-"));
  if (keyed) return { ticket: keyed, text: keyed };
  const match = NAMED_NUMBER.exec(name) ?? BARE_NUMBER.exec(name);
  return match ? { ticket: `#${match[1]}`, text: match[0].replace(/^[-_/]/, "") } : undefined;
}
