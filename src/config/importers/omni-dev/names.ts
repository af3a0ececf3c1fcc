import { dirname } from "node:path";
import type { Places } from "../../places.ts";
import { nearestFirst, pathsIn, type SearchPlaces } from "../lookup.ts";

export const OMNI_DEV_GUIDELINES = "commit-guidelines.md";

/** A folder that the user names turns the search off. It may hold gitmit's own config and nothing of omni-dev's. */
export function omniDevFolders(places: SearchPlaces, names: readonly string[]): string[] {
  const { contextDir } = places;
  // In the home folder, `.omni-dev` is the user's and no project's.
  if (!contextDir) return nearestFirst(places, [".omni-dev"]).filter((folder) => dirname(folder) !== places.home);
  const inside = names.flatMap((name) => [name, `local/${name}`]);
  return pathsIn(places, [contextDir], inside).length > 0 ? [contextDir] : [];
}

export function omniDevUserFiles(places: Places, names: readonly string[]): string[] {
  const under = (folder: string): string[] => names.map((name) => `${folder}/${name}`);
  return [...pathsIn(places, [places.xdg], under("omni-dev")), ...pathsIn(places, [places.home], under(".omni-dev"))];
}
