// Compiles a format to the steps that match.ts follows.
import { closerOf, fieldsIn, layoutOf, type Node } from "../format.ts";
import { type Convention, confirmText, DEFAULT_JOIN, type Field, originOf } from "../model.ts";
import { leadingEmoji } from "../types.ts";
import { TRAILER } from "./trailers.ts";

/** One thing that a message must have next. */
export type Step =
  | { kind: "text"; text: string }
  /** Any run of spaces. Padding may be none at all. */
  | { kind: "space"; isPadding: boolean }
  | { kind: "newline" }
  /** The steps up to `end` may be passed over. A lazy one tries that first. */
  | { kind: "optional"; end: number; isLazy: boolean }
  | { kind: "value"; field: Field; shape: Shape };

type Draft = Exclude<Step, { kind: "value" }> | { kind: "value"; field: Field };

function addText(steps: Draft[], text: string): void {
  for (const piece of text.match(/\n|[ \t]+|[^ \t\r\n]+/g) ?? []) {
    if (piece === "\n") steps.push({ kind: "newline" });
    else steps.push(piece.trim() === "" ? { kind: "space", isPadding: false } : { kind: "text", text: piece });
  }
}

function addOptional(steps: Draft[], add: () => void): void {
  const step: Draft = { kind: "optional", end: 0, isLazy: false };
  steps.push(step);
  add();
  step.end = steps.length;
}

function isNeeded({ required, meaning, unless, kind }: Field): boolean {
  return (required ?? meaning === "subject") && unless === undefined && kind !== "confirm";
}

function addField(steps: Draft[], field: Field): void {
  const { prefix = "", suffix = "", pad = 0 } = field;
  if (pad < 0) steps.push({ kind: "space", isPadding: true });
  addText(steps, prefix);
  if (field.includeEmpty && !isNeeded(field)) addOptional(steps, () => steps.push({ kind: "value", field }));
  else steps.push({ kind: "value", field });
  addText(steps, suffix);
  if (pad > 0) steps.push({ kind: "space", isPadding: true });
}

/** `isSole` says that an enclosing group of the same one field is optional already. */
function addNode(steps: Draft[], node: Node, isSole = false): void {
  if (typeof node === "string") {
    addText(steps, node);
    return;
  }
  const fields = fieldsIn(node);
  const add = (): void => {
    if (Array.isArray(node)) for (const child of node) addNode(steps, child, fields.length === 1);
    else addField(steps, node);
  };
  if (isSole || fields.some(isNeeded)) add();
  else addOptional(steps, add);
}

/** The literal text that is the nearest neighbour of a step in one direction, but for spaces. */
function neighbour(steps: readonly Draft[], position: number, direction: 1 | -1): string | undefined {
  const next = steps[position + direction];
  if (next?.kind === "space") return neighbour(steps, position + direction, direction);
  return next?.kind === "text" ? next.text : undefined;
}

function withShape(convention: Convention, steps: readonly Draft[], field: Field, position: number): Step {
  const [before, after] = [neighbour(steps, position, -1), neighbour(steps, position, 1)];
  const closer = closerOf(before?.at(-1) ?? "");
  const surroundings = {
    isLabelled: before !== undefined,
    isFollowed: after !== undefined,
    closer: closer !== undefined && after?.startsWith(closer) ? closer : undefined,
  };
  return { kind: "value", field, shape: shapeOf(convention, field, surroundings) };
}

/** An empty body must not take the labelled lines after it for its own, so the last free paragraph is tried empty first. */
function deferLastParagraph(steps: readonly Step[]): void {
  const position = steps.findLastIndex(
    (step) => step.kind === "value" && step.shape.kind === "free" && step.shape.isBare,
  );
  const last = steps[position];
  if (last?.kind !== "value" || last.field.kind !== "multiline") return;
  const group = steps.slice(0, position).findLast((step) => step.kind === "optional" && step.end > position);
  if (group?.kind === "optional") group.isLazy = true;
}

export function stepsOf(convention: Convention): Step[] {
  const drafts: Draft[] = [];
  for (const line of layoutOf(convention)) addNode(drafts, line);
  const steps = drafts.map((step, position) =>
    step.kind === "value" ? withShape(convention, drafts, step.field, position) : step,
  );
  deferLastParagraph(steps);
  return steps;
}

/** How a field's value is told from the text around it. */
export type Shape =
  /** One of the listed texts, else a short run of the right characters that passes `check`. */
  | { kind: "token"; listed: readonly string[]; run?: RegExp; check?: RegExp }
  /** As little text as lets the rest match. A bare one has nothing at all to be recognised by. */
  | { kind: "free"; isMultiline: boolean; isBare: boolean; stop?: string; start?: RegExp };

interface Surroundings {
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

function shapeOf(convention: Convention, field: Field, around: Surroundings): Shape {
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
