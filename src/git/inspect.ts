import { decodeKeepingEndings } from "../text/decode.ts";
import type { BlobSession } from "./blobs.ts";
import type { FileChange } from "./change.ts";
import { measureSides, readSides, type Sides } from "./contents.ts";
import { MAX_COMPARED_LINES, MAX_FILE_BYTES, MAX_INSPECTED_BYTES } from "./limits.ts";

/**
 * Settles the files that git did not compare. Each is large, binary, missing, or text after all: UTF-16, or marked
 * `-diff` in the attributes, as lock files often are.
 */
export async function inspectFiles(
  directory: string,
  files: readonly FileChange[],
  contents: BlobSession,
  root?: string,
): Promise<void> {
  const measured = await measureSides(directory, files, root);
  let budget = MAX_COMPARED_LINES;
  for (const { file, before, after } of await readSides(contents, settleBySize(measured), root)) {
    const [oldText, newText] = [before, after].map((blob) => blob?.bytes && decodeKeepingEndings(blob.bytes));
    if (oldText === undefined || newText === undefined) {
      file.content = "binary";
      continue;
    }
    const { compareTexts } = await import("./compare-texts.ts");
    budget -= compareTexts(file, oldText, newText, budget);
  }
}

/** Returns the files that are left to read, smallest first. */
function settleBySize(measured: readonly Sides[]): FileChange[] {
  const readable: FileChange[] = [];
  let budget = MAX_INSPECTED_BYTES;
  for (const { file, before, after } of measured.toSorted((a, b) => totalSize(a) - totalSize(b))) {
    if (!before || !after) {
      file.abridged = true;
    } else if (Math.max(before.size, after.size) > MAX_FILE_BYTES) {
      file.content = "large";
      file.bytes = file.status === "deleted" ? before.size : after.size;
    } else if (before.size + after.size > budget) {
      file.content = "binary";
    } else {
      budget -= before.size + after.size;
      readable.push(file);
    }
  }
  return readable;
}

function totalSize({ before, after }: Sides): number {
  return (before?.size ?? 0) + (after?.size ?? 0);
}
