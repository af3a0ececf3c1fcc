import { decodeBytes } from "../text/decode.ts";
import type { ContentKind, FileChange, FileStatus } from "./change.ts";
import { unmergedFailure } from "./unmerged.ts";

/** One record of `git diff --raw -z`. */
export interface RawEntry {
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
