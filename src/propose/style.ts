import { formatOf } from "../convention/format.ts";
import {
  type DetailedHeader,
  type HeaderShape,
  type ParsedHeader,
  parseHeader,
} from "../convention/message/lenient.ts";
import type { TicketPlace, TicketUse } from "../convention/message/tickets.ts";
import type { Convention, Field, Option } from "../convention/model.ts";
import {
  BODY,
  BREAKAGE,
  BREAKING,
  DEFAULT_CONVENTION,
  SCOPE,
  SUBJECT,
  TICKET,
  TICKET_FOOTER,
  TYPE,
  typeOption,
} from "../convention/presets.ts";
import { firstLetterOf } from "../convention/render.ts";
import {
  COMMIT_TYPES,
  type CommitType,
  coversType,
  isCommitType,
  NARROW_EMOJI,
  RELEASE_EMOJI,
  spells,
  typeOfEmoji,
  UPGRADE_EMOJI,
  usualEmoji,
} from "../convention/types.ts";
import { capitalised } from "../english/words.ts";
import type { Neighbour } from "./neighbours.ts";

/** The most frequent value, if at least `share` of all are it. Of equally frequent ones, the first. */
export function mostFrequent<T>(values: readonly T[], share = 0): T | undefined {
  const alike = Map.groupBy(values, (value) => (typeof value === "object" ? JSON.stringify(value) : value));
  let most: T[] = [];
  for (const group of alike.values()) if (group.length > most.length) most = group;
  return most.length >= share * values.length ? most[0] : undefined;
}

const MOST_HEADERS = 60;
const LEAST_HEADERS = 5;
const CLEAR_MAJORITY = 0.6;
/** `doc: x` fits both shapes. From this share of words that are no types, the types are areas as well. */
const AREA_SHARE = 0.4;
/** Where areas clearly outnumber `feat:` and `fix:`, this share of them is enough, however many `docs:` there are. */
const LEAST_AREA_SHARE = 0.2;
/** A recent change of style outweighs the old one after about this many commits. */
const HALF_LIFE = 20;

/** Headers that git, a forge or a release tool worded. */
const STOCK = /^(?:Revert "|Reapply "|Merge |(?:fixup|squash|amend)! |[Ii]nitial commit$|v?\d+\.\d\S*$)/;

/** `docs` and `ci` name a part of a project as well as a type. `fix` and `feat` name none. */
export function namesPlace(mark: string): boolean {
  return /^(?:docs?|documentation|tests?|build|ci|deps?|release|misc|perf|security)$/i.test(mark);
}

export function isWorded({ commit, shape }: Neighbour): boolean {
  return shape !== "plain" || !STOCK.test(commit.header);
}

/** The newest headers that people worded themselves. */
export function recentHeaders(neighbours: readonly Neighbour[]): Neighbour[] {
  const recent: Neighbour[] = [];
  for (const neighbour of neighbours) {
    if (neighbour.commit.automated || !isWorded(neighbour)) continue;
    if (recent.push(neighbour) === MOST_HEADERS) break;
  }
  return recent;
}

/** Undefined with too little history, or without a clear majority. */
export function houseShape(recent: readonly Neighbour[]): HeaderShape | undefined {
  if (recent.length < LEAST_HEADERS) return undefined;
  const votes = { conventional: 0, area: 0, emoji: 0, bracketed: 0, plain: 0 };
  let [total, scoped, typed] = [0, 0, 0];
  for (const [position, { shape, scope, mark }] of recent.entries()) {
    const weight = 0.5 ** (position / HALF_LIFE);
    votes[shape] += weight;
    total += weight;
    if (shape === "conventional" && scope !== "") scoped += weight;
    if (shape === "conventional" && (scope !== "" || !namesPlace(mark))) typed += weight;
  }
  const typesAreAreas =
    (votes.area >= AREA_SHARE * (votes.area + votes.conventional) && votes.area > 3 * scoped) ||
    (votes.area >= LEAST_AREA_SHARE * total && votes.area > 1.5 * typed);
  const areas = votes.area + (typesAreAreas ? votes.conventional - scoped : 0);
  // A plain header is one without an area, so the two shapes make a majority together.
  if (areas + votes.plain >= CLEAR_MAJORITY * total) return areas > votes.plain ? "area" : "plain";
  return (["conventional", "emoji", "bracketed"] as const).find((shape) => votes[shape] >= CLEAR_MAJORITY * total);
}

/** Among areas, the `deps` of `deps: x` is no type of the project's own. */
export function withoutAreasAsTypes(neighbours: Neighbour[]): Neighbour[] {
  if (houseShape(recentHeaders(neighbours)) !== "area") return neighbours;
  return neighbours.map((each) => (each.type === "" || isCommitType(each.type) ? each : { ...each, type: "" }));
}

type Marked = Pick<ParsedHeader, "type" | "mark" | "scope">;

export const DEPENDENCY_SCOPE = "deps";

