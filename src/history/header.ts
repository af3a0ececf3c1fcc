import { leadingEmoji, typeOfEmoji } from "../convention/emoji.ts";
import { typeOfWord } from "../convention/types.ts";
import { isTicket, type TicketUse, withoutLeadingTicket, withoutTrailingTicket } from "./ticket.ts";

export type HeaderShape = "conventional" | "area" | "emoji" | "bracketed" | "plain";

/** An earlier header, taken apart without knowing the project's convention. */
export interface PastHeader {
  shape: HeaderShape;
  /** The commit type that it stands for, or the project's own word for one that gitmit lacks; else empty. */
  type: string;
  /** The type or emoji as it was written. */
  mark: string;
  /** The scope or area as it was written; else empty. */
  scope: string;
  /** Without tickets and a pull request's number. */
  subject: string;
}

/** A header with the details that only its style is learned from. */
export interface DissectedHeader extends PastHeader {
  ticket?: TicketUse;
  /** An emoji as well as a type: `✨ feat: x` has it first, `feat: ✨ x` before the subject. */
  emoji?: { text: string; place: "start" | "before-subject" };
  /** The punctuation around a scope, where the shape leaves it open. */
  frame?: { prefix: string; suffix: string };
}

const PULL_NUMBER = / \(#\d+\)$/;
const CONVENTIONAL = /^([a-zA-Z]+)(?:\[([^\]]*)\])?!?(?:\(([^()]*)\))?!?: +(\S.*)$/;
const AREA = /^([\w.@{*][\w./@{}*+-]*(?:, ?[\w./@{}*+-]+)*): +(\S.*)$/;
const BRACKETED = /^\[([\w./@+, -]{1,40})\](.+)$/;
const SCOPE_AFTER_MARK = /^(?:( ?\()([^()]+)(\):?)|( )([a-z][\w./-]*)(:)) +(\S.*)$/;

/** Types that projects add to the usual ones. Any other word counts as a type only with a scope after it. */
const OWN_TYPES: ReadonlySet<string> = new Set(["deps", "dep", "release", "wip", "improvement", "misc", "cleanup"]);

/** Inside brackets, these stand for a type as well. */
const BRACKETED_TYPES: ReadonlyMap<string, string> = new Map([
  ["add", "feat"],
  ["new", "feat"],
  ["imp", "feat"],
  ["ref", "refactor"],
  ["task", "chore"],
]);

function asConventional(line: string): DissectedHeader | undefined {
  const match = CONVENTIONAL.exec(line);
  if (!match) return undefined;
  const mark = match[1] as string;
  const word = mark.toLowerCase();
  const type = typeOfWord(word) ?? (match[3] !== undefined || OWN_TYPES.has(word) ? word : undefined);
  if (type === undefined) return undefined;
  const scope = match[3] ?? "";
  const found: DissectedHeader = { shape: "conventional", type, mark, scope, subject: match[4] as string };
  if (isTicket(scope)) return { ...found, scope: "", ticket: { place: "scope", prefix: "(", suffix: ")" } };
  if (match[2] === undefined) return found;
  return isTicket(match[2])
    ? { ...found, ticket: { place: "after-type", prefix: "[", suffix: "]" } }
    : { ...found, scope: scope || match[2] };
}

/** `rest` is what follows an emoji or a bracketed type. */
function marked(shape: HeaderShape, type: string, mark: string, rest: string): DissectedHeader {
  const match = SCOPE_AFTER_MARK.exec(rest);
  const scope = match?.[2] ?? match?.[5];
  if (!match || scope === undefined || isTicket(scope))
    return { shape, type, mark, scope: "", subject: rest.slice(rest.startsWith(":") ? 1 : 0).trimStart() };
  const frame = { prefix: match[1] ?? " ", suffix: match[3] ?? ":" };
  return { shape, type, mark, scope, subject: match[7] as string, frame };
}

function asEmoji(line: string): DissectedHeader | undefined {
  const text = leadingEmoji(line);
  if (text === undefined) return undefined;
  const rest = line.slice(text.length);
  const typed = asConventional(rest.trimStart());
  return typed ? { ...typed, emoji: { text, place: "start" } } : marked("emoji", typeOfEmoji(text) ?? "", text, rest);
}

function asBracketed(line: string): DissectedHeader | undefined {
  const match = line.startsWith("[") ? BRACKETED.exec(line) : null;
  if (!match) return undefined;
  const [, word = "", rest = ""] = match;
  const type = typeOfWord(word.toLowerCase()) ?? BRACKETED_TYPES.get(word.toLowerCase());
  if (type !== undefined) return marked("bracketed", type, word, rest);
  const frame = { prefix: "[", suffix: rest.startsWith(":") ? "]: " : "] " };
  return { shape: "area", type: "", mark: "", scope: word, subject: rest.replace(/^:? */, ""), frame };
}

function asArea(line: string): DissectedHeader | undefined {
  const match = line.includes(": ") ? AREA.exec(line) : null;
  return match
    ? { shape: "area", type: "", mark: "", scope: match[1] as string, subject: match[2] as string }
    : undefined;
}

function tidySubject(header: DissectedHeader): void {
  const text = header.shape === "conventional" ? leadingEmoji(header.subject) : undefined;
  if (text !== undefined) {
    header.emoji = { text, place: "before-subject" };
    header.subject = header.subject.slice(text.length).trimStart();
  }
  const split = withoutLeadingTicket(header.subject, "before-subject") ?? withoutTrailingTicket(header.subject);
  if (!split) return;
  header.subject = split.rest;
  header.ticket = split.use;
}

export function withoutPullNumber(header: string): string {
  let whole = header;
  while (whole.endsWith(")") && PULL_NUMBER.test(whole)) whole = whole.slice(0, whole.lastIndexOf(" "));
  return whole;
}

export function parsePastHeader(header: string): DissectedHeader {
  const whole = withoutPullNumber(header);
  const leading = withoutLeadingTicket(whole, "start");
  const line = leading?.rest ?? whole;
  const found = asConventional(line) ??
    asEmoji(line) ??
    asBracketed(line) ??
    asArea(line) ?? { shape: "plain", type: "", mark: "", scope: "", subject: line };
  tidySubject(found);
  if (leading) found.ticket = leading.use;
  return found;
}
