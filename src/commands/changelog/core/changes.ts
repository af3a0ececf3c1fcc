import { withoutPullNumber } from "../../../convention/message/tickets.ts";
import { headerOf } from "../../../convention/render.ts";
import type { StoredCommit } from "../../../git/history/commits.ts";
import type { Entry } from "../../../report/entry.ts";
import { shortHash } from "../../../text/printable.ts";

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

const GITS_REVERT = /^(?:Revert|Reapply) "(.*)"$/;
const REVERTED_HASH = /(?<=^This reverts commit )[\da-f]{7,64}\b/gm;

function revertsOf(message: string, quoted: string | undefined): Change["reverts"] {
  const hashes = (message.includes("This reverts commit") && message.match(REVERTED_HASH)) || [];
  if (hashes.length === 0 && quoted === undefined) return undefined;
  return { hashes, header: quoted && withoutPullNumber(quoted) };
}

export function changeOf({ hash, parents, message }: StoredCommit, read: (message: string) => Entry): Change {
  const { follows, type, kind, scope, subject, breaking, notes, tickets } = read(message);
  const header = withoutPullNumber(headerOf(message).trim());
  const isMerge = parents.length > 1;
  const change: Change = { hash, header, isMerge, follows, type, kind, scope, subject, breaking, notes, tickets };
  const quoted = GITS_REVERT.exec(header)?.[1];
  // Git writes this header itself, whatever the convention.
  if (quoted !== undefined)
    Object.assign(change, { follows: true, type: "revert", kind: "revert", scope: "", subject: header });
  if (change.kind === "revert") change.reverts = revertsOf(message, quoted ?? subject.replace(/^"(.*)"$/, "$1"));
  return change;
}

/** The commits of one release, newest first, that take each other back. A revert that is itself reverted undoes nothing. */
export function cancelledIn(changes: readonly Change[]): Set<Change> {
  const cancelled = new Set<Change>();
  if (!changes.some(({ reverts }) => reverts)) return cancelled;
  // A merge's commits stay listed, so its revert must too.
  const candidates = changes.filter(({ isMerge }) => !isMerge);
  const byHash = Map.groupBy(candidates, ({ hash }) => shortHash(hash));
  const byHeader = Map.groupBy(candidates, ({ header }) => header);

  const targetsOf = ({ hashes, header }: NonNullable<Change["reverts"]>): Change[] => {
    const named = hashes.flatMap(
      (start) => byHash.get(shortHash(start))?.find(({ hash }) => hash.startsWith(start)) ?? [],
    );
    if (named.length > 0) return named.length === hashes.length ? named : [];
    // A rebase or a squash changes the hash. Then only a header that is there once says which commit is meant.
    const quoted = byHeader.get(header ?? "") ?? [];
    return quoted.length === 1 && hashes.length <= 1 ? quoted : [];
  };

  const newer = new Set<Change>();
  for (const change of candidates) {
    newer.add(change);
    const targets = change.reverts && !cancelled.has(change) ? targetsOf(change.reverts) : [];
    if (targets.length === 0 || targets.some((target) => newer.has(target) || cancelled.has(target))) continue;
    for (const each of [change, ...targets]) cancelled.add(each);
  }
  return cancelled;
}
