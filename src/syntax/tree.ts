import type { Range } from "web-tree-sitter";

/** Offsets into a text, in UTF-16 units. `end` is not included. */
export interface Span {
  start: number;
  end: number;
}

/** The little that the walker needs of a tree, so that both engines can stand behind it. */
export interface SyntaxNode extends Readonly<Span> {
  /** Empty for punctuation and keywords. */
  readonly type: string;
  readonly text: string;
  /** Named children only. */
  children(): SyntaxNode[];
  field(name: string): SyntaxNode | undefined;
  fields(name: string): SyntaxNode[];
  /** In the order of the text, outer before inner. Rows count from 0, and `toRow` is not included. */
  descendants(types: string[], fromRow: number, toRow: number): SyntaxNode[];
}

export interface SyntaxTree {
  root: SyntaxNode;
  hasErrors: boolean;
  free(): void;
}

/** Parses the given parts of a text as if the rest were not there. Gives nothing when it runs out of time. */
export type Parse = (text: string, parts: Range[]) => SyntaxTree | undefined;

/** Recovering from errors in text that is not code at all can take tree-sitter minutes. */
export const PARSE_LIMIT_MS = 1000;
