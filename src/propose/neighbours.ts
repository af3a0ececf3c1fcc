import type { ParsedHeader } from "../convention/message/lenient.ts";
import { headerReader } from "../convention/message/strict.ts";
import type { Convention } from "../convention/model.ts";
import { type PastCommit, roleBits } from "../history/commits.ts";
import { folderOf } from "../text/paths.ts";
import type { Overview } from "./overview.ts";
import { withoutAreasAsTypes } from "./style.ts";

/** An earlier commit, and how much it resembles the change at hand. */
export interface Neighbour extends ParsedHeader {
  commit: PastCommit;
  /** How many commits have come since. */
  age: number;
  /** Files in common, as a share of the files in either: from 0 to 1. */
  fileOverlap: number;
  /** The same for the folders that hold them. */
  folderOverlap: number;
  /** It touched the main file of this change. */
  hasMainFile: boolean;
  sameRoles: boolean;
  sameAuthor: boolean;
}

function overlap(common: number, left: number, right: number): number {
  return common === 0 ? 0 : Math.min(1, common / (left + right - common));
}

export function findNeighbours(
  overview: Overview,
  history: readonly PastCommit[],
  author: string | undefined,
  convention: Convention | undefined,
): Neighbour[] {
  const readHeader = headerReader(convention);
  const { files } = overview.facts;
  const paths = new Set(files.map((file) => file.oldPath ?? file.path));
  const folders = new Set([...paths].map(folderOf));
  const roles = roleBits(files.map((file) => file.role));
  const mainPath = overview.mainFiles[0]?.path;
  const neighbours = history.map((commit, age): Neighbour => {
    let [commonFiles, commonFolders, ownFolders] = [0, 0, 0];
    let hasMainFile = false;
    let previous: string | undefined;
    // Paths come sorted, so those of one folder are mostly neighbours.
    for (const path of commit.paths) {
      const folder = folderOf(path);
      if (paths.has(path)) commonFiles++;
      if (path === mainPath) hasMainFile = true;
      if (folder === previous) continue;
      previous = folder;
      ownFolders++;
      if (folders.has(folder)) commonFolders++;
    }
    const { shape, type, mark, scope, subject } = readHeader(commit.header);
    return {
      shape,
      type,
      mark,
      scope,
      subject,
      commit,
      age,
      hasMainFile,
      fileOverlap: overlap(commonFiles, paths.size, commit.fileCount),
      folderOverlap: overlap(commonFolders, folders.size, ownFolders),
      sameRoles: commit.roles === roles,
      sameAuthor: commit.author === author,
    };
  });
  return convention ? neighbours : withoutAreasAsTypes(neighbours);
}
