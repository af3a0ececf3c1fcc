/**
 * What a field stands for, which lets a proposal answer it. `breaking` is the `!`; `breakage` says what breaks. `none`
 * keeps proposals away from a field, whatever its name suggests.
 */
export const MEANINGS = [
  "type",
  "scope",
  "breaking",
  "breakage",
  "subject",
  "body",
  "ticket",
  "footer",
  "none",
] as const;
export type Meaning = (typeof MEANINGS)[number];

export type FieldKind =
  | "text"
  | "multiline"
  | "select"
  | "multi-select"
  | "confirm"
  /** Repeats another field's value, with decoration of its own. */
  | "derived"
  /** Taken from the branch name. */
  | "branch";

/** One of the values that a field offers. */
export interface Option {
  value: string;
  description?: string;
  /** Shown in menus only. */
  icon?: string;
  /** The commit types that it is written for. Without them, they are guessed from its value and description. */
  means?: string[];
  /** It is written for this scope only, and says it too: `deps: x` in place of `build(deps): x`. */
  scope?: string;
}

/** What a value must be, before decoration. An empty value can only fail `required`. */
export interface FieldRules {
  required?: boolean;
  minLength?: number;
  maxLength?: number;
  /** A regular expression that must match somewhere. */
  pattern?: string;
  number?: "integer" | "float";
  firstLetter?: "upper" | "lower";
  /** True demands a final dot, and false forbids one. */
  finalDot?: boolean;
  ascii?: boolean;
  /** The most items of a multi-select. */
  limit?: number;
}

/** How a value is written. All of it goes away with an empty value, unless `includeEmpty` is set. */
export interface Decoration {
  prefix?: string;
  suffix?: string;
  /** Pads the decorated value with spaces to this width: after it when positive, before it when negative. */
  pad?: number;
  includeEmpty?: boolean;
  /** Written in place of an empty value, such as `UNTRACKED`. */
  whenEmpty?: string;
  /** Writes the items of a multi-select one a line, each after this. It adds no line break around them. */
  bullet?: string;
  /** Writes them on one line, with this between. */
  join?: string;
  /** Wraps a multiline value at this width. */
  wrap?: number;
  /** The name of a field that takes this one's place when it is written. */
  unless?: string;
}

export interface Field extends Decoration, FieldRules {
  name: string;
  /** `text` when absent. */
  kind?: FieldKind;
  meaning?: Meaning;
  question?: string;
  help?: string;
  placeholder?: string;
  /** The answer when none is given or proposed. */
  default?: string;
  /** False for a field that is never asked: it takes a flag, a proposal or its default. */
  ask?: boolean;
  /** For a select, the values that it takes. For a text field, only how a type or scope is spelled. */
  options?: Option[];
  /** A select that takes other values too. */
  open?: boolean;
  /** An open select whose new values are saved into the config file that it came from. */
  modifiable?: boolean;
  /** The label of the menu entry for no value. */
  noneLabel?: string;
  /** What a confirm writes for each answer. One that has no place in the format stops the commit when it is no. */
  yes?: string;
  no?: string;
  /** The field that a derived one repeats. */
  from?: string;
  /** How to find the value in the branch name. Any field with one is prefilled by it. */
  branch?: { pattern: string; flags?: string; group?: number; numberPrefix?: string };
  /** The case and ending that a proposed value gets. Unlike the rules, they are not asked of the user's own. */
  style?: { firstLetter?: "upper" | "lower"; finalDot?: boolean };
}

/** Plain data, in the same shape as in a config file. */
export interface Convention {
  /** In the order in which they are asked. */
  fields: Field[];
  /** Literal text and `{field}` places; `{{` and `}}` stand for braces. */
  format: string;
  /** The names of the fields that make up the last paragraph, one a line. */
  footers: string[];
  /** In characters. */
  headerLimit: number;
  bodyWidth: number;
}

/** A multi-select's items, a confirm's yes or no, or any other field's text. */
export type Answer = string | readonly string[] | boolean;

/** Undecorated values by field name. */
export type Answers = ReadonlyMap<string, Answer>;

export const DEFAULT_JOIN = ", ";

export function fieldNamed({ fields }: Convention, name: string | undefined): Field | undefined {
  return fields.find((field) => field.name === name);
}

/** The first field of that meaning that takes an answer of its own. */
export function fieldFor({ fields }: Convention, meaning: Meaning): Field | undefined {
  return fields.find((field) => field.meaning === meaning && field.kind !== "derived");
}

/** The field that a derived one repeats, through any others; any other field itself. */
export function originOf(convention: Convention, field: Field): Field {
  let origin = field;
  for (let left = convention.fields.length; left > 0 && origin.kind === "derived"; left--) {
    origin = fieldNamed(convention, origin.from) ?? origin;
  }
  return origin;
}

export function answerOf(convention: Convention, field: Field, answers: Answers): Answer | undefined {
  return answers.get(originOf(convention, field).name);
}

export function itemsOf(answer: Answer | undefined): readonly string[] {
  if (typeof answer === "object") return answer;
  return typeof answer === "string" && answer.trim() !== "" ? [answer] : [];
}

/** What a confirm writes for an answer. */
export function confirmText({ yes, no = "", meaning }: Field, answer: boolean): string {
  return answer ? (yes ?? (meaning === "breaking" ? "!" : "yes")) : no;
}
