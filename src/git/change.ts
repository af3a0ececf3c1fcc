/** A run of changed lines, without context. Lines carry no line ending. */
export interface Hunk {
  /** 1-based number of the first removed line; with none removed, of the line that follows the insertion. */
  oldStart: number;
  /** 1-based number of the first added line; with none added, of the line that follows the removal. */
  newStart: number;
  removed: string[];
  added: string[];
  /** The text that git prints after `@@`: its guess at the enclosing declaration. */
  heading: string;
}

export type FileStatus = "added" | "modified" | "deleted" | "renamed" | "copied";

/** A `large` file is past the size limit, so only its path and size are known. */
export type ContentKind = "text" | "binary" | "large" | "symlink" | "submodule";

export interface FileChange {
  /** From the repository root, with forward slashes. For a deleted file, the path that it had. */
  path: string;
  /** The source of a rename or copy. */
  oldPath?: string;
  status: FileStatus;
  content: ContentKind;
  /** Object ids; the side that does not exist has none. */
  oldId?: string;
  newId?: string;
  /** Set when the executable bit of an existing file changed: its new state. */
  executable?: boolean;
  /** Size in bytes of a large file. */
  bytes?: number;
  addedLines: number;
  removedLines: number;
  hunks: Hunk[];
  /** True when `hunks` lacks lines because the change is past the reading budget. */
  abridged?: boolean;
}

/** Both versions of a file, decoded, without a byte-order mark, with `\n` line endings. A missing side is empty. */
export interface FileTexts {
  before: string;
  after: string;
}

export type ChangeSource =
  | { kind: "staged" }
  /** Staged changes plus unstaged ones to tracked files, as `git commit --all` takes them. */
  | { kind: "all" }
  /** Between two commits; without `from`, everything in `to`. */
  | { kind: "commits"; from?: string; to: string };

/** A change, with access to the contents behind it until it is closed. */
export interface ChangeSet {
  /** Resolves when git has listed the change. */
  files: Promise<FileChange[]>;
  /** Texts by `path`. A file that cannot be read as text is left out. */
  readTexts(files: readonly FileChange[]): Promise<Map<string, FileTexts>>;
  /** Any files of the new tree (the index, for a staged change), by path. Missing ones are left out. */
  readFiles(paths: readonly string[]): Promise<Map<string, string>>;
  close(): void;
}
