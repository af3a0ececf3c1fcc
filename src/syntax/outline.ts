/** 1-based lines from `start` to `end`, both included. `end` is `start - 1` for the gap before line `start`. */
export interface LineRange {
  start: number;
  end: number;
}

export type DeclarationKind =
  | "function"
  | "method"
  | "class"
  | "struct"
  | "interface"
  | "type"
  | "enum"
  | "constant"
  /** A member of a struct, class, interface or object type. */
  | "field"
  /** A member of an enum. */
  | "variant"
  /** A custom property of CSS. */
  | "variable"
  /** `@keyframes`. */
  | "animation"
  /** An HTML element with an id. */
  | "element";

/** Something named at file, namespace or type level. What a function declares inside itself is part of it. */
export interface Declaration {
  name: string;
  kind: DeclarationKind;
  /** The type that it belongs to: a class, a Go receiver, a Rust `impl` target. */
  owner?: string;
  /** Reachable from outside its module or package, by the language's own rule. */
  public: boolean;
  /** With its decorators and attributes, without its doc comment. */
  lines: LineRange;
  nameLine: number;
  /** Type parameters, parameters and result (for a field, its type), without comments and white space. */
  signature: string;
  parameters: string[];
  /** Its doc comment or docstring without comment markers, else empty. */
  doc: string;
  deprecated: boolean;
}

export interface Import {
  module: string;
  names: string[];
  lines: LineRange;
}

export interface TestCase {
  /** The string that titles it, or the name of the test function. */
  title: string;
  form: "title" | "function";
  /** Enclosing `describe` titles, classes or parent tests, outermost first. */
  suites: string[];
  lines: LineRange;
  titleLine: number;
}

export interface Token {
  /** A string or comment that spans lines gives one token for each line. A docstring is a comment. */
  kind: "word" | "number" | "string" | "comment" | "punctuation";
  /** As written, with quotes and comment markers. */
  text: string;
  line: number;
}

/** What a file holds around some of its lines. Parts that lie wholly outside those lines may be left out. */
export interface Outline {
  declarations: Declaration[];
  imports: Import[];
  tests: TestCase[];
  /** Test code inside a source file, such as a Rust `#[cfg(test)]` module. */
  testRegions: LineRange[];
  /** Exactly the tokens on the lines that were asked for, in order. */
  tokens: Token[];
  hasErrors: boolean;
}

export type EngineName = "native" | "wasm";

export interface Outliner {
  /** `none`: nothing that it was opened for can be parsed here. */
  engine: EngineName | "none";
  /** Why the native engine is not the one in use. */
  fallbackReason?: string;
  /** False for a path that it was not opened for, or whose grammar no engine can run here. */
  parses(path: string): boolean;
  /** `path` picks the language, and must be one that it `parses`. */
  outline(path: string, text: string, ranges: readonly LineRange[]): Outline;
}
