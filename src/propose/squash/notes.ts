import { headerOf } from "../../convention/render.ts";
import { parsePastHeader, withoutPullNumber } from "../../history/header.ts";
import { isTicket } from "../../history/ticket.ts";

/** A message taken apart into what a squash must carry over, and the rest. */
export interface Notes {
  /** The body, without what follows here. */
  prose: string;
  breakages: string[];
  /** Whole lines that name a ticket or a co-author. */
  trailers: string[];
  /** The ticket in the header. */
  ticket: string | undefined;
}

const BREAKAGE = /^BREAKING[ -]CHANGES?:/;
const CO_AUTHOR = /^co-authored-by: /i;
const REFERENCE =
  /^(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?|references|issues?|ticket|jira)(?:: | (?=\S*[#/-]\d))/i;
const OTHER_TRAILER = /^[A-Z][a-z]*(?:-[A-Za-z]+)+: /;
const CLOSES = /close|fix|resolve/i;

export function ticketsIn(text: string): string[] {
  return text.split(/[^\w#-]+/).filter(isTicket);
}

export function notesOf(message: string): Notes {
  const header = headerOf(message);
  const use = parsePastHeader(header).ticket;
  const ticket = use && ticketsIn(withoutPullNumber(header)).at(use.place === "end" ? -1 : 0);
  const trailers = ticket && CLOSES.test(use.prefix) ? [`Closes ${ticket}`] : [];
  const prose: string[] = [];
  const breakages: string[][] = [];
  let open = prose;
  for (const line of message.split("\n").slice(1)) {
    if (BREAKAGE.test(line)) {
      open = [line.replace(BREAKAGE, "")];
      breakages.push(open);
    } else if (CO_AUTHOR.test(line) || (REFERENCE.test(line) && /\d\.?$/.test(line))) trailers.push(line);
    else if (!OTHER_TRAILER.test(line)) open.push(line);
  }
  const textOf = (lines: string[]): string => lines.join("\n").trim();
  return { prose: textOf(prose), breakages: breakages.map(textOf).filter(Boolean), trailers, ticket };
}
