import { decodeKeepingEndings, decodeText } from "../../text/decode.ts";
import type { ChangeSet, ChangeSource, FileChange, FileTexts } from "../change.ts";
import { refuseUnmerged } from "../operation.ts";
import { readGit } from "../run.ts";
import { type Blob, BlobSession, measureSides, readSides, type Sides } from "./blobs.ts";
import { MAX_COMPARED_LINES, MAX_FILE_BYTES, MAX_INSPECTED_BYTES } from "./limits.ts";
import { listChange } from "./list.ts";

/** Paths that git would take as relative to the current folder, or that do not fit on a line of a request. */
const UNASKABLE_PATH = /^\.\.?\/|[\0\n\r]/;

/** Starts reading a change at once. It never writes to the repository, and never fetches. Close it when done. */
export function openChange(directory: string, source: ChangeSource): ChangeSet {
  return new GitChange(directory, source);
}

class GitChange implements ChangeSet {
  readonly files: Promise<FileChange[]>;
  private topTree: Promise<(Blob | undefined)[]> | undefined;
  private session: BlobSession | undefined;
  /** Of the work tree, where the change includes it. */
  private root: string | undefined;

  constructor(
    private readonly directory: string,
    private readonly source: ChangeSource,
  ) {
    this.files = this.list();
    // The caller may stop for another reason before it waits for this.
    this.files.catch(() => this.close());
  }

  async readTexts(files: readonly FileChange[]): Promise<Map<string, FileTexts>> {
    const texts = new Map<string, FileTexts>();
    const readable = files.filter((file) => file.content === "text");
    for (const sides of await readSides(this.contents(), readable, this.root)) {
      const [before, after] = [textOf(sides.before), textOf(sides.after)];
      if (before !== undefined && after !== undefined) texts.set(sides.file.path, { before, after });
    }
    return texts;
  }

  async readFiles(paths: readonly string[]): Promise<Map<string, string>> {
    const askable = paths.filter((path) => !UNASKABLE_PATH.test(path));
    const found = await this.readCommitted(askable);
    if (this.source.kind !== "commits") await this.overlayChange(found);
    const texts = new Map<string, string>();
    for (const [path, blob] of found) {
      const text = textOf(blob);
      if (text !== undefined) texts.set(path, text);
    }
    return texts;
  }

  close(): void {
    this.session?.close();
  }

  private contents(): BlobSession {
    this.session ??= new BlobSession(this.directory, "contents");
    return this.session;
  }

  private async list(): Promise<FileChange[]> {
    const [{ files, uncompared }] = await Promise.all([listChange(this.directory, this.source), this.prepareReading()]);
    if (uncompared.length > 0) await inspectFiles(this.directory, uncompared, this.contents(), this.root);
    return markCopies(files);
  }

  private async prepareReading(): Promise<void> {
    this.contents();
    if (this.source.kind !== "all") return;
    // Compared with the work tree, a conflict would look like any edit.
    const checked = refuseUnmerged(this.directory);
    [this.root] = await Promise.all([readGit(this.directory, ["rev-parse", "--show-toplevel"]), checked]);
  }

  /** The index is HEAD's tree with the change on top, and a tree is much quicker for git to open. */
  private async readCommitted(paths: readonly string[]): Promise<Map<string, Blob | undefined>> {
    const commit = this.source.kind === "commits" ? this.source.to : "HEAD";
    this.topTree ??= this.contents().read([`${commit}^{tree}`], "tree");
    const [tree] = await this.topTree;
    const likely = tree ? paths.filter((path) => tree.bytes?.includes(` ${path.split("/")[0]}\0`) ?? true) : [];
    const blobs = await this.contents().read(likely.map((path) => `${tree?.id}:${path}`));
    const found = new Map<string, Blob | undefined>(paths.map((path) => [path, undefined]));
    for (const [position, path] of likely.entries()) found.set(path, blobs[position]);
    return found;
  }

  private async overlayChange(found: Map<string, Blob | undefined>): Promise<void> {
    const files = await this.files;
    const changed = files.filter((file) => found.has(file.path));
    for (const { file, after } of await readSides(this.contents(), changed, this.root)) found.set(file.path, after);
    for (const file of files) {
      if (file.status === "deleted") found.delete(file.path);
      if (file.status === "renamed") found.delete(file.oldPath ?? "");
    }
  }
}

function textOf(blob: Blob | undefined): string | undefined {
  const bytes = blob?.bytes;
  return bytes && decodeText(bytes);
}

/**
 * A new file is a copy if it is exactly what another changed file was. Git's looser test would present a new
 * package.json as an edit of its neighbour, with dependencies "removed" that never were.
 */
function markCopies(files: FileChange[]): FileChange[] {
  const sources = new Map(files.map((file) => [file.oldId, file.oldPath ?? file.path]));
  return files.map((file) => {
    const oldPath = file.status === "added" && file.addedLines > 0 ? sources.get(file.newId) : undefined;
    if (oldPath === undefined) return file;
    return { ...file, status: "copied", oldPath, oldId: file.newId, addedLines: 0, hunks: [] };
  });
}

/**
 * Settles the files that git did not compare. Each is large, binary, missing, or text after all: UTF-16, or marked
 * `-diff` in the attributes, as lock files often are.
 */
async function inspectFiles(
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
