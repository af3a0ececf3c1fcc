import { FIXUP } from "../../convention/fixup.ts";
import { headerOf } from "../../convention/render.ts";
import { moveBranch, namesHolding } from "../../git/move-branch.ts";
import type { Repository } from "../../git/repository.ts";
import { type Backup, refuseUnderWay, saveBackup } from "../rewrite/safety.ts";
import { type Copies, copyCommits } from "./copy-commits.ts";
import { forgetMessage, keepMessage, keptMessage } from "./kept.ts";
import type { Rewording } from "./plan.ts";
import type { Range } from "./range.ts";

export interface Outcome extends Copies {
  backup: Backup;
  /** The other branches and tags that still reach the old commits. */
  leftBehind: string[];
  /** The fixup commits that name a header which is gone. */
  strayFixups: string[];
}

function fixupsOf({ upToTip }: Range, rewordings: readonly Rewording[]): string[] {
  const gone = new Set(rewordings.map(({ old }) => headerOf(old)));
  return upToTip
    .filter(({ message }) => FIXUP.test(message) && gone.has(headerOf(message).replace(FIXUP, "")))
    .map(({ hash }) => hash);
}

/** An edit that was not applied follows its commit to the new hash. */
function settleKept(repository: Repository, { hashes }: Copies, rewordings: readonly Rewording[]): void {
  for (const { hash } of rewordings) forgetMessage(repository, hash);
  for (const [old, copy] of hashes) {
    const message = keptMessage(repository, old);
    if (message === undefined) continue;
    keepMessage(repository, copy, message);
    forgetMessage(repository, old);
  }
}

export async function applyRewordings(
  repository: Repository,
  range: Range,
  rewordings: readonly Rewording[],
): Promise<Outcome> {
  const copies = await copyCommits(repository, range, rewordings);
  const { hashes } = copies;
  // One may have begun while the user was answering.
  await refuseUnderWay(repository);
  const backup = await saveBackup(repository, "reword");
  await moveBranch(repository, range.tip, hashes.get(range.tip) ?? range.tip, "gitmit reword");
  settleKept(repository, copies, rewordings);
  const earliest = range.upToTip
    .filter(({ hash, parents }) => hashes.has(hash) && !parents.some((parent) => hashes.has(parent)))
    .map(({ hash }) => hash);
  const strayFixups = fixupsOf(range, rewordings).map((hash) => hashes.get(hash) ?? hash);
  return { ...copies, backup, leftBehind: await namesHolding(repository.root, earliest), strayFixups };
}
