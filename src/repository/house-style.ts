import { parseHeader } from "../convention/message/lenient.ts";
import type { Convention } from "../convention/model.ts";
import type { Repository } from "../git/repository.ts";
import { readHistory } from "../history/recent.ts";
import type { Neighbour } from "../propose/neighbours.ts";
import { findScopeUses } from "../propose/scope/votes.ts";
import { houseShape, learnConvention, recentHeaders } from "../propose/style.ts";

/** What history shows, with no change at hand to compare it with. */
export interface HouseStyle {
  convention: Convention;
  /** False when there is too little history, or no clear habit. */
  isLearned: boolean;
  /** With the number of commits that used each, the commonest first. */
  scopes: [name: string, uses: number][];
}

const UNRELATED = { fileOverlap: 0, folderOverlap: 0, hasMainFile: false, sameRoles: false, sameAuthor: false };

export async function readHouseStyle(repository: Repository | undefined): Promise<HouseStyle> {
  const history = repository ? await readHistory(repository) : [];
  const neighbours = history.map(
    (commit, age): Neighbour => ({ ...parseHeader(commit.header), ...UNRELATED, commit, age }),
  );
  const shape = houseShape(recentHeaders(neighbours));
  const names = findScopeUses(neighbours, shape ?? "conventional").flatMap(({ scope }) =>
    scope.split(/, ?/).filter(Boolean),
  );
  const groups = [...Map.groupBy(names, (name) => name.toLowerCase()).values()].sort((a, b) => b.length - a.length);
  return {
    convention: learnConvention(neighbours),
    isLearned: shape !== undefined,
    scopes: groups.map((group) => [group[0] as string, group.length]),
  };
}