const DEPENDENCY_MARKS: ReadonlySet<string> = new Set(["deps", "Deps", "dep", "⬆", "⬆️", ":arrow_up:"]);
/** One slip is no spelling. */
const LEAST_USES = 2;

/** The mark says that dependencies changed, as the scope does in `build(deps)`. */
export function isDependencyMark(mark: string): boolean {
  return DEPENDENCY_MARKS.has(mark);
}

function optionsOf(headers: readonly Marked[], usual: (type: CommitType) => string, leastUses: number): Option[] {
  const byType = Map.groupBy(headers, ({ type, mark }) => (isDependencyMark(mark) ? DEPENDENCY_SCOPE : type));
  const spelling = (type: string): string | undefined => {
    const marks = byType.get(type)?.map(({ mark }) => mark) ?? [];
    return marks.length >= leastUses ? mostFrequent(marks) : undefined;
  };
  const options: Option[] = COMMIT_TYPES.map((type) => typeOption(type, spelling(type) ?? usual(type)));
  const value = spelling(DEPENDENCY_SCOPE);
  const asScope = headers.filter(({ scope }) => scope === DEPENDENCY_SCOPE).length;
  if (value === undefined || asScope >= (byType.get(DEPENDENCY_SCOPE)?.length ?? 0)) return options;
  return [...options, { value, description: "Only dependencies", means: ["build", "chore"], scope: DEPENDENCY_SCOPE }];
}

/** The project's word for each type. One that it has not used yet follows the case of the others. */
function wordOptions(headers: readonly Marked[]): Option[] {
  const cases = headers.map(({ mark }) =>
    mark === mark.toLowerCase() ? "lower" : mark === mark.toUpperCase() ? "upper" : "capital",
  );
  const usualCase = mostFrequent(cases);
  const usual = (type: CommitType): string => {
    if (usualCase === "upper" || (usualCase === "capital" && type === "ci")) return type.toUpperCase();
    return usualCase === "capital" ? capitalised(type) : type;
  };
  return optionsOf(headers, usual, LEAST_USES);
}

/** The project's emoji for each type, or else its gitmoji. One of narrower meaning is an option of its own. */
function emojiOptions(headers: readonly Marked[]): Option[] {
  const asShortcode = mostFrequent(headers.map(({ mark }) => mark.startsWith(":"))) ?? false;
  // An emoji that is no gitmoji has the meaning of the type that it stands beside.
  const wide = headers.filter(({ mark }) => coversType(mark) || isDependencyMark(mark) || !typeOfEmoji(mark));
  const options = optionsOf(wide, (type) => usualEmoji(type, asShortcode), 1);
  const narrow = NARROW_EMOJI.filter((each) => !options.some(({ value }) => spells(value, each))).flatMap((each) => {
    const used = headers.find(({ mark }) => spells(mark, each))?.mark;
    const value = used ?? (asShortcode ? each.shortcode : each.emoji);
    const isOffered = used !== undefined || each === RELEASE_EMOJI || each === UPGRADE_EMOJI;
    return isOffered ? { value, description: each.description, means: [typeOfEmoji(value) ?? "chore"] } : [];
  });
  return [...options, ...narrow];
}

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

function ticketHabit(headers: readonly DetailedHeader[]): TicketUse | undefined {
  const uses = headers.flatMap(({ ticket }) => ticket ?? []);
  return uses.length >= Math.max(LEAST_TICKETS, TICKET_SHARE * headers.length) ? mostFrequent(uses) : undefined;
}

function subjectField(headers: readonly DetailedHeader[]): Field {
  const letters = headers.flatMap(({ subject }) => firstLetterOf(subject) ?? []);
  const stops = headers.map(({ subject }) => subject.endsWith("."));
  return { ...SUBJECT, style: { firstLetter: mostFrequent(letters, USUAL), finalDot: mostFrequent(stops, USUAL) } };
}

/** The emoji of a project that writes one as well as the type, if it stands at this place. */
function emojiAt(place: "start" | "before-subject", headers: readonly DetailedHeader[]): Pieces {
  const marked = headers.flatMap(({ type, emoji }) =>
    emoji?.place === place ? { type, mark: emoji.text, scope: "" } : [],
  );
  if (marked.length < USUAL * headers.length) return [];
  const options = emojiOptions(marked);
  return [
    { ...OPEN_TYPE, name: "emoji", question: "Which emoji goes with it?", required: false, options, suffix: " " },
  ];
}

function conventionalLead(headers: readonly DetailedHeader[], ticketAt: (place: TicketPlace) => Pieces): Pieces {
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
function otherLead(shape: HeaderShape, headers: readonly DetailedHeader[]): Pieces {
  const frame = mostFrequent(headers.filter(({ scope }) => scope !== "").map((header) => header.frame));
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
export function learnConvention(neighbours: readonly Neighbour[]): Convention {
  const recent = recentHeaders(neighbours);
  const shape = houseShape(recent);
  if (shape === undefined) return DEFAULT_CONVENTION;
  const headers = recent.filter((header) => header.shape === shape).map(({ commit }) => parseHeader(commit.header));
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
