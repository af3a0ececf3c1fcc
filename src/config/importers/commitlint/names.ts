// Kept apart from the importer, which a project without such a file never loads.
import { join } from "node:path";
import { readIfPresent } from "../../../storage/read-if-present.ts";
import { filesIn, foldersUp, isInside, type Places } from "../../places.ts";
import { projectRoot } from "../lookup.ts";

const MANIFESTS = ["package.json", "package.yaml"];

function withEndings(stem: string, endings: string): string[] {
  return endings.split(" ").map((ending) => `${stem}.${ending}`);
}

/** In the order in which commitlint tries them. */
const FILE_NAMES = [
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
  return folders.flatMap((folder) => filesIn(places, folder, FILE_NAMES)).filter(mayHoldConfig);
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
