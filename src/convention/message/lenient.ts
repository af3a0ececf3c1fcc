// Reads headers that may not follow the convention: those of history, hints, and those that lint corrects.

import { type CommitType, leadingEmoji, typeOfEmoji, typeOfWord } from "../types.ts";
import {
  isTicket,
  TICKET_PATTERN,
  type TicketUse,
  withoutLeadingTicket,
  withoutPullNumber,
  withoutTrailingTicket,
} from "./tickets.ts";

export type HeaderShape = "conventional" | "area" | "emoji" | "bracketed" | "plain";

/** A header, taken apart without knowing the project's convention. */
export interface ParsedHeader {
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
export interface DetailedHeader extends ParsedHeader {
  ticket?: TicketUse;
  /** An emoji as well as a type: `✨ feat: x` has it first, `feat: ✨ x` before the subject. */
  emoji?: { text: string; place: "start" | "before-subject" };
  /** The punctuation around a scope, where the shape leaves it open. */
  frame?: { prefix: string; suffix: string };
}

/** `type(scope)!: subject`, as it was written. Nothing here says that the word is a type. */
export interface Prefix {
  word: string;
  /** What `fix[ENV-12]: x` has in brackets. */
  tag: string | undefined;
  scope: string | undefined;
  isBreaking: boolean;
  subject: string;
  /** It has no space before its colon, and has one after it. */
  isWellSpaced: boolean;
}

const PREFIX =
  /^([\w-]{1,40})(?:\[([^\]]*)\])?( {0,9}!)?(?:( {0,9})\(([^()]*)\))?( {0,9}!)?( {0,9}[:：](?![:/]) ?)(.*)$/;
