import { counted } from "../../english/words.ts";
import type { Candidate, Contest } from "./candidates.ts";
import type { Use } from "./uses.ts";

const ORIGIN_REASONS: Record<Candidate["origins"][number], string> = {
  package: "the workspace package of the main file",
  layout: "the area with most of the change",
  topic: "the name of the main file",
  folder: "the folder of the main file",
};

const GROUPS: readonly [where: string, holds: (use: Use) => boolean][] = [
  [" on these files", ({ precedent }) => precedent.fileOverlap > 0],
  [" in these folders", ({ precedent }) => precedent.folderOverlap > 0],
  [" on these kinds of file", ({ precedent }) => precedent.sameRoles],
  [" of yours", ({ precedent }) => precedent.sameAuthor],
];
const TELLING_SHARE = 0.4;

/** The groups of earlier commits that used the candidate, closest first. */
function support({ key, uses }: Candidate, contest: Contest): { share: number; text: string }[] {
  return GROUPS.flatMap(([where, holds]) => {
    const [count, total] = [uses.filter(holds).length, contest.uses.filter(holds).length];
    const text = `${count} of ${counted(total, "earlier commit")}${where} had ${key === "" ? "none" : "it"}`;
    return count > 0 ? { share: count / total, text } : [];
  });
}

/** Why a candidate won, by the most telling evidence that it has. */
export function reasonFor(candidate: Candidate, contest: Contest): string {
  const { key, analogies, origins, inBranch, inHint } = candidate;
  if (inBranch) return "the branch name mentions it";
  const groups = support(candidate, contest);
  const telling = groups.find(({ share }) => share >= TELLING_SHARE);
  if (telling) return telling.text;
  if (key === "") return "no one area stands out";
  if (inHint) return "the subject mentions it";
  if (analogies.some((use) => use.key !== key)) return "taken from the path, as earlier scopes were";
  return origins[0] ? ORIGIN_REASONS[origins[0]] : (groups[0]?.text ?? "an earlier scope that fits the path");
}
