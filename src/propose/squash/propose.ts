import { fieldProblems } from "../../convention/answers.ts";
import { mentionedTickets } from "../../convention/message/tickets.ts";
import { type Convention, type Field, fieldFor } from "../../convention/model.ts";
import { BREAKAGE } from "../../convention/presets.ts";
import { isCommitType } from "../../convention/types.ts";
import { sumOf } from "../../text/lists.ts";
import { messageOf, type Proposal } from "../proposal.ts";
import { type Overrides, type ProposalRequest, type ProposalResult, propose } from "../propose.ts";
import { withPlacesFor } from "../request.ts";
import { namesPlace } from "../style.ts";
import {
  isBreaking,
  isSilent,
  mostSignificant,
  type RangeCommit,
  type RealCommit,
  rank,
  realCommits,
  standingCommits,
} from "./commits.ts";
import { type Notes, notesOf } from "./notes.ts";

export interface Squash {
  result: ProposalResult;
  /** The commits that say what they do, oldest first. */
  commits: RealCommit[];
}

/** Mends the proposals that it can, and puts first those that a check of the header would pass. */
export type Vetting = (proposals: readonly Proposal[], result: ProposalResult) => Proposal[];

const MOST_LISTED = 50;

function distinct(texts: readonly (string | undefined)[]): string[] {
  return [...new Set(texts)].filter((text): text is string => Boolean(text));
}

/** The author's own type and scope, where the convention takes them. */
function overridesFrom({ type, mark, scope: written, shape }: RealCommit, convention: Convention): Overrides {
  const field = fieldFor(convention, "scope");
  const hasTypes = fieldFor(convention, "type") !== undefined;
  // Among areas, `docs: x` has one, and `fix: x` still needs one.
  const scope = written || (!hasTypes && namesPlace(mark) ? mark : "");
  const isSaid = scope !== "" || (shape === "conventional" && hasTypes);
  const fits = isSaid && field && field.kind !== "multi-select" && fieldProblems(field, scope).length === 0;
  return { type: isCommitType(type) ? type : undefined, scope: fits ? scope : undefined };
}

function bodyFrom(commits: readonly RealCommit[], isLed: boolean): string {
  const headers = distinct(commits.map(({ header }) => header));
  if (headers.length === 1) {
    const prose = commits.map(({ message }) => notesOf(message).prose);
    return distinct([isLed ? "" : `- ${headers[0]}`, ...prose]).join("\n\n");
  }
  const more = headers.length > MOST_LISTED ? [`and ${headers.length - MOST_LISTED} more`] : [];
  return [...headers.slice(0, MOST_LISTED), ...more].map((header) => `- ${header}`).join("\n");
}

/** A last footer that holds the lines as they were written. */
function withTrailers(convention: Convention, lines: readonly string[]): Convention {
  if (lines.length === 0) return convention;
  const field: Field = { name: "+trailers", kind: "multiline", meaning: "footer", default: lines.join("\n") };
  return { ...convention, fields: [...convention.fields, field], footers: [...convention.footers, field.name] };
}

/** Puts breaking notes and tickets in the convention's own fields, and in trailers where it has none. */
function carryOver(result: ProposalResult, body: string | undefined, notes: readonly Notes[]): ProposalResult {
  const breakage = distinct(notes.flatMap((note) => note.breakages)).join("\n") || undefined;
  const tickets = distinct(notes.map((note) => note.ticket));
  const trailers = distinct(notes.flatMap((note) => note.trailers));
  const convention = withPlacesFor({ body: Boolean(body) }, result.convention);
  const ticketField = fieldFor(convention, "ticket");
  const isInFooter = ticketField !== undefined && convention.footers.includes(ticketField.name);
  const carry = (proposal: Proposal): Proposal => {
    const ticket = proposal.ticket ?? tickets[0];
    const isRepeated =
      isInFooter && !ticketField.required && mentionedTickets(trailers.join("\n")).includes(ticket ?? "");
    return { ...proposal, body: body ?? proposal.body, breakage, ticket: isRepeated ? undefined : ticket };
  };
  const [first, ...others] = result.proposals;
  const text = messageOf(carry(first), convention, result.branch);
  const named = new Set(mentionedTickets(`${text}\n${trailers.join("\n")}`));
  const hasPlace = (fieldFor(convention, "breakage")?.kind ?? "confirm") !== "confirm";
  const lines = [
    ...(breakage && !hasPlace ? [`${BREAKAGE.prefix}${breakage}`] : []),
    ...tickets.filter((ticket) => !named.has(ticket)).map((ticket) => `Refs: ${ticket}`),
    ...trailers.filter((line) => !text.split("\n").includes(line)),
  ];
  return { ...result, convention: withTrailers(convention, lines), proposals: [carry(first), ...others.map(carry)] };
}

/** Most of the work, and of a weightier kind, is in commits such as `wip`: the others name only a side of it. */
function isSideline(led: Proposal, fromDiff: Proposal, commits: RealCommit[], all: RangeCommit[]): boolean {
  const weightOf = (some: RangeCommit[]): number => sumOf(some, ({ weight }) => weight);
  return rank(fromDiff) > rank(led) && weightOf(all.filter(isSilent)) > weightOf(commits) && !commits.some(isBreaking);
}

/** One message for several commits, given oldest first. What the diff alone suggests comes after their own words. */
export function proposeSquash(given: ProposalRequest, range: readonly RangeCommit[], vet: Vetting): Squash {
  const standing = standingCommits(range);
  const commits = realCommits(standing);
  const lead = mostSignificant(commits);
  const breaking = given.overrides.breaking ?? (standing.some(isBreaking) || undefined);
  const request = { ...given, overrides: { ...given.overrides, breaking } };
  const notes = standing.map(({ message }) => notesOf(message));
  const fromDiff = propose(request);
  if (!lead) return { result: carryOver(fromDiff, undefined, notes), commits };

  const { overrides, hint, count } = request;
  const own = hint === undefined ? overridesFrom(lead, fromDiff.convention) : {};
  const led = propose({
    ...request,
    hint: hint ?? lead.subject,
    overrides: { ...overrides, type: overrides.type ?? own.type, scope: overrides.scope ?? own.scope },
  });
  const [authors] = led.proposals;
  const others = hint === undefined ? fromDiff.proposals.filter(({ subject }) => subject !== authors.subject) : [];
  const yields = isSideline(authors, fromDiff.proposals[0], commits, standing);
  const ranked = others.toSpliced(yields ? 1 : 0, 0, authors);
  const [best = authors, ...rest] = hint === undefined ? vet(ranked, led) : ranked;
  const isLed = !others.some(({ subject }) => subject === best.subject);
  const listed = overrides.body !== false && bodyFrom(commits, isLed);
  const body = [hint && best.body, listed].filter(Boolean).join("\n\n");
  const result = carryOver({ ...led, proposals: [best, ...rest.slice(0, count - 1)] }, body || undefined, notes);
  return { result, commits };
}
