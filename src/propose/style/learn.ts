import { firstLetterOf } from "../../convention/first-letter.ts";
import { formatOf } from "../../convention/format.ts";
import type { Convention, Field } from "../../convention/model.ts";
import { DEFAULT_CONVENTION } from "../../convention/presets.ts";
import {
  BODY,
  BREAKAGE,
  BREAKING,
  SCOPE,
  SUBJECT,
  TICKET,
  TICKET_FOOTER,
  TYPE,
} from "../../convention/standard-fields.ts";
import { type DissectedHeader, type HeaderShape, parsePastHeader } from "../../history/header.ts";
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

/** History shows the usual types, and forbids no other. */
const OPEN_TYPE: Field = { ...TYPE, open: true };
/** Where the ticket stands in the scope's place, it moves down here when the user gives a scope. */
const DISPLACED_TICKET: Field = {
  name: "refs",
  kind: "derived",
  from: "ticket",
  unless: "ticket",
  prefix: TICKET_FOOTER.prefix,
};

function ticketHabit(headers: readonly DissectedHeader[]): TicketUse | undefined {
  const uses = headers.flatMap(({ ticket }) => ticket ?? []);
  return uses.length >= Math.max(LEAST_TICKETS, TICKET_SHARE * headers.length) ? habitOf(uses) : undefined;
}

function subjectField(headers: readonly DissectedHeader[]): Field {
  const letters = headers.flatMap(({ subject }) => firstLetterOf(subject) ?? []);
  const stops = headers.map(({ subject }) => subject.endsWith("."));
  return { ...SUBJECT, style: { firstLetter: habitOf(letters, USUAL), finalDot: habitOf(stops, USUAL) } };
}

/** The emoji of a project that writes one as well as the type, if it stands at this place. */
function emojiAt(place: "start" | "before-subject", headers: readonly DissectedHeader[]): Pieces {
  const marked = headers.flatMap(({ type, emoji }) =>
    emoji?.place === place ? { type, mark: emoji.text, scope: "" } : [],
  );
  if (marked.length < USUAL * headers.length) return [];
  const options = emojiOptions(marked).filter(({ scope }) => scope === undefined);
  return [
    { ...OPEN_TYPE, name: "emoji", question: "Which emoji goes with it?", required: false, options, suffix: " " },
  ];
}

function conventionalLead(headers: readonly DissectedHeader[], ticketAt: (place: TicketPlace) => Pieces): Pieces {
  return [
    ...emojiAt("start", headers),
    { ...OPEN_TYPE, options: wordOptions(headers) },
    ...ticketAt("after-type"),
    { ...SCOPE, prefix: "(", suffix: ")" },
    ...ticketAt("scope"),
    BREAKING,
    ": ",
    ...emojiAt("before-subject", headers),
  ];
}

/** What comes before the subject in the shapes that have no `!`. */
function otherLead(shape: HeaderShape, headers: readonly DissectedHeader[]): Pieces {
  const frame = habitOf(headers.filter(({ scope }) => scope !== "").map((header) => header.frame));
  if (shape === "area" || shape === "plain") return [{ ...SCOPE, suffix: ": ", ...frame }];
  const type =
    shape === "emoji"
      ? { options: emojiOptions(headers) }
      : { options: wordOptions(headers), prefix: "[", suffix: "]" };
  return [{ ...OPEN_TYPE, ...type }, { ...SCOPE, prefix: " ", suffix: ":", ...frame }, " "];
}

function conventionOf(pieces: Pieces, footers: Field[]): Convention {
  return {
    ...DEFAULT_CONVENTION,
    fields: [...pieces.filter((piece) => typeof piece !== "string"), ...footers],
    format: formatOf(pieces.map((piece) => (typeof piece === "string" ? piece : { field: piece.name }))),
    footers: footers.map(({ name }) => name),
  };
}

/** The way that the project's people have written their headers lately; Conventional Commits where that is unclear. */
export function learnConvention(precedents: readonly Precedent[]): Convention {
  const recent = recentHeaders(precedents);
  const shape = houseShape(recent);
  if (shape === undefined) return DEFAULT_CONVENTION;
  const headers = recent.filter((header) => header.shape === shape).map(({ commit }) => parsePastHeader(commit.header));
  const habit = ticketHabit(headers);
  const unless = habit?.place === "scope" ? SCOPE.name : undefined;
  const ticketAt = (place: TicketPlace): Pieces =>
    habit?.place === place ? [{ ...TICKET, prefix: habit.prefix, suffix: habit.suffix, unless }] : [];
  const lead = shape === "conventional" ? conventionalLead(headers, ticketAt) : otherLead(shape, headers);
  const ticketFooter = habit ? (unless ? [DISPLACED_TICKET] : []) : [TICKET_FOOTER];
  return conventionOf(
    [
      ...ticketAt("start"),
      ...lead,
      ...ticketAt("before-subject"),
      subjectField(headers),
      ...ticketAt("end"),
      "\n\n",
      BODY,
    ],
    [BREAKAGE, ...ticketFooter],
  );
}
