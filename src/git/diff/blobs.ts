import { lstatSync } from "node:fs";
import type { Subprocess } from "bun";
import { readIfPresent } from "../../storage/files.ts";
import type { FileChange } from "../change.ts";
import { startGitSession } from "../run.ts";
import { MAX_FILE_BYTES } from "./limits.ts";

export interface Blob {
  id?: string;
  size: number;
  /** Absent for a large blob, and where only sizes were asked for. */
  bytes?: Buffer;
}

type ObjectType = "blob" | "tree";

const LINE_FEED = 10;
const FOUND = /^([0-9a-f]+) (\w+) (\d+)$/;

/** One `git cat-file` process that answers any number of requests, in order. */
export class BlobSession {
  private readonly child: Subprocess<"pipe", "pipe", "ignore">;
  private readonly output: { read(): Promise<{ value?: Uint8Array }> };
  private unread: Buffer = Buffer.alloc(0);
  private lastRequest: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    directory: string,
    private readonly wanted: "contents" | "sizes",
  ) {
    const mode = wanted === "contents" ? "--batch" : "--batch-check";
    this.child = startGitSession(directory, ["-c", "core.fsmonitor=", "cat-file", mode]);
    this.output = this.child.stdout.getReader();
  }

  /** Blobs by object id or `tree:path`, which must hold no line ending. Anything missing, or of another type, is undefined. */
  read(names: readonly string[], type: ObjectType = "blob"): Promise<(Blob | undefined)[]> {
    if (names.length === 0 || this.closed) return Promise.resolve(names.map(() => undefined));
    // If git has stopped, the end of its output says so.
    this.send(`${names.join("\n")}\n`).catch(() => undefined);
    const request = this.lastRequest.then(() => this.receiveAll(names.length, type));
    this.lastRequest = request;
    return request;
  }

  close(): void {
    this.closed = true;
    // Stopping git takes a moment that a proposal need not wait for. If gitmit exits first, git's input ends.
    setImmediate(() => this.child.kill());
  }

  private async send(text: string): Promise<void> {
    await Promise.all([this.child.stdin.write(text), this.child.stdin.flush()]);
  }

  private async receiveAll(count: number, type: ObjectType): Promise<(Blob | undefined)[]> {
    const blobs: (Blob | undefined)[] = [];
    while (blobs.length < count) blobs.push(await this.receive(type));
    return blobs;
  }

  private async receive(type: ObjectType): Promise<Blob | undefined> {
    while (!this.unread.includes(LINE_FEED)) if (!(await this.readMore())) return undefined;
    const lineEnd = this.unread.indexOf(LINE_FEED);
    const found = FOUND.exec(this.unread.toString("latin1", 0, lineEnd));
    this.unread = this.unread.subarray(lineEnd + 1);
    if (!found) return undefined;
    const size = Number(found[3]);
    const bytes = this.wanted === "contents" ? await this.receiveContent(size) : undefined;
    return found[2] === type ? { id: found[1], size, bytes } : undefined;
  }

  /** Content is followed by a line feed. That of a large blob is dropped as it arrives. */
  private async receiveContent(size: number): Promise<Buffer | undefined> {
    const kept = size <= MAX_FILE_BYTES;
    const parts: Buffer[] = [];
    let left = size + 1;
    while (left > 0) {
      if (this.unread.length === 0 && !(await this.readMore())) return undefined;
      const part = this.unread.subarray(0, left);
      this.unread = this.unread.subarray(part.length);
      left -= part.length;
      if (kept) parts.push(part);
    }
    return kept ? Buffer.concat(parts, size) : undefined;
  }

  private async readMore(): Promise<boolean> {
    const { value } = await this.output.read();
    if (value) this.unread = Buffer.concat([this.unread, value]);
    return value !== undefined;
  }
}

/** Both versions of a file. One that does not exist is empty; one that cannot be read is undefined. */
export interface Sides {
  file: FileChange;
  before: Blob | undefined;
  after: Blob | undefined;
}

const NOTHING: Blob = { size: 0, bytes: Buffer.alloc(0) };

/** With the `root` of a work tree, a new version that git has not stored yet is read from there. */
export async function readSides(session: BlobSession, files: readonly FileChange[], root?: string): Promise<Sides[]> {
  const ids = [...new Set(files.flatMap((file) => [file.oldId, file.newId]))].filter((id) => id !== undefined);
  const blobs = new Map((await session.read(ids)).map((blob, index) => [ids[index], blob]));
  blobs.set(undefined, NOTHING);
  return files.map((file) => ({
    file,
    before: blobs.get(file.oldId),
    after: blobs.get(file.newId) ?? (root === undefined ? undefined : readWorkTreeFile(`${root}/${file.path}`)),
  }));
}

/** Like `readSides`, but for sizes alone. It takes a process of its own. */
export function measureSides(directory: string, files: readonly FileChange[], root?: string): Promise<Sides[]> {
  const session = new BlobSession(directory, "sizes");
  return readSides(session, files, root).finally(() => session.close());
}

/** Never through a link, which could lead out of the repository. */
function readWorkTreeFile(path: string): Blob | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  return {
    size: stats.size,
    // Read on demand, as often only the size matters.
    get bytes(): Buffer | undefined {
      return stats.size <= MAX_FILE_BYTES ? readIfPresent(path) : undefined;
    },
  };
}
