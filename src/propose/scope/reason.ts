import { counted } from "../../text/english.ts";
import type { Candidate, Contest } from "./candidates.ts";
import type { Use } from "./uses.ts";

const ORIGIN_REASONS: Record<Candidate["origins"][number], string> = {
  package: "the workspace package of the main file",
  layout: "the area with most of the change",
  topic: "the name of the main file",
  folder: "the folder of the main file",
};

/** Why a candidate won, by the most telling evidence that it has. */
export function reasonFor({ key, uses, analogies, origins, inBranch, inHint }: Candidate, contest: Contest): string {
  const usedBy = (test: (use: Use) => boolean, where: string): string | undefined => {
    const count = uses.filter(test).length;
    if (count === 0) return undefined;
    return `${count} of ${counted(contest.uses.filter(test).length, "earlier commit")}${where} had ${key ? "it" : "none"}`;
  };
  const onFiles = usedBy(({ precedent }) => precedent.fileOverlap > 0, " on these files");
  const inFolders = usedBy(({ precedent }) => precedent.folderOverlap > 0, " in these folders");
  const anywhere = usedBy(() => true, "");
  if (key === "") return onFiles ?? inFolders ?? anywhere ?? "no one area stands out";
  if (inBranch) return "the branch name mentions it";
  const [model] = analogies;
  const [origin] = origins;
  return (
    onFiles ??
    inFolders ??
    (inHint ? "the subject mentions it" : undefined) ??
    (model && model.key !== key ? `taken from the path, as earlier scopes were` : undefined) ??
    (origin && ORIGIN_REASONS[origin]) ??
    (anywhere as string)
  );
}
