import type { Entry } from "../entry.ts";

/** What a changelog keeps of a commit. */
export interface Change extends Omit<Entry, "answers" | "writtenType"> {
  hash: string;
  header: string;
  isMerge: boolean;
  /** What it takes back: the hashes that its body names, and the header that it quotes. */
  reverts?: { hashes: string[]; header: string | undefined };
}

export interface Group {
  heading: string;
  changes: Change[];
}

export type Omission = "unconventional" | "excluded" | "reverted" | "merge";

export interface Release {
  /** Its tag. Commits that have none yet have no name, unless `--tag` gives one. */
  name: string | undefined;
  date: string | undefined;
  /** The tag or commit that it follows. */
  previous: string | undefined;
  groups: Group[];
  leftOut: { change: Change; reason: Omission }[];
}

export function changesOf({ groups }: Release): Change[] {
  return groups.flatMap(({ changes }) => changes);
}
