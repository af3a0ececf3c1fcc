import { headerOf } from "../../convention/render.ts";
import type { StoredCommit } from "../../git/commits.ts";
import { withoutPullNumber } from "../../history/header.ts";
import type { Entry } from "../entry.ts";
import type { Change } from "./model.ts";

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
