import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure } from "../failure.ts";
import { removeIfPossible, sweep } from "./files.ts";

// A run claims a folder with an empty folder inside it, which git does not show, and then looks for other claims. Of
// two runs at least one sees the other, and steps back. A killed run's claim is known by its process id.

const PREFIX = ".gitmit-lock-";
const PATIENCE_MS = 10_000;
const LONGEST_PAUSE_MS = 20;

function rivalOf(folder: string, claim: string): string | undefined {
  try {
    mkdirSync(join(folder, claim), { recursive: true });
    return sweep(folder, PREFIX).find((name) => name !== claim);
  } catch {
    // Where no claim can be made no file can be written either, and that failure names the file.
    return undefined;
  }
}

/** Keeps other runs of gitmit from changing a file between this one's read and its write. Hold it with `using`. */
export function lockFile(path: string): Disposable {
  const [folder, claim] = [dirname(path), `${PREFIX}${process.pid}`];
  const release = (): void => removeIfPossible(join(folder, claim));
  const deadline = Date.now() + PATIENCE_MS;
  for (let rival = rivalOf(folder, claim); rival; rival = rivalOf(folder, claim)) {
    release();
    if (Date.now() > deadline) {
      throw new Failure("refused", `Another gitmit is changing ${path}. If none is, remove ${join(folder, rival)}.`);
    }
    Bun.sleepSync(1 + Math.random() * LONGEST_PAUSE_MS);
  }
  return { [Symbol.dispose]: release };
}
