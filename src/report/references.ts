import { TRAILER } from "../convention/footers.ts";
import { isTicket } from "../history/ticket.ts";

/** `#12` or `ENV-12`, but not in `owner/name#12`, an address or `&#12;`. `isTicket` has the last word. */
export const TICKET_IN_TEXT = /(?<![\w/&#=-])(?:#|[A-Z][A-Z\d]{1,9}-)\d{1,7}(?![\w-]|\.\d)/g;
const TICKET_LINE = /^(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?|tickets?|issues?):? +(?=#|[a-z\d]{2,10}-\d).*/gim;
const BREAKAGE = /^BREAKING[ -]CHANGES?: */;
/** A note is prose, in which `Before:` or `Note: x` opens no trailer. */
const NOTE_END = /^(?:[\w]+(?:-\w+)+: |(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?|ticket|issue)\b)/i;

export function ticketsIn(text: string): string[] {
  return text.match(TICKET_IN_TEXT)?.filter(isTicket) ?? [];
}

/** The tickets in a ticket field, where a bare `12` is `#12`. */
export function answeredTickets(answer: string): string[] {
  if (answer === "") return [];
  const words = answer.split(/[,\s]+/).filter((word) => /^(?:#?|[a-z]\w{0,20}-)\d{1,12}$/i.test(word));
  return words.map((word) => (/^\d/.test(word) ? `#${word}` : word));
}

/** The tickets of lines such as `Closes #12`. Those that a body only mentions are not the commit's own. */
export function footerTickets(body: string): string[] {
  return body.match(TICKET_LINE)?.flatMap(ticketsIn) ?? [];
}

/** The text of each `BREAKING CHANGE:` footer, up to the next trailer. It may be empty. */
export function breakingFooters(body: string): string[] {
  if (!body.includes("BREAKING")) return [];
  const notes: string[][] = [];
  let open: string[] | undefined;
  for (const line of body.split("\n")) {
    if (BREAKAGE.test(line)) {
      open = [line.replace(BREAKAGE, "")];
      notes.push(open);
    } else if ((TRAILER.test(line) && NOTE_END.test(line)) || line.startsWith("---------")) open = undefined;
    else open?.push(line);
  }
  return notes.map((lines) => lines.join("\n").trim());
}
