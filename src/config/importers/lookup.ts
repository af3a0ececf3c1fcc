import { join } from "node:path";
import { foldersUp, type Places } from "../places.ts";

export type SearchPlaces = Places & { contextDir?: string; guidelines?: string };

/** The files or folders that exist, folder by folder. A name may lead through folders: `.devflow/config.json`. */
export function pathsIn(places: Places, folders: readonly (string | undefined)[], names: readonly string[]): string[] {
  return folders.flatMap((folder) =>
    folder === undefined ? [] : names.filter((name) => holds(places, folder, name)).map((name) => join(folder, name)),
  );
}

function holds(places: Places, folder: string, name: string): boolean {
  const [first = "", ...rest] = name.split("/");
  return places.has(folder, first) && (rest.length === 0 || holds(places, join(folder, first), rest.join("/")));
}

export function projectRoot({ root, directory }: Places): string {
  return root ?? directory;
}

export function nearestFirst(places: Places, names: readonly string[]): string[] {
  return pathsIn(places, foldersUp(places.directory, projectRoot(places)), names);
}
