import { parseHeader } from "../../convention/message/lenient.ts";
import { mentionedTickets, withoutPullNumber } from "../../convention/message/tickets.ts";
import {
  BREAKING_LABEL,
  closesTicket,
  isCoAuthor,
  isNamedTrailer,
  isReference,
} from "../../convention/message/trailers.ts";
import { headerOf } from "../../convention/render.ts";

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

export function notesOf(message: string): Notes {
  const header = headerOf(message);
  const use = parseHeader(header).ticket;
  const ticket = use && mentionedTickets(withoutPullNumber(header)).at(use.place === "end" ? -1 : 0);
  const trailers = ticket && closesTicket(use.prefix) ? [`Closes ${ticket}`] : [];
  const prose: string[] = [];
  const breakages: string[][] = [];
  let open = prose;
  for (const line of message.split("\n").slice(1)) {
    if (BREAKING_LABEL.test(line)) {
      open = [line.replace(BREAKING_LABEL, "")];
      breakages.push(open);
    } else if (isCoAuthor(line) || isReference(line)) trailers.push(line);
    else if (!isNamedTrailer(line)) open.push(line);
  }
  const textOf = (lines: string[]): string => lines.join("\n").trim();
  return { prose: textOf(prose), breakages: breakages.map(textOf).filter(Boolean), trailers, ticket };
}
