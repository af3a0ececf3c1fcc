import { readFileSync } from "node:fs";
import { readCleanup } from "../../git/cleanup.ts";
import { cutAtScissors, stripComments } from "../../git/comments.ts";
import { writeAtomically } from "../../storage/atomic-write.ts";

/** The file that git is about to open in the editor. Its strings hold a byte to a character, as its encoding is unknown. */
export interface EditorFile {
  path: string;
  lines: string[];
  /** What starts a comment. */
  prefix: string;
  /** Which comments git will drop: all, those below the scissors line, or none. */
  drops: "all" | "below" | "none";
  /** The line before which notes go. */
  notesAt: number;
  /** Its first line is taken. A sign-off, or a template that starts with an empty line, leaves that free. */
  hasHeader: boolean;
}

const TRAILER = /^(?:[\w-]+|BREAKING CHANGE): /;

function asBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** Git says that it opens no editor by naming this one. */
function usesEditor(): boolean {
  return process.env.GIT_EDITOR !== ":";
}

/** Past the lines that explain the scissors. */
function afterScissors(lines: string[], scissors: number, prefix: string): number {
  return lines.findIndex((line, index) => index > scissors && !line.startsWith(`${prefix} `));
}

export async function readEditorFile(directory: string, path: string): Promise<EditorFile> {
  const text = readFileSync(path, "latin1");
  const { mode, comment } = await readCleanup(directory, text);
  const setting = asBytes(comment);
  const lines = text.split("\n");
  const above = cutAtScissors(text, setting).split("\n");
  const isAutomatic = setting.toLowerCase() === "auto";
  const prefix = isAutomatic ? (lines.findLast((line) => /^[#;@!$%^&|:]$/.test(line)) ?? "#") : setting;
  const hasStatus = above.includes(prefix);
  // Where `--cleanup` cannot be read from git's command line, git's advice shows it.
  const keeps = mode !== "strip" || above.some((line) => line.includes("' will be kept;"));
  const dropsAll = usesEditor() && !keeps && hasStatus;
  const hasScissors = usesEditor() && above.length < lines.length;
  return {
    path,
    lines,
    prefix,
    drops: dropsAll ? "all" : hasScissors ? "below" : "none",
    notesAt: dropsAll ? lines.findIndex((line) => line.startsWith(prefix)) : afterScissors(lines, above.length, prefix),
    hasHeader: lines[0]?.trim() !== "" && stripComments(text, setting).trim() !== "",
  };
}

function withNotes({ lines, prefix, drops, notesAt }: EditorFile, notes: readonly string[]): string[] {
  if (drops === "none" || notes.length === 0) return lines;
  return lines.toSpliced(notesAt, 0, ...notes.map((note) => `${prefix} ${asBytes(note)}`), prefix);
}

function withMessage({ prefix, drops }: EditorFile, lines: string[], message: string): string[] {
  // A space keeps git from dropping a line such as `#12 was wrong`.
  const isAtRisk = (line: string): boolean => usesEditor() && drops !== "below" && line.startsWith(prefix);
  const own = asBytes(message)
    .split("\n")
    .map((line) => (isAtRisk(line) ? ` ${line}` : line));
  // A kept message has its sign-off already.
  const kept = lines.filter((line) => !TRAILER.test(line) || !own.includes(line));
  const start = kept.findIndex((line) => line !== "");
  const rest = start < 0 ? [] : kept.slice(start);
  const joinsTrailers = own.length > 2 && TRAILER.test(own.at(-1) ?? "") && TRAILER.test(rest[0] ?? "");
  return [...own, ...(joinsTrailers ? [] : [""]), ...rest];
}

/** Puts a message on top, and notes among the comments if git will drop them. */
export function fillEditorFile(file: EditorFile, message: string | undefined, notes: readonly string[]): void {
  const noted = withNotes(file, notes);
  const lines = message === undefined ? noted : withMessage(file, noted, message);
  writeAtomically(file.path, Buffer.from(lines.join("\n"), "latin1"), { isDisposable: true });
}
