import { notice } from "../../cli/output.ts";
import { headerOf } from "../../convention/render.ts";
import { counted, listOf } from "../../english/words.ts";
import { shortHash } from "../../text/printable.ts";
import type { Outcome } from "./apply.ts";
import type { Plan, Rewording } from "./plan.ts";

const MOST_NAMES = 5;

function some(names: readonly string[]): string {
  const more = names.length - MOST_NAMES;
  return listOf(more > 0 ? [...names.slice(0, MOST_NAMES), `${more} more`] : names);
}

/** The two headers, one above the other. A body is shown only if it was edited. */
export function comparison({ hash, old, message, kept, note }: Rewording, { faultsOf }: Plan): string {
  const [header = "", ...body] = message.split("\n");
  const isEdited = message.slice(header.length).trimEnd() !== old.slice(headerOf(old).length).trimEnd();
  const lines = [
    `- ${headerOf(old)}`,
    `+ ${header}`,
    ...(isEdited ? body.map((line) => `+ ${line}`) : []),
    ...(kept ? ["  (kept from last time)"] : []),
    ...(note ? [`  ${note}`] : []),
    ...faultsOf(message).map(({ severity, explanation }) => `  ${severity}: ${explanation}`),
  ];
  return `${shortHash(hash)}  ${lines.join("\n         ")}`;
}

export function noticeLeftAlone({ leftAlone }: Plan): void {
  for (const { hash, message, issues } of leftAlone) {
    notice(
      `${shortHash(hash)}  ${headerOf(message)}\n         Left alone, for lack of a better header. ${issues[0]?.explanation}`,
    );
  }
}

export function noticeOutcome(count: number, { hashes, backup, unsigned, leftBehind, strayFixups }: Outcome): void {
  const carried = hashes.size > count ? `, and carried ${counted(hashes.size - count, "later one")} along` : "";
  notice(`Reworded ${counted(count, "commit")}${carried}.`);
  if (unsigned > 0) notice(`A signature was dropped, or could not be made, on ${counted(unsigned, "commit")}.`);
  if (leftBehind.length > 0) notice(`Still on the old commits: ${some(leftBehind)}.`);
  if (strayFixups.length > 0) {
    notice(
      `git rebase --autosquash will not place these fixups, which name an old header: ${some(strayFixups.map(shortHash))}.`,
    );
  }
  notice(backup.undoHint);
}

export function dataOf({ leftAlone }: Plan, rewordings: readonly Rewording[], outcome: Outcome | undefined): unknown {
  return {
    applied: outcome !== undefined,
    backup: outcome?.backup.ref,
    commits: rewordings.map(({ hash, old, message, note }) => ({
      hash,
      newHash: outcome?.hashes.get(hash),
      oldMessage: old,
      newMessage: message,
      note,
    })),
    leftAlone: leftAlone.map(({ hash, message, issues }) => ({
      hash,
      message,
      rules: issues.map(({ rule }) => rule),
    })),
    stillOnOldCommits: outcome?.leftBehind,
  };
}
