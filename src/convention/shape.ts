import { leadingEmoji } from "./emoji.ts";
import { confirmText, DEFAULT_JOIN, originOf } from "./fields.ts";
import { TRAILER } from "./footers.ts";
import type { Convention, Field } from "./model.ts";

/** How a field's value is told from the text around it. */
export type Shape =
  /** One of the listed texts, else a short run of the right characters that passes `check`. */
  | { kind: "token"; listed: readonly string[]; run?: RegExp; check?: RegExp }
  /** As little text as lets the rest match. A bare one has nothing at all to be recognised by. */
  | { kind: "free"; isMultiline: boolean; isBare: boolean; stop?: string; start?: RegExp };

export interface Surroundings {
  /** Literal text comes right before the value, or right after it. */
  isLabelled: boolean;
  isFollowed: boolean;
  /** The bracket that closes the one before the value. */
  closer?: string;
}

const WORD = /[\p{L}\p{N}_-]{1,40}/uy;
const EMOJI = /:[a-z\d_+-]{1,40}:|(?:\p{Extended_Pictographic}|\p{Emoji_Modifier}|\ufe0f|\u200d){1,12}/uy;
const AREAS = /(?:[^\s:,()[\]]|, ?){1,100}/y;
const TICKET = /[^\s()[\]]{1,100}/y;
const NUMBER = /\d{1,40}(?:\.\d{1,40})?/y;
const DIGIT = /\d/;

function token(listed: readonly (string | undefined)[], run?: RegExp, check?: RegExp): Shape {
  const texts = listed.flatMap((text) => text?.trim() || []);
  return { kind: "token", listed: texts.sort((a, b) => b.length - a.length), run, check };
}

function listShape(field: Field, values: readonly string[], { isLabelled }: Surroundings): Shape {
  const isMultiline = field.bullet !== undefined;
  if (isLabelled) return { kind: "free", isMultiline, isBare: false };
  const item = `(?:${values.map(RegExp.escape).join("|")})`;
  if (!isMultiline) {
    const join = RegExp.escape(field.join ?? DEFAULT_JOIN);
    return token([field.whenEmpty], new RegExp(`${item}(?:${join}${item}){0,50}`, "y"));
  }
  return { kind: "free", isMultiline, isBare: false, start: new RegExp(` *${RegExp.escape(field.bullet ?? "")}`, "y") };
}

export function shapeOf(convention: Convention, field: Field, around: Surroundings): Shape {
  const origin = originOf(convention, field);
  const { kind, meaning, options = [], required, open } = origin;
  const values = options.map(({ value }) => value).sort((a, b) => b.length - a.length);
  const listed = [...values, field.whenEmpty];
  if (kind === "confirm") return token([true, false].map((answer) => confirmText({ ...origin, ...field }, answer)));
  if (origin.number) return token(listed, NUMBER);
  if (kind === "branch" && around.closer) return token(listed, TICKET);
  if (meaning === "ticket" || kind === "branch") {
    return token(listed, TICKET, meaning !== "ticket" && (around.isLabelled || around.isFollowed) ? undefined : DIGIT);
  }
  if (kind === "multi-select" && !around.closer) return listShape(field, values, around);
  if (around.closer && meaning !== "subject")
    return { kind: "free", isMultiline: false, isBare: false, stop: around.closer };
  if (kind === "select" || meaning === "type" || meaning === "scope") {
    // An optional value that is not listed is told from the next words only by its punctuation.
    const takesOthers = required || around.isLabelled || (around.isFollowed && (open || kind !== "select"));
    const isEmoji = values.length > 0 && values.every((value) => leadingEmoji(value) !== undefined);
    if (isEmoji) return token(listed, EMOJI);
    return token(
      listed,
      takesOthers || (kind !== "select" && meaning === "type") ? (meaning === "scope" ? AREAS : WORD) : undefined,
    );
  }
  const start = meaning === "footer" && !around.isLabelled ? new RegExp(TRAILER.source.slice(1), "y") : undefined;
  const isMultiline = kind === "multiline" || meaning === "footer";
  return { kind: "free", isMultiline, isBare: !around.isLabelled && !start, start };
}
