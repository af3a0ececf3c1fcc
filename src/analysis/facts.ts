import type { FileChange } from "../git/change.ts";
import type { DeclarationKind, EngineName } from "../syntax/outline.ts";
import type { EditFact } from "./edits/edit.ts";

export const ROLES = [
  "source",
  "test",
  /** Test data and snapshots. */
  "fixture",
  "benchmark",
  "example",
  "doc",
  /** A changelog, changeset or news fragment. */
  "note",
  "ci",
  /** Declares a package and its dependencies. */
  "manifest",
  "lock",
  /** Makefiles, Dockerfiles, bundler set-up, maintenance scripts. */
  "build",
  "config",
  "stylesheet",
  "locale",
  "asset",
  "generated",
  "vendored",
  "other",
] as const;

export type Role = (typeof ROLES)[number];

export interface ClassifiedFile extends FileChange {
  role: Role;
}

/** What an edit amounts to: `format` keeps every token, `comments` every token of code, `none` changes no line. */
export type DiffKind = "content" | "comments" | "format" | "none";

export interface FileFact extends ClassifiedFile {
  nature: DiffKind;
  /** Where its symbols came from. `over-budget` would have been parsed in a smaller change. */
  reading: "parsed" | "hunk-headers" | "over-budget" | "none";
  /** Changed lines of a source file that lie in its own test code. */
  testLines: number;
  /** Changed lines that differ in substance: where that is known, not those of imports, comments or layout. */
  editedLines: number;
}

export type SymbolChange = "added" | "removed" | "renamed" | "moved" | "signature" | "edited";

export interface SymbolFact {
  name: string;
  kind: DeclarationKind;
  change: SymbolChange;
  path: string;
  owner?: string;
  public: boolean;
  /** Changed lines inside it, added plus removed. */
  lines: number;
  oldName?: string;
  oldPath?: string;
  /** Set when `public` changed with this edit. */
  wasPublic?: boolean;
  addedParameters?: string[];
  removedParameters?: string[];
  /** Its doc comment, when this change wrote or rewrote it. */
  doc?: string;
  /** This change marks it deprecated. */
  deprecated?: boolean;
  /** Only its comments changed. */
  commentsOnly?: boolean;
  /** For an added function: the declaration whose removed lines became its body. */
  extractedFrom?: string;
}

export interface ImportFact {
  module: string;
  names: string[];
  change: "added" | "removed";
  path: string;
}

export interface TestFact {
  title: string;
  form: "title" | "function";
  suites: string[];
  change: "added" | "removed" | "edited" | "skipped" | "unskipped";
  path: string;
}

/** Where a term was seen. `ownFile` is a file that came or went, and `name` any identifier on a changed line. */
export const TERM_PLACES = [
  "ownFile",
  "file",
  "folder",
  "public",
  "private",
  "field",
  "name",
  "text",
  "key",
  "test",
  "heading",
  "doc",
  "comment",
] as const;

export type TermPlace = (typeof TERM_PLACES)[number];

/** A run of words that recurs in what a change adds, or in what it removes: recurring, invoices. */
export interface TermFact {
  words: readonly string[];
  change: "added" | "removed";
  /** How many distinct names or texts of each place have it. */
  places: Partial<Record<TermPlace, number>>;
  files: number;
  /** How many of the edited files have it in their other version. */
  known: number;
  /** How often it is all that a name or text says. */
  whole: number;
  /** What follows it in a name: `dialog`, `page`. */
  kind?: string;
  /** Where it was first seen. */
  path: string;
}

/** An identifier that edited files did not have before, or have no longer. */
export interface NameFact {
  name: string;
  change: "added" | "removed";
  paths: string[];
  /** The hunks that have it, each by its path and line, and how many lines they change. */
  hunks: string[];
  lines: number;
  isLocal: boolean;
}

/** Words that the change adds to the code: where an author's intent shows. */
export interface PhraseFact {
  /** A `flag` is `--name` where a command line defines it; a `variable` is read from the environment. */
  kind: "comment" | "error-message" | "flag" | "variable" | "route";
  /** For a comment, its first sentence without markers. For a route, `GET /users`. */
  text: string;
  path: string;
  inside?: string;
}

export interface DependencyFact {
  name: string;
  ecosystem: string;
  /** `bumped` goes up, `downgraded` down; `changed` is any other new requirement. */
  change: "added" | "removed" | "bumped" | "downgraded" | "changed";
  /** Versions without range operators where one version is meant: `^1.2.0` gives `1.2.0`. */
  from?: string;
  to?: string;
  development: boolean;
  /** Known only from a lock file, or marked indirect. */
  indirect: boolean;
  path: string;
}

/** The version of the project itself, or of one of its packages. */
export interface VersionFact {
  package?: string;
  from: string;
  to: string;
  path: string;
}

export interface HeadingFact {
  /** Plain text, without Markdown marks and anchors. */
  text: string;
  level: number;
  /** `edited` means that lines of its section changed. */
  change: "added" | "removed" | "renamed" | "edited";
  oldText?: string;
  /** Changed lines in its section. */
  lines: number;
  path: string;
}

export interface JobFact {
  kind: "workflow" | "job" | "step";
  name: string;
  change: "added" | "removed" | "edited";
  /** For a step, its job. */
  job?: string;
  path: string;
}

/** A new entry of a changelog, changeset or news fragment, in its author's words. */
export interface NoteFact {
  /** The first sentence, without list marks, links, ticket numbers and credits. */
  text: string;
  /** What the note calls itself, in lower case: a heading such as `fixed`, a suffix such as `bugfix`, or `patch`. */
  category?: string;
  packages: string[];
  path: string;
}

/** A key in a configuration file or manifest, other than a dependency or the version. */
export interface SettingFact {
  /** Outermost first: `["scripts", "lint"]`. */
  key: string[];
  change: "added" | "removed" | "changed";
  /** Set for scalar values only. */
  from?: string;
  to?: string;
  path: string;
}

type ChangePattern =
  | "error-handling"
  | "test-addition"
  | "import-changes"
  | "documentation"
  | "refactoring"
  | "configuration"
  | "api-changes"
  | "database"
  | "performance"
  | "security";

type MultiFilePattern =
  | "feature-addition"
  | "bug-fix-cascade"
  | "refactor-sweep"
  | "test-suite-update"
  | "config-update"
  | "api-redesign"
  | "database-migration";

export type Pattern = ChangePattern | MultiFilePattern;

/** A member of a workspace that the change touches. */
export interface WorkspacePackage {
  /** Without its organisation: `@acme/ui` gives `ui`. */
  name: string;
  folder: string;
}

export interface CodeFacts {
  files: FileFact[];
  symbols: SymbolFact[];
  imports: ImportFact[];
  tests: TestFact[];
  edits: EditFact[];
  phrases: PhraseFact[];
}

export interface ProjectFacts {
  dependencies: DependencyFact[];
  versions: VersionFact[];
  headings: HeadingFact[];
  jobs: JobFact[];
  notes: NoteFact[];
  settings: SettingFact[];
}

/** Everything known about a change, as plain data. A message may state nothing else. */
export interface Facts extends CodeFacts, ProjectFacts {
  terms: TermFact[];
  /** New short texts that a user of the program will read. */
  labels: string[];
  names: NameFact[];
  patterns: Pattern[];
  packages: WorkspacePackage[];
  /** `none` when no file needed parsing. */
  parser: EngineName | "none";
  parserNote?: string;
}
