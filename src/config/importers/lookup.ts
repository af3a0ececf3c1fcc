import { dirname, join } from "node:path";
import type { Places } from "./importer.ts";

/** The paths that exist, folder by folder. A name may lead through folders: `.devflow/config.json`. */
export function filesIn(places: Places, folders: readonly (string | undefined)[], names: readonly string[]): string[] {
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

/** The current folder and those above it, as far as the repository's root. */
export function foldersUpToRoot(places: Places): string[] {
  const root = projectRoot(places);
  const folders = [];
  for (let folder = places.directory; folder !== root; folder = dirname(folder)) {
    if (folder === dirname(folder)) return [root];
    folders.push(folder);
  }
  return [...folders, root];
}
