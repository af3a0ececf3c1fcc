import { readFileSync, statSync } from "node:fs";
import { Failure } from "../../failure.ts";
import { writeAtomically } from "../../storage/atomic-write.ts";
import { withoutByteOrderMark } from "../../text/decode.ts";

export interface ChangelogFile {
  /** Empty for a file that does not exist yet. */
  text: string;
  save(text: string): void;
}

function reading<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure("cannot-start", `Cannot read ${name}.`, error);
  }
}

/** `name` is the path as the user gave it. */
export function openChangelog(path: string, name: string): ChangelogFile {
  const bytes = reading(name, () => {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found && !found.isFile()) throw new Failure("cannot-start", `${name} is not a file.`);
    return found ? readFileSync(path) : Buffer.alloc(0);
  });
  const whole = bytes.toString();
  if (bytes.includes(0) || !Buffer.from(whole).equals(bytes)) {
    throw new Failure("cannot-start", `${name} is not UTF-8 text, so an update could damage it. Convert it first.`);
  }
  const text = withoutByteOrderMark(whole);
  const mark = whole.slice(0, whole.length - text.length);
  return { text, save: (updated) => writeAtomically(path, mark + updated) };
}
