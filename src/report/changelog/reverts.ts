import { shortHash } from "../../text/short-hash.ts";
import type { Change } from "./model.ts";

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
