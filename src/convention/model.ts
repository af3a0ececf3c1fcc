/** What a field stands for, which lets a proposal answer it. */
export type Meaning = "type" | "scope" | "breaking" | "subject" | "body";

export interface Field {
  name: string;
  meaning?: Meaning;
  /** Punctuation that goes with the value, and goes away with an empty one. */
  prefix?: string;
  suffix?: string;
}

/** Literal text, or the place of a field. */
export type Part = string | { field: string };

export interface Convention {
  fields: Field[];
  format: Part[];
  /** In characters. */
  headerLimit: number;
  bodyWidth: number;
}

/** Values by field name. */
export type Answers = ReadonlyMap<string, string>;
