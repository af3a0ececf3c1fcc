import { lstatSync } from "node:fs";
import { readIfPresent } from "../storage/read-if-present.ts";
import { type Blob, BlobSession } from "./blobs.ts";
import type { FileChange } from "./change.ts";
import { MAX_FILE_BYTES } from "./limits.ts";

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
