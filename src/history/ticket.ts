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

const TICKET = /^(?:[A-Z][A-Z\d]{1,9}-|gh-|#)\d{1,7}$/;
/** These look like ticket keys and are not. */
const STANDARDS = /^(?:UTF|UCS|SHA|ISO|RFC|CVE|HTTP|TLS|AES|RSA|PEP|ES|GPT|GPL|BSD|X86)-/;
const LEADING = /^([[(]?)((?:[A-Z][A-Z\d]{1,9}-|gh-|#)\d{1,7})([\])]?(?::| -| \|)? +)(?=\S)/;
const TRAILING =
  /(,? [[(]?(?:(?:[Cc]lose|[Ff]ixe|[Rr]esolve|[Rr]ef)s?:? |[Ff]ix )?)((?:[A-Z][A-Z\d]{1,9}-|gh-|#)\d{1,7})([\])]?)$/;
/** In "add a test for #12" the ticket is part of the sentence. */
const OPEN_ENDED = /(?:^| )(?:for|in|of|from|to|by|with|and|on|see|fix|issue|bug|revert)$/i;

/** `ENV-12` or `#12`. */
export function isTicket(text: string): boolean {
  return text !== "" && TICKET.test(text) && !STANDARDS.test(text);
}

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