const AREA = /^([\w.@{*][\w./@{}*+-]*(?:, ?[\w./@{}*+-]+)*): +(\S.*)$/;
const BRACKETED = /^\[([\w./@+, -]{1,40})\](.+)$/;
const SCOPE_AFTER_MARK = /^(?:( ?\()([^()]+)(\):?)|( )([a-z][\w./-]*)(:)) +(\S.*)$/;

/** Types that projects add to the usual ones. Any other word counts as a type only with a scope after it. */
const OWN_TYPES: ReadonlySet<string> = new Set(["deps", "dep", "release", "wip", "improvement", "misc", "cleanup"]);

/** Inside brackets, these stand for a type as well. */
const BRACKETED_TYPES: ReadonlyMap<string, CommitType> = new Map([
  ["add", "feat"],
  ["new", "feat"],
  ["imp", "feat"],
  ["ref", "refactor"],
  ["task", "chore"],
]);

/** Takes `fix:trim`, `fix (api) : trim` and `feat!(api): trim` as well. */
export function splitPrefix(line: string): Prefix | undefined {
  const match = PREFIX.exec(line);
  if (!match) return undefined;
  return {
    word: match[1] as string,
    tag: match[2],
    scope: match[5]?.trim(),
    isBreaking: (match[3] ?? match[6]) !== undefined,
    subject: (match[8] as string).trim(),
    isWellSpaced: match[7] === ": " && !match[4] && (match[3] ?? "!") === "!" && (match[6] ?? "!") === "!",
  };
}

function spelledType(word: string): CommitType | undefined {
  return typeOfWord(word.toLowerCase());
}

function bracketedType(word: string): CommitType | undefined {
  return spelledType(word) ?? BRACKETED_TYPES.get(word.toLowerCase());
}

/** Only the punctuation shows that an unknown word is a type, so `Parser (json): x` has none. */
function ownType({ word, scope, isWellSpaced }: Prefix): string | undefined {
  const type = word.toLowerCase();
  return isWellSpaced && (OWN_TYPES.has(type) || (scope !== undefined && /^[a-z]+$/.test(type))) ? type : undefined;
}

function asConventional(line: string): DetailedHeader | undefined {
  const prefix = splitPrefix(line);
  const type = prefix?.subject ? (spelledType(prefix.word) ?? ownType(prefix)) : undefined;
  if (!prefix || type === undefined) return undefined;
  const { word, tag, scope = "", subject } = prefix;
  const found: DetailedHeader = { shape: "conventional", type, mark: word, scope, subject };
  if (isTicket(scope)) return { ...found, scope: "", ticket: { place: "scope", prefix: "(", suffix: ")" } };
  if (tag === undefined) return found;
  return isTicket(tag)
    ? { ...found, ticket: { place: "after-type", prefix: "[", suffix: "]" } }
    : { ...found, scope: scope || tag };
}

/** `rest` is what follows an emoji or a bracketed type. */
function marked(shape: HeaderShape, type: string, mark: string, rest: string): DetailedHeader {
  const match = SCOPE_AFTER_MARK.exec(rest);
  const scope = match?.[2] ?? match?.[5];
  if (!match || scope === undefined || isTicket(scope))
    return { shape, type, mark, scope: "", subject: rest.slice(rest.startsWith(":") ? 1 : 0).trimStart() };
  const frame = { prefix: match[1] ?? " ", suffix: match[3] ?? ":" };
  return { shape, type, mark, scope, subject: match[7] as string, frame };
}

function asEmoji(line: string): DetailedHeader | undefined {
  const text = leadingEmoji(line);
  if (text === undefined) return undefined;
  const rest = line.slice(text.length);
  const typed = asConventional(rest.trimStart());
  return typed ? { ...typed, emoji: { text, place: "start" } } : marked("emoji", typeOfEmoji(text) ?? "", text, rest);
}

function asBracketed(line: string): DetailedHeader | undefined {
  const match = line.startsWith("[") ? BRACKETED.exec(line) : null;
  if (!match) return undefined;
  const [, word = "", rest = ""] = match;
  const type = bracketedType(word);
  if (type !== undefined) return marked("bracketed", type, word, rest);
  const frame = { prefix: "[", suffix: rest.startsWith(":") ? "]: " : "] " };
  return { shape: "area", type: "", mark: "", scope: word, subject: rest.replace(/^:? */, ""), frame };
}

function asArea(line: string): DetailedHeader | undefined {
  const match = line.includes(": ") ? AREA.exec(line) : null;
  return match
    ? { shape: "area", type: "", mark: "", scope: match[1] as string, subject: match[2] as string }
    : undefined;
}

function tidySubject(header: DetailedHeader): void {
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

/** Sets tickets and emoji apart. It runs for every commit of the history. */
export function parseHeader(header: string): DetailedHeader {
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

/** What an author has said, to be written again in the convention's form. Tickets and emoji stay among the words. */
export interface LooseHeader {
  /** Only a known one, so `http: retry` has none. */
  type?: CommitType;
  /** An area, as in `net/http: text`, counts as one. */
  scope?: string;
  isBreaking?: boolean;
  words: string;
}

/** As in `(v2) fix(api): text`, `ABC-1 fix: text` and `✨ feat: text`. */
const BEFORE_TYPE = new RegExp(
  String.raw`^(?:(?:\([^()]{1,40}\)|\[[^\]]{1,40}\]|${TICKET_PATTERN}:?|[^\w\s]{1,8}|:\w{1,40}:) ){0,3}`,
  "i",
);
const SEVERAL_WORDS = /^([a-z]{1,20})(?: ?[,/+&] ?[a-z]{1,20}){1,4}/i;
/** As a branch is named: `fix/login: text`. The other types are names of folders as well. */
const TYPE_AS_FOLDER = /^(feat|feature|fix|chore|refactor)\/(.+)$/;
const INNER_PREFIX = /\b([a-z]{1,20})(?:\([^()]{0,100}\))?!?: /gi;
/** Where the type is no word: `✨(api)!: text`. */
const MARK_AFTER_SYMBOL = /^[^\s:(]{1,40}(?:\([^()]{0,200}\))?!: /;

/** Of `feat,refactor!: text`, the first type counts. */
function withOneType(line: string): string {
  return line.replace(SEVERAL_WORDS, (all, first: string) => (all.match(/[a-z]+/gi)?.every(spelledType) ? first : all));
}

function withPrefix(header: string): LooseHeader | undefined {
  const before = BEFORE_TYPE.exec(header)?.[0] ?? "";
  const prefix = splitPrefix(withOneType(header.slice(before.length)));
  const type = prefix?.subject ? spelledType(prefix.word) : undefined;
  if (!prefix || !type) return undefined;
  const { tag, scope, isBreaking, subject } = prefix;
  const isTagScope = tag !== undefined && !scope && !isTicket(tag);
  const words = `${before.replace(/: $/, " ")}${tag && !isTagScope ? `${tag} ` : ""}${subject}`;
  return { type, scope: isTagScope ? tag : scope, isBreaking, words };
}

function withBrackets(header: string): LooseHeader | undefined {
  const [, word = "", rest = ""] = BRACKETED.exec(header) ?? [];
  const [type, words] = [bracketedType(word), /^:? +(\S.*)/.exec(rest)?.[1]];
  return type && words ? { type, words } : undefined;
}

function withArea(header: string): LooseHeader | undefined {
  const area = asArea(header);
  if (!area || isTicket(area.scope)) return undefined;
  const [, folder = "", scope = area.scope] = TYPE_AS_FOLDER.exec(area.scope) ?? [];
  return { type: spelledType(folder), scope, words: area.subject };
}

export function readLooseHeader(header: string): LooseHeader {
  return withPrefix(header) ?? withBrackets(header) ?? withArea(header) ?? { words: header };
}

/** A type stands amid the words, as in `Quick fix: text`, so that another before them would make two. */
export function hasInnerType(words: string): boolean {
  return words.matchAll(INNER_PREFIX).some(([, word = ""]) => spelledType(word));
}

/** Whether the header has the `!` of a breaking change. */
export function isMarkedBreaking(header: string): boolean {
  if (!header.includes("!")) return false;
  const prefix = splitPrefix(header);
  if (prefix?.isWellSpaced && prefix.isBreaking) return true;
  return MARK_AFTER_SYMBOL.test(header) || readLooseHeader(header).isBreaking === true;
}

/** How git starts the header of a commit that is to be folded into an earlier one. */
export const FIXUP = /^(?:fixup|squash|amend)! /;
