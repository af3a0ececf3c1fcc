import type { Grammar } from "./grammar.ts";
import type { DeclarationKind } from "./outline.ts";

/**
 * How a text falls into tokens and statements. `data` is JSON, TOML and HCL; `settings` is YAML, INI and their like;
 * `lines` has one pattern on each line.
 */
export type Notation = "code" | "markup" | "styles" | "data" | "settings" | "shell" | "sql" | "lines";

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
  notation: Notation;
  /** Tags and regular expressions may stand where a value does. */
  tags?: boolean;

  /** What starts a comment that runs to the end of the line. */
  lineComment?: string;
  blockComment?: readonly [open: string, close: string];
  /** Single and double quotes mean the same. */
  eitherQuote?: boolean;
  /** `indented`: indentation has meaning. `lines`: line breaks have. `words`: prose, which may be wrapped anywhere. */
  whitespace: "free" | "indented" | "lines" | "words";
  optionalSemicolons?: boolean;

  /** Reserved words and built-in constants, separated by white space. Ask with `isKeyword`. */
  keywords?: string;
  /** What each of its defining keywords defines, for lines that are read without a tree. */
  definitions?: Readonly<Record<string, DeclarationKind>>;

  /** A file is named after its class, so `ListTest` is a test. */
  classPerFile?: boolean;
  /** Matches the lower-case name of a test file, where the language has a habit of its own. */
  testFileName?: RegExp;

  /** Without one, only the changed lines are read, token by token. */
  grammar?(): Grammar;
}
