import type { Repository } from "../repository.ts";
import { outputOf, readGit, runGit } from "../run.ts";
import type { CommitSelection, StoredCommit } from "./commits.ts";
import { readShallowBoundary } from "./log.ts";

export const HOW_TO_DEEPEN = "Run git fetch --unshallow; with actions/checkout, set fetch-depth: 0.";

/** The commit behind which a shallow clone may hide more of a selection, given the `commits` that it shows. */
export async function findCut(
  { root, commonDir }: Repository,
  selection: CommitSelection,
  commits: readonly StoredCommit[],
): Promise<string | undefined> {
  const boundary = new Set(readShallowBoundary(commonDir));
  const cuts = commits.filter(({ hash }) => boundary.has(hash));
  if (cuts.length === 0) return undefined;
  const ends = (await readGit(root, ["rev-parse", ...selection.revisions, "--"])).split("\n");
  const excluded = ends.filter((end) => end.startsWith("^"));
  if (excluded.length === 0 && !selection.withAncestors) return undefined;
  const shown = new Set(commits.map(({ hash }) => hash));
  for (const { hash } of cuts) {
    const parents = (await trueParents(root, hash)).filter((parent) => !shown.has(parent));
    if (parents.length > 0 && !(await areExcluded(root, parents, excluded))) return hash;
  }
  return undefined;
}

/** The object itself still names the parents that the clone has cut off. */
async function trueParents(root: string, hash: string): Promise<string[]> {
  const [head = ""] = (await readGit(root, ["cat-file", "commit", hash])).split("\n\n", 1);
  return head.match(/(?<=^parent )\w+$/gm) ?? [];
}

async function areExcluded(root: string, commits: readonly string[], excluded: readonly string[]): Promise<boolean> {
  const left = await runGit(root, ["rev-list", "--max-count=1", ...commits, ...excluded, "--"]);
  return left.ok && outputOf(left) === "";
}
