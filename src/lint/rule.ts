import type { Facts } from "../analysis/facts.ts";
import type { Config, Severity } from "../config/config.ts";
import type { Answers, Convention } from "../convention/model.ts";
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

/** Gives the header that gitmit would write for the change. It is slow. */
export type Propose = () => string | undefined;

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
  /** It is on without a setting, at this severity. One that needs facts is off in commitlint's dialect unless asked for. */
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
