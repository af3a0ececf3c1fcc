/** What a field stands for, which lets a proposal answer it. `breaking` is the `!`; `breakage` says what breaks. */
export type Meaning = "type" | "scope" | "breaking" | "breakage" | "subject" | "body" | "ticket";

/** One of the values that a field offers. */
export interface Option {
  value: string;
  /** The commit types that it is written for. */
  means?: string[];
  /** It is written for this scope only, and says it too: `deps: x` in place of `build(deps): x`. */
  scope?: string;
}

export interface Field {
  name: string;
  meaning?: Meaning;
  options?: Option[];
  /** Punctuation that goes with the value, and goes away with an empty one. */
  prefix?: string;
  suffix?: string;
  /** The case of the first letter, where the value starts with an ordinary word. */
  firstLetter?: "upper" | "lower";
  /** The value ends as a sentence does. */
  fullStop?: boolean;
  /** The name of a field that takes this one's place when it has a value. */
  unless?: string;
}

/** Literal text, or the place of a field. */
export type Part = string | { field: string };

export interface Convention {
  fields: Field[];
  format: Part[];
  /** The names of the fields that make up the last paragraph, one a line. */
  footers: string[];
  /** In characters. */
  headerLimit: number;
  bodyWidth: number;
}

/** Values by field name. */
export type Answers = ReadonlyMap<string, string>;
