import { resolve } from "node:path";
import { makeRoom } from "../../report/changelog/memory.ts";
import { updateChangelog } from "../../report/changelog/prepend/update.ts";
import { Writer } from "../../report/changelog/writer.ts";
import { lockFile } from "../../storage/lock.ts";
import { counted, listOf } from "../../text/english.ts";
import { openChangelog } from "../../workflow/changelog/file.ts";
import { readRewritten } from "../../workflow/changelog/read.ts";
import { releasesOf } from "../../workflow/changelog/releases.ts";
import { notice, print } from "../output.ts";
import { type ChangelogFlags, fileFormat } from "./flags.ts";
import { MARKUPS, noteLeftOut } from "./show.ts";
import { openTask } from "./task.ts";

const NAMED_RELEASES = 3;

export async function prepend(directory: string, name: string, flags: ChangelogFlags): Promise<void> {
  const markup = MARKUPS[fileFormat(name, flags)];
  const { root, history, links } = await openTask(directory, flags);
  const releases = await releasesOf(root, history, flags.tag);
  makeRoom();
  const path = resolve(directory, name);
  using _lock = flags["dry-run"] ? undefined : lockFile(path);
  const file = openChangelog(path, name);
  makeRoom();
  const update = await updateChangelog({
    text: file.text,
    writer: new Writer(markup, links),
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
