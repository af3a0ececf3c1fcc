import { FIXUP } from "../../convention/message/lenient.ts";
import { headerOf } from "../../convention/render.ts";
import { forgetMessage, keepMessage, keptMessage } from "../../drafts/rewordings.ts";
import { Failure } from "../../failure.ts";
import { moveBranch, namesHolding } from "../../git/refs.ts";
import type { Repository } from "../../git/repository.ts";
import { readGit } from "../../git/run.ts";
import {
  type CommitObject,
  encodeFor,
  headerValues,
  isHeader,
  isSignature,
  readCommitObjects,
  signsCommits,
  writeCommitObject,
  writeSignedCommit,
} from "../../git/write/objects.ts";
import { type Backup, refuseUnderWay, saveBackup } from "../../rewrite/safety.ts";
import { shortHash } from "../../text/printable.ts";
import type { Range, Rewording } from "./plan.ts";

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

interface Copies {
  /** New hashes by the old ones. */
  hashes: Map<string, string>;
  /** How many commits lost a signature, or lack one that `commit.gpgsign` asks for. */
  unsigned: number;
}

/** A body that the user has not edited keeps its very bytes. */
async function storedMessage(root: string, commit: CommitObject, { hash, old, message }: Rewording): Promise<string> {
  const bodyOf = (text: string): string => text.slice(headerOf(text).length).trimEnd();
  const keepsBody = bodyOf(message) === bodyOf(old);
  const written = await encodeFor(root, commit, keepsBody ? headerOf(message) : message);
  if (written === undefined) {
    const [encoding] = headerValues(commit, "encoding");
    throw new Failure("refused", `${shortHash(hash)} is stored in ${encoding}, which cannot express its new message.`);
  }
  const headerEnd = keepsBody ? commit.message.search(/\r?\n/) : -1;
  return written + (headerEnd < 0 ? "\n" : commit.message.slice(headerEnd));
}

/** A signature holds only for the commit that it was made for, and a merged tag only for the parent that it names. */
function isOutdated(header: string, hashes: Copies["hashes"]): boolean {
  return isSignature(header) || hashes.has(/^mergetag object (\w+)/.exec(header)?.[1] ?? "");
}

function copiedHeaders({ headers }: CommitObject, hashes: Copies["hashes"], committer: string | undefined): string[] {
  return headers
    .filter((header) => !isOutdated(header, hashes))
    .map((header) => {
      if (committer && isHeader(header, "committer")) return `committer ${committer}`;
      const parent = isHeader(header, "parent") && hashes.get(header.slice("parent ".length));
      return parent ? `parent ${parent}` : header;
    });
}

/** Stores the reworded commits and their descendants anew, with the user as committer. No ref moves. */
async function copyCommits(repository: Repository, range: Range, rewordings: readonly Rewording[]): Promise<Copies> {
  const { root } = repository;
  const [objects, signs, committer] = await Promise.all([
    readCommitObjects(
      root,
      range.upToTip.map(({ hash }) => hash),
    ),
    signsCommits(root),
    readGit(root, ["var", "GIT_COMMITTER_IDENT"]),
  ]);
  const byHash = new Map(rewordings.map((rewording) => [rewording.hash, rewording]));
  const hashes: Copies["hashes"] = new Map();
  let unsigned = 0;
  for (const [hash, commit] of objects) {
    const rewording = byHash.get(hash);
    if (!rewording && !headerValues(commit, "parent").some((parent) => hashes.has(parent))) continue;
    const copy = {
      headers: copiedHeaders(commit, hashes, await encodeFor(root, commit, committer)),
      message: rewording ? await storedMessage(root, commit, rewording) : commit.message,
    };
    const signed = signs ? await writeSignedCommit(repository, copy) : undefined;
    const dropped = commit.headers.filter((header) => isOutdated(header, hashes) && !(signed && isSignature(header)));
    if (dropped.length > 0 || (signs && !signed)) unsigned++;
    hashes.set(hash, signed ?? (await writeCommitObject(root, copy)));
  }
  return { hashes, unsigned };
}
