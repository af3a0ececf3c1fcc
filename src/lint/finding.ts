import type { Severity } from "../config/config.ts";

/** 1-based, in characters. */
export interface Position {
  line: number;
  column: number;
}

export interface Finding {
  rule: string;
  /** The part of the guidelines that it falls under, such as `Format`, `Subject Line` or `Accuracy`. */
  section: string;
  severity: Severity;
  position: Position;
  /** What is wrong with this very message, in a sentence. */
  explanation: string;
}

export interface Suggestion {
  message: string;
  /** Why it is better. */
  explanation: string;
}

export interface Verdict {
  /** Empty for a message that is not committed yet. */
  hash: string;
  message: string;
  /** It has no errors. */
  passes: boolean;
  issues: Finding[];
  suggestion?: Suggestion;
  /** Why it was not checked, if it wasn't. */
  skipped?: string;
}
