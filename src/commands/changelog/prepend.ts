import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { notice, print } from "../../cli/output.ts";
import { counted, listOf } from "../../english/words.ts";
import { Failure } from "../../failure.ts";
import { writeAtomically } from "../../storage/files.ts";
import { lockFile } from "../../storage/lock.ts";
import { withoutByteOrderMark } from "../../text/decode.ts";
import type { ChangelogFlags, Task, TextFormat } from "./command.ts";
import { makeRoom } from "./core/memory.ts";
import { updateChangelog } from "./core/update.ts";
import { Writer } from "./core/writer.ts";
import { MARKUPS, noteLeftOut } from "./output.ts";
import { readRewritten, releasesOf } from "./read-releases.ts";

interface ChangelogFile {
  /** Empty for a file that does not exist yet. */
  text: string;
  save(text: string): void;
}

function reading<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure("cannot-start", `Cannot read ${name}.`, { cause: error });
  }
}

/** `name` is the path as the user gave it. */
function openChangelog(path: string, name: string): ChangelogFile {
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

const NAMED_RELEASES = 3;

export async function prepend(
  { directory, root, history, links }: Task,
  name: string,
  format: TextFormat,
  flags: ChangelogFlags,
): Promise<void> {
  const releases = await releasesOf(root, history, flags.tag);
  makeRoom();
  const path = resolve(directory, name);
  using _lock = flags["dry-run"] ? undefined : lockFile(path);
  const file = openChangelog(path, name);
  makeRoom();
  const update = await updateChangelog({
    text: file.text,
    writer: new Writer(MARKUPS[format], links),
    policy: history.policy,
    releases,
    isUnreleasedOnly: flags.unreleased === true,
    findRewritten: (hashes) => readRewritten(root, history, hashes),
  });
  noteLeftOut([releases[0], ...releases.slice(1).filter((release) => update.releases.includes(release))]);
  makeRoom();
  if (update.text === file.text) return notice(`${name} is up to date.`);
  if (flags["dry-run"]) print(update.written);
  else file.save(update.text);
  const names = update.releases.map((release) => release.name ?? "Unreleased");
  const what = names.length > NAMED_RELEASES ? counted(names.length, "release") : listOf(names);
  notice(`${flags["dry-run"] ? "Would write" : "Wrote"} ${what} to ${name}.`);
}
