import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { readDocument, regularFile } from "./document.ts";
import { valueAt } from "./syntax/parsed.ts";

const ENDINGS = [".yaml", ".yml", ".json"];

/** In each list the first name wins. */
export const FILE_NAMES = {
  project: ENDINGS.map((ending) => `.gitmit${ending}`),
  local: ENDINGS.map((ending) => `.gitmit.local${ending}`),
  xdg: ENDINGS.map((ending) => `config${ending}`),
  legacy: [".commit_suggest.json"],
};

/** Where config files may be. */
export interface Places {
  directory: string;
  /** The top of the work tree, when there is one. */
  root?: string;
  home?: string;
  /** `$XDG_CONFIG_HOME`, or its default. */
  xdg?: string;
  /** From a listing that is read once. */
  has(folder: string, name: string): boolean;
  hasFile(folder: string, name: string): boolean;
}

/** With links resolved, as far as the path exists. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}

/** Nearest first, as far as `top` or else the file system's root. */
export function foldersUp(folder: string, top?: string): string[] {
  return folder === top || dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder), top)];
}

function homeFolder(): string | undefined {
  return process.env.HOME || process.env.USERPROFILE || undefined;
}

/** The XDG specification says to ignore a relative path. */
export function xdgFolder(variable: string, underHome: string): string | undefined {
  const [given = "", home] = [process.env[variable], homeFolder()];
  return isAbsolute(given) ? given : home && join(home, underHome);
}

function listing(folder: string): Set<string> {
  try {
    // Asking first is quicker than building an error.
    return new Set(existsSync(folder) ? readdirSync(folder) : []);
  } catch {
    return new Set();
  }
}

/** The `coming` files count as present. */
export function placesAround(directory: string, root: string | undefined, coming: Iterable<string> = []): Places {
  const listings = new Map<string, Set<string>>();
  const awaited = new Set(coming);
  const has = (folder: string, name: string): boolean => {
    if (!listings.has(folder)) listings.set(folder, listing(folder));
    return listings.get(folder)?.has(name) === true;
  };
  const hasFile = (folder: string, name: string): boolean =>
    (awaited.size > 0 && awaited.has(join(folder, name))) ||
    (has(folder, name) && regularFile(join(folder, name)) !== undefined);
  const real = directory === root ? root : realPath(directory);
  return {
    // With GIT_WORK_TREE, the current folder can lie outside the work tree.
    directory: root && !isInside(root, real) ? root : real,
    root,
    home: homeFolder(),
    xdg: xdgFolder("XDG_CONFIG_HOME", ".config"),
    has,
    hasFile,
  };
}

export function filesIn({ hasFile }: Places, folder: string, names: readonly string[]): string[] {
  return names.filter((name) => hasFile(folder, name)).map((name) => join(folder, name));
}

/** The files of these names in the nearest folder that has one, up to the repository root. */
export function nearestFiles(places: Places, names: readonly string[]): string[] {
  const { directory, root = directory } = places;
  const found = foldersUp(directory, root).map((folder) => filesIn(places, folder, names));
  return found.find(({ length }) => length > 0) ?? [];
}

/** In the home folder itself, `.gitmit.yaml` is the user's file and no project's. */
export function projectFiles(places: Places): string[] {
  const files = nearestFiles(places, FILE_NAMES.project);
  return files.filter((path) => !places.home || dirname(path) !== realPath(places.home));
}

export function userFiles(places: Places): string[] {
  const { xdg, home } = places;
  return [
    ...(xdg ? filesIn(places, join(xdg, "gitmit"), FILE_NAMES.xdg) : []),
    ...(home ? filesIn(places, home, FILE_NAMES.project) : []),
  ];
}

const DATA_FILE = /\.(?:ya?ml|jsonc?)$/i;
const PACKAGE_PATH = /^((?:@[\w.~-]+\/)?[\w~-][\w.~-]*)(?:\/(.+))?$/;
const PACKAGE_FILES = [...FILE_NAMES.project, "index.yaml", "index.yml", "index.json"];

function firstDataFile(paths: readonly string[]): string | undefined {
  return paths
    .flatMap((path) => [path, `${path}.yaml`, `${path}.yml`, `${path}.json`])
    .find((path) => DATA_FILE.test(path) && regularFile(path));
}

async function packageFile(name: string, from: string): Promise<string | undefined> {
  const [, packageName, inside] = PACKAGE_PATH.exec(name) ?? [];
  if (!packageName) return undefined;
  const folder = foldersUp(from)
    .map((each) => join(each, "node_modules", packageName))
    .find((each) => regularFile(join(each, "package.json")));
  if (!folder) return undefined;
  const manifest = inside ? undefined : await readDocument(join(folder, "package.json"), "json");
  const entries = [["exports"], ["exports", "."], ["main"]].map((keyPath) => valueAt(manifest?.data, keyPath));
  const names = inside ? [inside] : [...entries.filter((entry) => typeof entry === "string"), ...PACKAGE_FILES];
  return firstDataFile(names.map((each) => join(folder, each)));
}

/** The data file that `extends` names in the file `from`: by a path, or in an installed package. No code is run. */
export async function resolveBase(name: string, from: string): Promise<string | undefined> {
  const beside = firstDataFile([resolve(dirname(from), name)]);
  if (isAbsolute(name) || name.startsWith(".")) return beside;
  return (await packageFile(name, dirname(from))) ?? beside;
}
