import { expect, test } from "bun:test";
import { mentionedTickets, ticketsIn } from "../../src/convention/message/tickets.ts";
import { breakingFooters, closedTickets, footerTickets, isReference } from "../../src/convention/message/trailers.ts";

test.each(["Closes #12", "fixed: #12", "Refs: #12", "References: #12", "Tickets: #12", "Issue #12", "Jira: #12"])(
  "a squash and a changelog both take %j for a reference",
  (line) => {
    expect(isReference(line)).toBe(true);
    expect(footerTickets(line)).toEqual(["#12"]);
    expect(breakingFooters(`BREAKING CHANGE: it stops\nNote: early\n${line}`)).toEqual(["it stops\nNote: early"]);
  },
);

test("only a closing word at the start of a line closes", () => {
  expect(closedTickets("fix: trim\n\nIt fixes #1.\n\nRefs: #2\nCloses #3, #4")).toEqual(["#3", "#4"]);
});

test("a ticket inside an address is mentioned, but is not one to link", () => {
  const text = "ENV-1 in UTF-8, see https://example.invalid/browse/ENV-2 and owner/name#3";
  expect(ticketsIn(text)).toEqual(["ENV-1"]);
  expect(mentionedTickets(text)).toEqual(["ENV-1", "ENV-2"]);
});
