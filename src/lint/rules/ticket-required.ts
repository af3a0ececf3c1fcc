import { mentionedTickets } from "../../convention/message/tickets.ts";
import { compilePattern, patternProblem } from "../../text/pattern.ts";
import { printableLine } from "../../text/printable.ts";
import { faultAt, SECTIONS } from "../checks/pieces.ts";
import { fieldMeaning } from "../parse/convention.ts";
import type { Rule } from "../rule.ts";

export const ticketRequired: Rule = {
  name: "ticket-required",
  section: SECTIONS.footer,
  value: {
    expected: "a regular expression",
    accepts: (value) => typeof value === "string" && patternProblem(value) === undefined,
  },
  check: (parts, { convention, value }) => {
    const { lines, header } = parts;
    if (typeof value === "string")
      return (
        !lines.some(compilePattern(value).test) &&
        faultAt(header, `The message names no ticket that matches /${printableLine(value)}/.`)
      );
    const isAnswered = parts.answers?.has(fieldMeaning(convention, "ticket")?.name ?? "");
    const isNamed = isAnswered || parts.hasReference || lines.some((line) => mentionedTickets(line).length > 0);
    return !isNamed && faultAt(header, "The message names no ticket, such as #12 or ABC-12.");
  },
};
