import { firstLetterOf } from "../../convention/first-letter.ts";
import type { Convention, Field } from "../../convention/model.ts";
import { CONVENTIONAL } from "../../convention/presets.ts";
import { type DissectedHeader, dissectHeader, type HeaderShape } from "../../history/header.ts";
import type { TicketPlace, TicketUse } from "../../history/ticket.ts";
import type { Precedent } from "../precedents.ts";
import { habitOf } from "./habit.ts";
import { emojiOptions, wordOptions } from "./marks.ts";
import { houseShape, recentHeaders } from "./shape.ts";

/** Fields and literal text, in the order of a header. */
type Pieces = (Field | string)[];

const USUAL = 0.6;
/** Not every commit has a ticket, so fewer make a habit. */
const TICKET_SHARE = 0.25;
const LEAST_TICKETS = 3;

const BODY: Field = { name: "body", meaning: "body", prefix: "\n\n" };
const BREAKAGE: Field = { name: "breakage", meaning: "breakage", prefix: "BREAKING CHANGE: " };

function ticketHabit(headers: readonly DissectedHeader[]): TicketUse | undefined {
  const uses = headers.flatMap(({ ticket }) => ticket ?? []);
  return uses.length >= Math.max(LEAST_TICKETS, TICKET_SHARE * headers.length) ? habitOf(uses) : undefined;
}

function subjectField(headers: readonly DissectedHeader[]): Field {
  const letters = headers.flatMap(({ subject }) => firstLetterOf(subject) ?? []);
  const stops = headers.map(({ subject }) => subject.endsWith("."));
  return { name: "subject", meaning: "subject", firstLetter: habitOf(letters, USUAL), fullStop: habitOf(stops, USUAL) };
}

/** The emoji of a project that writes one as well as the type, if it stands at this place. */
function emojiAt(place: "start" | "before-subject", headers: readonly DissectedHeader[]): Pieces {
  const marked = headers.flatMap(({ type, emoji }) =>
    emoji?.place === place ? { type, mark: emoji.text, scope: "" } : [],
  );
  if (marked.length < USUAL * headers.length) return [];
  const options = emojiOptions(marked).filter(({ scope }) => scope === undefined);
  return [{ name: "emoji", meaning: "type", options, suffix: " " }];
}

function conventionalLead(headers: readonly DissectedHeader[], ticketAt: (place: TicketPlace) => Pieces): Pieces {
  const unless = ticketAt("scope").length > 0 ? "ticket" : undefined;
  return [
    ...emojiAt("start", headers),
    { name: "type", meaning: "type", options: wordOptions(headers) },
    ...ticketAt("after-type"),
    { name: "scope", meaning: "scope", prefix: "(", suffix: ")", unless },
    ...ticketAt("scope"),
    { name: "breaking", meaning: "breaking" },
    ": ",
    ...emojiAt("before-subject", headers),
  ];
}

/** What comes before the subject in the shapes that have no `!`. */
function otherLead(shape: HeaderShape, headers: readonly DissectedHeader[]): Pieces {
  const frame = habitOf(headers.filter(({ scope }) => scope !== "").map((header) => header.frame));
  if (shape === "area" || shape === "plain") return [{ name: "scope", meaning: "scope", suffix: ": ", ...frame }];
  const type =
    shape === "emoji"
      ? { options: emojiOptions(headers) }
      : { options: wordOptions(headers), prefix: "[", suffix: "]" };
  return [
    { name: "type", meaning: "type", ...type },
    { name: "scope", meaning: "scope", prefix: " ", suffix: ":", ...frame },
    " ",
  ];
}

function conventionOf(pieces: Pieces, footers: Field[]): Convention {
  return {
    ...CONVENTIONAL,
    fields: [...pieces.filter((piece) => typeof piece !== "string"), ...footers],
    format: pieces.map((piece) => (typeof piece === "string" ? piece : { field: piece.name })),
    footers: footers.map(({ name }) => name),
  };
}

/** The way that the project's people have written their headers lately; Conventional Commits where that is unclear. */
export function learnConvention(precedents: readonly Precedent[]): Convention {
  const recent = recentHeaders(precedents);
  const shape = houseShape(recent);
  if (shape === undefined) return CONVENTIONAL;
  const headers = recent.filter((header) => header.shape === shape).map(({ commit }) => dissectHeader(commit.header));
  const habit = ticketHabit(headers);
  const ticketAt = (place: TicketPlace): Pieces =>
    habit?.place === place ? [{ name: "ticket", meaning: "ticket", prefix: habit.prefix, suffix: habit.suffix }] : [];
  const lead = shape === "conventional" ? conventionalLead(headers, ticketAt) : otherLead(shape, headers);
  const ticketFooter = habit ? [] : CONVENTIONAL.fields.filter(({ meaning }) => meaning === "ticket");
  return conventionOf(
    [...ticketAt("start"), ...lead, ...ticketAt("before-subject"), subjectField(headers), ...ticketAt("end"), BODY],
    shape === "conventional" ? ticketFooter : [BREAKAGE, ...ticketFooter],
  );
}
