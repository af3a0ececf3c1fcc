import { changeOf } from "../../../src/commands/changelog/core/changes.ts";
import { releaseTags } from "../../../src/commands/changelog/core/versions.ts";
import { DEFAULT_CONVENTION } from "../../../src/convention/presets.ts";
import { entryReader } from "../../../src/report/entry.ts";

const read = entryReader(DEFAULT_CONVENTION, {});

export function change(message: string, hash = "abcdef0") {
  return changeOf({ hash, parents: [], message, authorName: "", authorEmail: "", authorTime: 0 }, read);
}

/** Each is on a commit whose hash is its name. */
export function tagsNamed(names: string[], prefix?: string) {
  return releaseTags(
    names.map((name) => ({ name, hash: name, date: "2024-01-01" })),
    prefix,
  ).tags;
}
