// What a rule is, and what rules are built from.
import type { Facts } from "../analysis/facts.ts";
import type { Config, Severity } from "../config/config.ts";
import type { Answers, Convention } from "../convention/model.ts";
import { printableLine } from "../text/printable.ts";
import { lengthOf } from "../text/width.ts";
import type { Position } from "./finding.ts";

/** A piece of a message. One that is missing has no text, and the position where it would be. */
export interface Part {
  text: string;
  position: Position;
}

export interface MessageParts {
  /** The whole message, line by line, without line endings. */
  lines: readonly string[];
  header: Part;
  /** As written, such as `feat`, `Fix` or an emoji; `typeOfValue` gives the commit type that it stands for. */
  type: Part;
  scope: Part;
  subject: Part;
  body: Part;
  footer: Part;
  /** It has a `!` or a `BREAKING CHANGE` footer. */
  isBreaking: boolean;
  /** The header has the form that the convention, or commitlint's pattern, asks for. */
  isWellFormed: boolean;
  /** It names an issue, as `#12` does. */
  hasReference: boolean;
  /** The convention's fields. Absent when the header does not have its form. */
  readonly answers: Answers | undefined;
}

export interface RuleContext {
  /** The setting says `never`. */
  never: boolean;
  /** The setting's value, which `Rule.value` has accepted. */
  value: unknown;
  convention: Convention;
  config: Config;
  /** Code points, or UTF-16 units in commitlint's dialect. */
  lengthOf(text: string): number;
  /** What the commit changes, when that is known. */
  facts?: Facts;
}

/** Gives the header that gitmit would write, around the author's words or from the diff alone. It is slow. */
export type Propose = (source?: "diff") => string | undefined;

export interface Fault {
  /** What is wrong with this very message, in a sentence. */
  explanation: string;
  position: Position;
}

/** One change to a message. */
export interface Repair {
  message: string;
  /** What it does, as a clause: "drops the final period". */
  change: string;
}

/** What a rule's value must be. */
export interface ValueKind {
  /** Reads on from "must be". */
  expected: string;
  accepts(value: unknown): boolean;
}

export interface Rule {
  name: string;
  /** The part of the guidelines that it falls under, unless its setting names another. */
  section: string;
  /** An accuracy rule is on without a setting, at this severity, except in commitlint's dialect. */
  severity?: Severity;
  /** It runs only when the facts of the change are given. */
  needsFacts?: boolean;
  /** It is left out while `format` reports the header, so that one fault makes one finding. */
  needsForm?: boolean;
  /** What a setting means that does not say `always` or `never`. It is `always` when absent. */
  when?: "never";
  value?: ValueKind;
  /** Nothing, or `false`, for a message that passes. */
  check(parts: MessageParts, context: RuleContext): Fault | readonly Fault[] | false | undefined;
  /** Called only after `check` has found a fault. It must lose no word. */
  repair?(parts: MessageParts, context: RuleContext): Repair | false | undefined;
  /** A repair that takes judgement: it is suggested, and never applied. */
  reword?(parts: MessageParts, context: RuleContext, propose: Propose): Repair | false | undefined;
}

export function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

export function textsIn(value: unknown): readonly string[] {
  return isTexts(value) ? value : [];
}

/** A key of a value that is a table, such as `{ scopes, delimiters }`; any other value stands for its main key. */
export function entryOf(value: unknown, key: string, otherwise?: unknown): unknown {
  const isTable = typeof value === "object" && value !== null && !Array.isArray(value);
  return isTable ? (value as Record<string, unknown>)[key] : otherwise;
}

export const COUNT: ValueKind = {
  expected: "a number",
  accepts: (value) => (typeof value === "number" ? value >= 0 : typeof value === "string" && /^\d+$/.test(value)),
};

export const TEXT: ValueKind = { expected: "text", accepts: (value) => typeof value === "string" };

export const TEXTS: ValueKind = { expected: "a list of words", accepts: isTexts };

export type PartName = "header" | "type" | "scope" | "subject" | "body" | "footer";

export const SECTIONS: Record<PartName, string> = {
  header: "Subject Line",
  type: "Types",
  scope: "Scopes",
  subject: "Subject Line",
  body: "Body",
  footer: "Footers",
};

const MOST_QUOTED = 40;
const MOST_LISTED = 14;

export function quoted(text: string): string {
  return `"${printableLine(text.slice(0, MOST_QUOTED).toWellFormed())}${text.length > MOST_QUOTED ? "…" : ""}"`;
}

export function listed(values: readonly string[]): string {
  const more = values.length > MOST_LISTED ? ` and ${values.length - MOST_LISTED} more` : "";
  return printableLine(values.slice(0, MOST_LISTED).join(", ")) + more;
}

export function faultAt({ position }: Pick<Part, "position">, explanation: string): Fault {
  return { position, explanation };
}

export function lineAt(index: number): { position: Position } {
  return { position: { line: index + 1, column: 1 } };
}

/** The last character of a part. */
export function endOf({ text, position }: Part): Part {
  const lines = text.split("\n");
  const last = [...(lines.at(-1) ?? "")];
  const column = (lines.length > 1 ? 1 : position.column) + Math.max(0, last.length - 1);
  return { text: last.at(-1) ?? "", position: { line: position.line + lines.length - 1, column } };
}

/** The message with other text in the place of a part of one line. */
export function replacing({ lines }: MessageParts, part: Part, text: string, change: string): Repair | undefined {
  const index = part.position.line - 1;
  const line = [...(lines[index] ?? "")];
  const [start, end] = [part.position.column - 1, part.position.column - 1 + lengthOf(part.text)];
  if (line.slice(start, end).join("") !== part.text) return undefined;
  return {
    message: lines.with(index, line.slice(0, start).join("") + text + line.slice(end).join("")).join("\n"),
    change,
  };
}
