import type { Config } from "../config/config.ts";
import { isMarkedBreaking, type ParsedHeader, parseHeader } from "../convention/message/lenient.ts";
import { parserOf } from "../convention/message/strict.ts";
import { answeredTickets, ticketsIn, withoutPullNumber } from "../convention/message/tickets.ts";
import { breakingFooters, footerTickets } from "../convention/message/trailers.ts";
import {
  type Answers,
  type Convention,
  type Field,
  fieldFor,
  fieldNamed,
  itemsOf,
  originOf,
} from "../convention/model.ts";
import { headerOf } from "../convention/render.ts";
import { type CommitType, typeOfWord } from "../convention/types.ts";
import { keepsToList, typeOfValue } from "../convention/vocabulary.ts";

/** A commit's message, as reports read it. One that is not in the convention's format is read as well as it can be. */
export interface Entry {
  /** It has the convention's format, and a type that the convention takes or has retired. */
  follows: boolean;
  /** Empty without a type. */
  writtenType: string;
  /** What the written type counts as, by `changelog.retired`. */
  type: string;
  /** The commit type that it stands for, if any: `feat` for `add` or `✨`. */
  kind: CommitType | undefined;
  scope: string;
  /** Without a pull request's number. */
  subject: string;
  breaking: boolean;
  /** What the message says of the breakage. */
  notes: string[];
  /** Those of the header, the ticket field and footers such as `Closes #12`. */
  tickets: string[];
  /** Empty when the message is not in the convention's format. */
  answers: Answers;
}

type TypeReading = Pick<Entry, "type" | "kind"> & { isTaken: boolean };

const NO_ANSWERS: Answers = new Map();

/** Some projects have a type for it. */
function isBreakingHeader(header: string): boolean {
  return isMarkedBreaking(header) || /^breaking: /i.test(header);
}

function textOf(answers: Answers, field: Field | undefined): string {
  return field ? itemsOf(answers.get(field.name)).join(", ") : "";
}

/** The type that groups entries: the configured field, or else a word before an emoji that may go with it. */
export function typeFieldOf(convention: Convention, { changelog }: Pick<Config, "changelog">): Field | undefined {
  const typed = convention.fields.filter(({ meaning, kind }) => meaning === "type" && kind !== "derived");
  return fieldNamed(convention, changelog?.typeField) ?? typed.find(({ required }) => required) ?? typed[0];
}

function typeReader(field: Field | undefined, retired: Record<string, string> = {}): (written: string) => TypeReading {
  const successors = new Map(Object.entries(retired));
  const known = new Map<string, TypeReading>();
  const read = (written: string): TypeReading => {
    const type = successors.get(written) ?? written;
    const isListed = !field || !keepsToList(field) || field.options?.some(({ value }) => value === type) === true;
    const kind = type === "" ? undefined : (typeOfWord(type.toLowerCase()) ?? (field && typeOfValue(field, type)));
    return { type, kind, isTaken: isListed || successors.has(written) || (written === "" && !field?.required) };
  };
  return (written) => {
    const reading = known.get(written) ?? read(written);
    known.set(written, reading);
    return reading;
  };
}

/** The texts that open these fields below the header. An empty one is a field that any body may hold. */
function labelsBelowHeader(convention: Convention, fields: readonly (Field | undefined)[]): string[] {
  const inHeader = headerOf(convention.format);
  return convention.fields
    .filter((field) => fields.includes(originOf(convention, field)) && !inHeader.includes(`{${field.name}}`))
    .map(({ prefix = "" }) => prefix.trim());
}

/** Without `allAnswers`, `answers` may hold the header's alone: most bodies are then not parsed, which is much faster. */
export function entryReader(
  convention: Convention,
  config: Pick<Config, "changelog">,
  { allAnswers = true } = {},
): (message: string) => Entry {
  const parse = parserOf(convention);
  const typeField = typeFieldOf(convention, config);
  const subjectField = fieldNamed(convention, config.changelog?.subjectField) ?? fieldFor(convention, "subject");
  const [scopeField, breakingField, breakageField, ticketField] = (
    ["scope", "breaking", "breakage", "ticket"] as const
  ).map((meaning) => fieldFor(convention, meaning));
  const readType = typeReader(typeField, config.changelog?.retired);
  const shown = [typeField, subjectField, scopeField, breakingField, breakageField, ticketField];
  const labels = allAnswers ? [""] : labelsBelowHeader(convention, shown);

  const isFlagged = (answers: Answers): boolean =>
    breakingField !== undefined &&
    Boolean(answers.get(breakingField.name)) &&
    !/^no?$/i.test(textOf(answers, breakingField));

  /** Without a type field, `fix: x` would be a subject, or an area. */
  const partsOf = (header: string, answers: Answers | undefined): Omit<ParsedHeader, "shape"> => {
    const mark = answers ? textOf(answers, typeField) : "";
    const past = mark === "" ? parseHeader(header) : undefined;
    if (past && (!answers || past.mark !== "")) return past;
    const scope = textOf(answers ?? NO_ANSWERS, scopeField);
    if (past?.scope && scope === "") return past;
    return { type: "", mark, scope, subject: withoutPullNumber(textOf(answers ?? NO_ANSWERS, subjectField) || header) };
  };

  return (message) => {
    const header = headerOf(message).trim();
    const body = message.slice(header.length);
    const parsed = parse(labels.some((label) => body.includes(label)) ? message : header);
    const answers = parsed ?? NO_ANSWERS;
    const { mark, scope, subject, type: pastType } = partsOf(header, parsed);
    const { type, kind, isTaken } = readType(mark);
    const footers = breakingFooters(body);
    const notes = footers.length > 0 ? footers : itemsOf(breakageField && answers.get(breakageField.name));
    const tickets = ticketsIn(header).concat(answeredTickets(textOf(answers, ticketField)), footerTickets(body));
    return {
      follows: parsed !== undefined && isTaken,
      writtenType: mark,
      type,
      kind: kind ?? (type === mark ? typeOfWord(pastType) : undefined),
      scope,
      subject,
      breaking: notes.length > 0 || isFlagged(answers) || (mark !== "" && isBreakingHeader(header)),
      notes: notes.filter((note) => note !== ""),
      tickets: tickets.length > 1 ? [...new Set(tickets)] : tickets,
      answers,
    };
  };
}
