import type { Grammar } from "./grammar.ts";
import type { DeclarationKind } from "./outline.ts";

/** How the line of an `if` is written. */
export interface ConditionSyntax {
  /** The words that start a condition, separated by spaces. */
  keywords: string;
  /** Parentheses belong to the statement, as in `if (a) b()`, and not to the expression, as in `if (a) || b {`. */
  parenthesised: boolean;
  /** The token after the condition: `{`, `:`, `then`, or a line break. */
  end: string;
}

/**
 * All that is known of a language. Every run loads every record, so a record is plain data, and whatever takes work
 * to build stands inside `grammar`.
 */
export interface Language {
  /** Also the stem of its fixture. */
  name: string;
  /** In lower case, without the dot. */
  extensions: readonly string[];
  /** Of files that have no extension, in lower case. */
  fileNames?: readonly string[];
  /** A program is read for symbols and edits. A declarative file, such as a query, still counts as source. */
  kind: "program" | "declarative" | "data";

  /** What starts a comment that runs to the end of the line. */
  lineComment?: string;
  blockComment?: readonly [open: string, close: string];
  /** What opens and closes a string, longest first. */
  quotes: readonly string[];
  /** Single and double quotes mean the same. */
  eitherQuote?: boolean;
  /** `indented`: indentation has meaning. `lines`: line breaks have. `words`: prose, which may be wrapped anywhere. */
  whitespace: "free" | "indented" | "lines" | "words";
  optionalSemicolons?: boolean;

  /** Reserved words and built-in constants, separated by white space. Ask with `isKeyword`. */
  keywords?: string;
  /** What each of its defining keywords defines, for lines that are read without a tree. */
  definitions?: Readonly<Record<string, DeclarationKind>>;
  condition?: ConditionSyntax;
  /** A case is written `Label => ...`, without a keyword. */
  matchArms?: boolean;
  /** Types are optional annotations, as in `name: Type`. */
  typeAnnotations?: boolean;

  /** A file is named after its class, so `ListTest` is a test. */
  classPerFile?: boolean;
  /** Matches the lower-case name of a test file, where the language has a habit of its own. */
  testFileName?: RegExp;

  /** Without one, only the changed lines are read, token by token. */
  grammar?(): Grammar;
}
