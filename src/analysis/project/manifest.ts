import type { Table } from "./data.ts";

export interface Requirement {
  name: string;
  /** Identifies it across spellings of the name, when the name does not. */
  key?: string;
  /** As written: `^1.2.0`. Empty when any version will do. */
  version: string;
  /** The commit or image that it is pinned to. */
  digest?: string;
  development?: boolean;
  indirect?: boolean;
  /** Takes its version from the workspace. */
  inherited?: boolean;
  /** An override or a version property: it sets a version, and says nothing of whether the package is used. */
  versionOnly?: boolean;
  /** Settings of this one dependency, such as its features. */
  options?: Table;
}

/** One side of a file that declares dependencies or settings. */
export interface Manifest {
  name?: string;
  version?: string;
  requirements: Requirement[];
  /** Some requirements are computed or unreadable, so a name that is missing here may still be required. */
  partial?: boolean;
  /** What is left of the file without its dependencies and version. */
  settings?: Table;
}

/** Gives nothing for a malformed file. */
export type ReadManifest = (text: string, path: string) => Manifest | undefined;

const MAX_LINE_LENGTH = 500;

/** The trimmed lines that are short enough to be a declaration, and so to give to a regular expression. */
export function declarationLines(text: string): string[] {
  return text
    .split("\n")
    .filter((line) => line.length <= MAX_LINE_LENGTH)
    .map((line) => line.trim());
}

export function isDevelopmentGroup(name: string): boolean {
  return /(?:^|[^a-z])(?:dev|test|lint|docs?\b|typing|mypy|bench|ci\b)/i.test(name);
}
