import { decodeBytes, withoutByteOrderMark } from "../../text/decode.ts";
import type { ContentKind, FileChange, FileStatus, Hunk } from "../change.ts";
import { unmergedFailure } from "../operation.ts";
import { MAX_HUNK_BYTES } from "./limits.ts";

/** One record of `git diff --raw -z`. */
interface RawEntry {
  /** Without hunks so far. */
  file: FileChange;
  /** The line that opens its patch. */
  patchHeader: string;
  /** It turned from a file, link or submodule into another of these, which git prints as two patches. */
  retyped: boolean;
}

const COLON = 58;
const EXECUTABLE = "100755";
const STATUSES: Record<string, FileStatus> = { A: "added", D: "deleted", R: "renamed" };
const KINDS: Record<string, ContentKind> = { "120000": "symlink", "160000": "submodule" };
const NEEDS_ESCAPE = /[^ !#-[\]-~]/g;
const ESCAPED = '\x07\b\t\n\v\f\r"\\';
const ESCAPE_LETTERS = 'abtnvfr"\\';

/** The records that open git's output, and the patch that follows them. No patch means that the list is cut off. */
export function parseRawDiff(output: Buffer): { entries: RawEntry[]; patch: Buffer | undefined } {
  // An empty field parts the list from the patch.
  const gap = output[0] === COLON ? output.indexOf("\0\0") : -1;
  const fields = output.toString("latin1", 0, gap < 0 ? output.length : gap).split("\0");
  const entries: RawEntry[] = [];
  const unmerged: string[] = [];
  for (let at = 0; at + 1 < fields.length; ) {
    const record = (fields[at++] ?? "").slice(1).split(" ");
    const source = fields[at++] ?? "";
    const target = record[4]?.startsWith("R") ? (fields[at++] ?? "") : source;
    if (record[4] === "U") unmerged.push(decodePath(target));
    else entries.push(toEntry(record, source, target));
  }
  if (unmerged.length > 0) throw unmergedFailure(unmerged);
  return { entries, patch: gap < 0 ? undefined : output.subarray(gap + 2) };
}

function toEntry(record: readonly string[], source: string, target: string): RawEntry {
  const [oldMode = "", newMode = "", oldId, newId, letter = ""] = record;
  const status = STATUSES[letter.charAt(0)] ?? "modified";
  const content = KINDS[status === "deleted" ? oldMode : newMode] ?? "text";
  const file: FileChange = { path: decodePath(target), status, content, addedLines: 0, removedLines: 0, hunks: [] };
  if (status === "renamed") file.oldPath = decodePath(source);
  if (status !== "added") file.oldId = oldId;
  if (status !== "deleted") file.newId = newId;
  if (oldMode !== newMode && oldMode.startsWith("100") && newMode.startsWith("100")) {
    file.executable = newMode === EXECUTABLE;
  }
  return { file, patchHeader: `diff --git ${quote(`a/${source}`)} ${quote(`b/${target}`)}\n`, retyped: letter === "T" };
}

function decodePath(latin1: string): string {
  return decodeBytes(Buffer.from(latin1, "latin1"));
}

/** As git quotes a path under `core.quotePath`. */
function quote(latin1: string): string {
  const escaped = latin1.replace(NEEDS_ESCAPE, (character) => {
    const letter = ESCAPE_LETTERS[ESCAPED.indexOf(character)];
    return `\\${letter ?? character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  });
  return escaped === latin1 ? latin1 : `"${escaped}"`;
}

// A line of content starts with `+` or `-`, so nothing in a file can pass for one of these.
const NEXT_FILE = "\ndiff --git ";
const NEXT_HUNK = "\n@@ -";
const BINARY_NOTICE = "\nBinary files ";

const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@ ?/;
const LINE_FEED = 10;

export interface ListedChange {
  files: FileChange[];
  /** Those of `files` that git did not compare line by line: it calls them binary or large, or could not read them. */
  uncompared: FileChange[];
}

interface FilePatch {
  file: FileChange;
  retyped: boolean;
  text: Buffer;
}

/** Gives each listed file its part of a patch without context. The patch may be cut off, if it is not `complete`. */
export function readPatch(entries: readonly RawEntry[], patch: Buffer, complete: boolean): ListedChange {
  const files: FileChange[] = [];
  const patches: FilePatch[] = [];
  let start = 0;
  for (const { file, patchHeader, retyped } of entries) {
    const listed = patch.toString("latin1", start, start + patchHeader.length) === patchHeader;
    const end = listed ? endOfFile(patch, retyped ? endOfFile(patch, start) : start) : start;
    const cutOff = !complete && (listed ? end : endOfFile(patch, start)) === patch.length;
    if (cutOff) file.abridged = true;
    else if (listed && file.content !== "submodule") patches.push({ file, retyped, text: patch.subarray(start, end) });
    // A file of the work tree that was only touched is listed, but has no patch.
    if (listed || cutOff) files.push(file);
    start = cutOff ? patch.length : end;
  }
  return { files, uncompared: fillSmallestFirst(patches) };
}

function endOfFile(patch: Buffer, from: number): number {
  return patch.indexOf(NEXT_FILE, from) + 1 || patch.length;
}

/** So that a big generated file cannot crowd out the edit beside it. Returns the files that git calls binary. */
function fillSmallestFirst(patches: FilePatch[]): FileChange[] {
  const binary: FileChange[] = [];
  let budget = MAX_HUNK_BYTES;
  for (const { file, retyped, text } of patches.sort((a, b) => a.text.length - b.text.length)) {
    budget -= text.length;
    if (text.includes(BINARY_NOTICE)) binary.push(file);
    else if (budget < 0) countLines(file, text);
    else setHunks(file, retyped ? joinHunks(parseHunks(text)) : parseHunks(text));
  }
  return binary;
}

export function setHunks(file: FileChange, hunks: Hunk[]): void {
  file.hunks = hunks;
  for (const hunk of hunks) {
    file.addedLines += hunk.added.length;
    file.removedLines += hunk.removed.length;
  }
}

function countLines(file: FileChange, text: Buffer): void {
  for (let at = text.indexOf(NEXT_HUNK); at >= 0; at = text.indexOf(NEXT_HUNK, at + 1)) {
    const header = HUNK_HEADER.exec(text.toString("latin1", at + 1, text.indexOf(LINE_FEED, at + 1)));
    file.removedLines += Number(header?.[2] ?? 1);
    file.addedLines += Number(header?.[4] ?? 1);
    file.abridged = true;
  }
}

function parseHunks(text: Buffer): Hunk[] {
  const lines = decodeBytes(text).replaceAll("\r\n", "\n").split("\n");
  const hunks: Hunk[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const header = line.startsWith("@") && HUNK_HEADER.exec(line);
    if (!header) continue;
    const [ranges, oldLine, oldCount = "1", newLine, newCount = "1"] = header;
    // For an empty range git names the line before it.
    const oldStart = Number(oldLine) + (oldCount === "0" ? 1 : 0);
    const newStart = Number(newLine) + (newCount === "0" ? 1 : 0);
    const removed = contentOf(lines.slice(at + 1, at + 1 + Number(oldCount)), oldStart);
    at += removed.length;
    // "\ No newline at end of file"
    if (lines[at + 1]?.startsWith("\\")) at++;
    const added = contentOf(lines.slice(at + 1, at + 1 + Number(newCount)), newStart);
    at += added.length;
    hunks.push({ oldStart, newStart, removed, added, heading: line.slice(ranges.length) });
  }
  return hunks;
}

function contentOf(marked: string[], firstLine: number): string[] {
  const lines = marked.map((line) => line.slice(1));
  if (firstLine === 1 && lines[0]) lines[0] = withoutByteOrderMark(lines[0]);
  return lines;
}

/** A whole removal and a whole addition, as one replacement. */
function joinHunks(hunks: readonly Hunk[]): Hunk[] {
  const removed = hunks.flatMap((hunk) => hunk.removed);
  return [{ oldStart: 1, newStart: 1, removed, added: hunks.flatMap((hunk) => hunk.added), heading: "" }];
}
