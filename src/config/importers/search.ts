// Where other tools keep their files. It is apart from the importers, which are loaded only once a file is found.
import { dirname, join } from "node:path";
import { readIfPresent } from "../../storage/files.ts";
import { filesIn, foldersUp, isInside, type Places } from "../places.ts";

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

const MANIFESTS = ["package.json", "package.yaml"];

function withEndings(stem: string, endings: string): string[] {
  return endings.split(" ").map((ending) => `${stem}.${ending}`);
}

/** In the order in which commitlint tries them. */
const COMMITLINT_NAMES = [
  ...MANIFESTS,
  ".commitlintrc",
  ...withEndings(".commitlintrc", "json yaml yml js cjs mjs"),
  ...withEndings("commitlint.config", "js cjs mjs"),
  ...withEndings(".commitlintrc", "ts cts mts"),
  ...withEndings("commitlint.config", "ts cts mts"),
];
const XDG_NAMES = ["config", ...withEndings("config", "json yaml yml js ts cjs mjs")];

export function isManifest(path: string): boolean {
  return MANIFESTS.some((name) => path.endsWith(name));
}

export function isScript(path: string): boolean {
  return /\.[cm]?[jt]s$/.test(path);
}

/** gitmit's own config is never a script, so any script that the user names is commitlint's. */
export function isCommitlintFile(path: string): boolean {
  return isManifest(path) || isScript(path) || /commitlint[^/\\]*$/.test(path);
}

/** Most manifests name commitlint nowhere, or only in a dependency or a command, and need no parsing. */
function mayHoldConfig(path: string): boolean {
  if (!isManifest(path)) return true;
  const bytes = readIfPresent(path);
  const isWide = bytes?.[0] === 0xff || bytes?.[0] === 0xfe;
  return isWide || bytes?.includes(path.endsWith(".json") ? '"commitlint"' : "commitlint") === true;
}

function filesAmong(places: Places, folders: readonly string[]): string[] {
  return folders.flatMap((folder) => filesIn(places, folder, COMMITLINT_NAMES)).filter(mayHoldConfig);
}

export function commitlintProjectFiles(places: Places): string[] {
  return filesAmong(places, foldersUp(places.directory, projectRoot(places)));
}

/** Above the project as far as the home folder, and then the user's own. */
export function commitlintOuterFiles(places: Places): string[] {
  const { home, xdg } = places;
  const root = projectRoot(places);
  const above = foldersUp(root, home && isInside(home, root) ? home : undefined).slice(1);
  return [...filesAmong(places, above), ...(xdg ? filesIn(places, join(xdg, "commitlint"), XDG_NAMES) : [])];
}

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

export const SMART_COMMIT_USER_FILE = ".smart-commit-config.json";
